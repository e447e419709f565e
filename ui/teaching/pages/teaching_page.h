// What the teaching pages share: a row of controls over a body, and solving that waits until they are seen.
#pragma once

#include "ui/base/scene.h"
#include "ui/document/background_worker.h"
#include "ui/export/export_dialog.h"
#include "ui/widgets/debouncer.h"

#include <QVariant>
#include <QWidget>

#include <span>

class QBoxLayout;
class QLabel;
class QPushButton;
class QStackedWidget;

namespace rubato::ui {

class ChoiceBox;
class Workspace;

FigureChoice onlyFigure(const QString& title, const QString& fileName, const Figure& figure);

class TeachingPage : public QWidget {
    Q_OBJECT

public:
    /// Empty while there is nothing to show.
    std::vector<FigureChoice> figures() const;
    /// What the arrow keys of a presentation do: +1 is forward and -1 back. By default they move the chooser.
    virtual void advance(int direction);
    /// Picks what a lesson names after the view, such as the "variants" of Compare.
    void showTopic(const QString& topic);
    QString topic() const;

    /// The answer whose arithmetic is to be shown, if that is not the window's.
    virtual std::optional<NamedScene> ownAnswer() const { return {}; }

    /// What the controls are set to, for the same page in another language.
    QVariantList controlValues() const;
    /// They take effect when the page is first seen, since only then are its lists and ranges filled.
    void restoreControls(const QVariantList& values);

    /// What is on show answers the document as it is now.
    bool isCurrent() const { return !outdated_ && !worker_.isBusy(); }
    /// Why there is nothing to show; empty when there is something.
    QString explanation() const;

signals:
    void ownAnswerChanged();

protected:
    TeachingPage(Workspace& workspace, QWidget* parent);

    /// Called while the page is visible, after the document, the options or invalidate() called for it.
    virtual void refresh() = 0;
    virtual std::vector<FigureChoice> ownFigures() const = 0;
    /// Also called before the page is first shown. All charts within the page have the new theme by then.
    virtual void themeChanged() {}

    Workspace& workspace() const { return workspace_; }
    QBoxLayout& controls() const { return *controls_; }
    QBoxLayout& body() const { return *body_; }

    /// Adds the box that says what the page shows. Lessons name its entries by the `topics`.
    ChoiceBox* addChooser(const QString& name, const QString& tip,
                          std::span<const std::string_view> topics = {});
    void invalidate();
    /// Runs the task in the background, and dims the charts meanwhile. What it throws is explained.
    void compute(BackgroundWorker::Task task);
    /// Shows these words in place of the body; empty words bring the body back.
    void setExplanation(const QString& words);
    void dimCharts(bool dimmed);
    /// Gives the chart the theme and the selection.
    void adopt(Chart& chart) const;

    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void onEdited();
    void onBusyChanged(bool busy);
    void stopOrResume();
    void refreshIfSeen();
    void applyTheme();
    void applyControls(const QVariantList& values);

    Workspace& workspace_;
    QBoxLayout* controls_;
    QBoxLayout* body_;
    QStackedWidget* stack_;
    QLabel* explanation_;
    QPushButton* stop_;
    Debouncer solving_; ///< A solve that ends soon shows no Stop button.
    ChoiceBox* chooser_ = nullptr;
    QStringList topics_;
    QVariantList restored_;
    bool outdated_ = true;
    bool showsAnotherInstance_ = false; ///< Its charts, even dimmed, would mislead.
    bool stopped_ = false;
    BackgroundWorker worker_;
};

} // namespace rubato::ui
