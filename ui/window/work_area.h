// All that lies under the menu bar, and how it shares the room.
#pragma once

#include "ui/window/session/settings.h"

#include <QWidget>

class QSplitter;

namespace rubato::ui {

class Chart;
class FindBar;
class InstanceEditor;
class PageStack;
class SidePanel;
class SolveBar;
class Teaching;
struct FigureChoice;
struct Session;

class WorkArea : public QWidget {
    Q_OBJECT

public:
    WorkArea(Session& session, QWidget* window);

    SolveBar& solveBar() const { return *solveBar_; }
    FindBar& findBar() const { return *findBar_; }
    InstanceEditor& editor() const { return *editor_; }
    PageStack& pages() const { return *pages_; }
    SidePanel& side() const { return *side_; }
    Teaching& teaching() const { return *teaching_; }

    /// Checkable. Each gives its part the room of both.
    QAction* enlargeDrawing() const { return enlargeDrawing_; }
    QAction* enlargePages() const { return enlargePages_; }

    /// From the top down.
    std::vector<Chart*> visibleCharts() const;
    /// All that can be exported, and the position of the one that is most like what is on screen.
    std::pair<std::vector<FigureChoice>, int> figures() const;
    /// That of the page in front, as a lesson names it.
    QString topic() const;
    /// Why the result on show should not be exported as it is; empty if it may.
    QString warningOnResult() const;
    void fitCharts();
    void focusNextPart();
    void focusTableFilter();

    /// The geometry is left to the window.
    WindowLayout sizes() const { return sizes_; }
    void setSizes(const WindowLayout& sizes);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void assemble();
    void connectEditor();
    void connectTeaching();
    /// The side panel speaks of the plan that is in front.
    void followPage();
    QAction* makeEnlarger(const QString& iconName, const QString& text, const QString& tip);
    void present(bool presenting);
    /// Whether a presentation gives the page in front the room of the drawing too.
    bool pageNeedsAll() const;
    void shareRoom();

    Session& session_;
    Teaching* teaching_;
    SolveBar* solveBar_;
    FindBar* findBar_;
    InstanceEditor* editor_;
    PageStack* pages_;
    SidePanel* side_;
    QSplitter* rows_;
    QSplitter* columns_;
    QAction* enlargeDrawing_ = nullptr;
    QAction* enlargePages_ = nullptr;
    WindowLayout sizes_;
    bool presenting_ = false;
};

} // namespace rubato::ui
