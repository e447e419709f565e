// The pages under the drawing, and their tabs.
#pragma once

#include "ui/widgets/debouncer.h"

#include <QWidget>

class QStackedWidget;
class QTabBar;

namespace rubato::ui {

class Chart;
class PlanPage;
class RoundingView;
class SchedulePage;
class Workspace;

/// A page's object name is the name of its view, its window title its tab, and its status tip its tooltip.
class PageStack : public QWidget {
    Q_OBJECT

public:
    /// Plan, Schedule and Rounding come before the further pages. Plan has a tab only for that variant.
    PageStack(Workspace& workspace, const QList<QWidget*>& furtherPages, QWidget* parent = nullptr);

    const QList<QWidget*>& pages() const { return pages_; }
    RoundingView& rounding() const { return *rounding_; }
    QString currentView() const;
    /// An unknown name changes nothing.
    void showView(const QString& name);
    /// Leaves only the tabs.
    void setFolded(bool folded);
    /// A button to the right of the tabs.
    void addTool(QAction* action);

signals:
    /// Also when it was in front already.
    void viewChosen();

private:
    void nameScheduleTab();
    void followVariant();
    std::vector<Chart*> chartsOfAnswer() const;
    void showScene();
    void showStatus();

    Workspace& workspace_;
    QWidget* header_;
    QTabBar* tabs_;
    QStackedWidget* stack_;
    PlanPage* plan_;
    SchedulePage* schedule_;
    RoundingView* rounding_;
    QList<QWidget*> pages_;
    Debouncer waiting_;
    bool isPlan_ = false;
};

} // namespace rubato::ui
