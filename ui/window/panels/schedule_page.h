// The solution itself: a Gantt chart over its speeds, or the routes through a network.
#pragma once

#include <QStackedWidget>

class QButtonGroup;
class QToolButton;

namespace rubato::ui {

class Chart;
class GanttChart;
class RouteChart;
class SpeedChart;
class Workspace;

class SchedulePage : public QStackedWidget {
    Q_OBJECT

public:
    explicit SchedulePage(Workspace& workspace, QWidget* parent = nullptr);

    /// Shown or not.
    std::vector<Chart*> charts() const;
    /// Suits the shares of the charts, and the gutter, to the processors of their scene.
    void makeRoom();

private:
    QWidget* makeSchedule();
    QWidget* makeRoutes();
    void showCurve(int choice);
    void startAfresh();

    Workspace& workspace_;
    GanttChart* gantt_;
    SpeedChart* speed_;
    RouteChart* routes_;
    QButtonGroup* curves_;
    QToolButton* arrows_ = nullptr;
    int chosenCurve_ = 0;
    std::optional<std::size_t> lanes_; ///< How many there were when the room was last shared.
};

} // namespace rubato::ui
