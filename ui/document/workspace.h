// All that the widgets of one window share. It outlives them, and holds no widget itself.
#pragma once

#include "ui/base/scene.h"
#include "ui/base/theme.h"
#include "ui/base/time_view.h"
#include "ui/document/background_solver.h"
#include "ui/document/document.h"
#include "ui/document/saved_results.h"
#include "ui/document/yardstick.h"

#include <QElapsedTimer>

namespace rubato::ui {

/// Data flows one way: an edit changes the document, its snapshot is solved, and the scene follows.
class Workspace : public QObject {
    Q_OBJECT

public:
    explicit Workspace(QObject* parent = nullptr);

    Document& document() { return document_; }
    Selection& selection() { return document_.selection(); }
    TimeView& timeView() { return timeView_; }

    /// Replaces the document by an untitled one, and solves it. Without `options` it keeps its own.
    /// Returns false, and changes nothing, if the user would rather keep unsaved work.
    bool open(Instance instance, const SolveOptions& options = {});
    /// The same without asking. Results that were `stored`, and are checked, spare the solves that they
    /// answer.
    void replace(Instance instance, const SolveOptions& options = {}, const std::vector<Result>& stored = {});
    /// Who asks the user whether unsaved changes may go. Without one, they may.
    void setDiscardGuard(std::function<bool()> guard) { discardGuard_ = std::move(guard); }
    bool mayDiscard() const { return !discardGuard_ || discardGuard_(); }

    /// Since it was opened, with nothing unsaved in it then.
    bool hasChangedOnlyInOptions() const;

    const Theme& theme() const { return theme_; }
    void setTheme(const Theme& theme);

    /// The document's. Their variant is always set, and fits its kind.
    const SolveOptions& options() const { return options_; }
    Variant variant() const { return *options_.variant; }
    /// An edit like any other.
    void setOptions(const SolveOptions& options);
    /// While it is on, the changes of options make one gesture.
    void setAdjusting(bool adjusting);

    /// Whether each edit, and each change of options, solves again.
    bool isLive() const { return live_; }
    void setLive(bool live);
    void solve();
    /// Keeps the best so far.
    void stop();
    bool isSolving() const { return solver_.isBusy(); }

    /// The latest solution with the instance that it solves. Until the first one, the instance alone.
    /// It has the best proof that is known for its problem and variant.
    const Scene& scene() const { return scene_; }
    /// The scene's solution does not answer the document and the options as they are now.
    bool isStale() const;
    /// The scene is the last word on the document: neither stale, nor hurried, nor still improving.
    bool isSettled() const;
    Result::Source source() const { return shown_.source; }
    /// Energy and bound over the time of the latest full solve.
    const std::vector<Progress>& convergence() const { return convergence_; }
    /// Why the latest solve gave no solution, if it gave none.
    const SolveFailure& failure() const { return failure_; }
    /// Selects its cause, and asks the editors to bring that into view.
    void revealFailure();

    /// Shows what judgeSolution() made of a file, in place of any answer of Rubato's to the document as it
    /// is.
    void showForeign(Solution solution, std::vector<Fault> faults);
    void closeForeign();
    /// The least energy that any method or file has reached in this variant, if it beats the answer on show.
    std::optional<double> lowerKnownEnergy() const;

    std::vector<Result> resultsToSave() const;
    bool hasUnsavedResult() const { return saved_.lacksAnyOf(resultsToSave()); }
    void markSaved(const std::vector<Result>& results);

signals:
    /// Another instance has taken the place of the document's; options and scene are already its own.
    void replaced();
    void themeChanged();
    void optionsChanged();
    void liveChanged(bool live);
    void sceneChanged();
    /// isSolving(), isStale(), isSettled(), convergence() or failure() may have changed.
    void statusChanged();
    /// A solve has ended, or a result has been saved.
    void unsavedResultChanged();

private:
    static QString optionsLabel();
    void readDocument();
    void onChanged();
    void followEdit(bool isSameProblem);
    void startAfresh();
    /// Shows what is known about the question. False if that leaves something to solve.
    bool recall();
    void dropSolve();
    void ask(const SolveOptions& options, const Guidance& guidance);
    void solveInFull();
    void solveInHurry();
    void completeHurriedSolve();
    void onFinished(const SolveResult& found);
    void take(const SolveResult& found, bool isFinal);
    void onFailed(const SolveFailure& failure);
    /// By default with the document's instance.
    void show(const Result& result, const Snapshot& instance = nullptr);

    Document document_;
    TimeView timeView_;
    Theme theme_ = Theme::light();
    Snapshot opened_;
    SolveOptions options_;
    Question question_; ///< The document's.
    Question asked_;    ///< That of the latest solve.
    QElapsedTimer sinceAsked_;
    std::function<bool()> discardGuard_;
    bool live_ = true;
    bool replacing_ = false; ///< The document's next change is a new instance, not an edit.
    bool adjusting_ = false;
    bool owesFullSolve_ = false;
    Scene scene_;
    Result shown_; ///< The scene's.
    KnownResults known_;
    Yardstick yardstick_;
    SavedResults saved_;
    std::optional<Result> foreign_;
    std::shared_ptr<const std::vector<Fault>> foreignFaults_;
    std::vector<Progress> convergence_;
    SolveFailure failure_;
    BackgroundSolver solver_;
};

} // namespace rubato::ui
