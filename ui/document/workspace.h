// All that the widgets of one window share. It outlives them, and holds no widget itself.
#pragma once

#include "ui/base/scene.h"
#include "ui/base/theme.h"
#include "ui/base/time_view.h"
#include "ui/document/background_solver.h"
#include "ui/document/document.h"

namespace rubato::ui {

/// Those that its file has stored. Wrong ones, which no control could show, are left to its problems.
SolveOptions openingOptions(const Instance& instance);

/// Data flows one way: an edit changes the document, its snapshot is solved, and the scene follows.
class Workspace : public QObject {
    Q_OBJECT

public:
    explicit Workspace(QObject* parent = nullptr);

    Document& document() { return document_; }
    Selection& selection() { return document_.selection(); }
    TimeView& timeView() { return timeView_; }

    /// Replaces the document by an untitled one, and solves it. Returns false, and changes nothing, if
    /// the user would rather keep unsaved changes.
    bool open(Instance instance, const SolveOptions& options = {});
    /// The same without asking.
    void replace(Instance instance, const SolveOptions& options = {});
    /// Who asks the user whether unsaved changes may go. Without one, they may.
    void setDiscardGuard(std::function<bool()> guard) { discardGuard_ = std::move(guard); }
    bool mayDiscard() const { return !discardGuard_ || discardGuard_(); }

    const Theme& theme() const { return theme_; }
    void setTheme(const Theme& theme);

    /// Their variant is always set, and fits the kind of the document.
    const SolveOptions& options() const { return options_; }
    Variant variant() const { return *options_.variant; }
    void setOptions(const SolveOptions& options);

    /// Whether each edit, and each change of options, solves again.
    bool isLive() const { return live_; }
    void setLive(bool live);
    void solve();
    /// Keeps the best so far.
    void stop();
    bool isSolving() const { return solver_.isBusy(); }

    /// The latest solution with the instance that it solves. Until the first one, the instance alone.
    const Scene& scene() const { return scene_; }
    /// The scene's solution does not answer the document and the options as they are now.
    bool isStale() const;
    /// The scene is the last word on the document: neither stale, nor hurried, nor still improving.
    bool isSettled() const;
    /// Energy and bound over the time of the latest full solve.
    const std::vector<Progress>& convergence() const { return convergence_; }
    /// Why the latest solve gave no solution, if it gave none.
    const SolveFailure& failure() const { return failure_; }
    /// Selects its cause, and asks the editors to bring that into view.
    void revealFailure();

signals:
    /// Another instance has taken the place of the document's; options and scene are already its own.
    void replaced();
    void themeChanged();
    void optionsChanged();
    void liveChanged(bool live);
    void sceneChanged();
    /// isSolving(), isStale(), isSettled(), convergence() or failure() may have changed.
    void statusChanged();

private:
    void onChanged();
    void startAfresh();
    void solveInHurry();
    void completeHurriedSolve();
    void onProgress(const Progress& progress);
    void onImproved(const SolveResult& result);
    void onFinished(const SolveResult& result);
    void onFailed(const SolveFailure& failure);
    void show(const SolveResult& result);
    void adopt(const SolveOptions& options);

    Document document_;
    TimeView timeView_;
    Theme theme_ = Theme::light();
    SolveOptions options_;
    std::function<bool()> discardGuard_;
    bool live_ = true;
    bool replacing_ = false; ///< The document's next change is a new instance, not an edit.
    bool owesFullSolve_ = false;
    Scene scene_;
    SolveOptions sceneOptions_;
    std::vector<Progress> convergence_;
    SolveFailure failure_;
    BackgroundSolver solver_;
};

} // namespace rubato::ui
