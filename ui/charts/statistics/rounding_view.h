// The whole Rounding page: the histogram, and beside it the program, the chances or one draw.
#pragma once

#include "ui/base/scene.h"

#include <QWidget>

class QButtonGroup;
class QPushButton;
class QStackedWidget;

namespace rubato::ui {

class ChanceChart;
class Chart;
class GanttChart;
class HistogramChart;
class RouteChart;
class Selection;
class StatementList;
struct Theme;

class RoundingView : public QWidget {
    Q_OBJECT

public:
    explicit RoundingView(QWidget* parent = nullptr);

    void setScene(const Scene& scene);
    void setTheme(const Theme& theme);
    void setSelection(Selection* selection);
    void setDimmed(bool dimmed);

    HistogramChart* histogram() const { return histogram_; }
    /// The histogram, and the chart beside it if there is one.
    std::vector<Chart*> visibleCharts() const;

    /// The pane, as roundingPaneNames has it. It shows as soon as there is a solution that has it.
    QString topic() const;
    /// Fresh draws start anew. An unknown name is the program.
    void showTopic(const QString& topic);

    /// The draw that is shown, once merged; no plan if it exceeds a top speed.
    const std::optional<NamedScene>& ownAnswer() const { return draw_; }

signals:
    void ownAnswerChanged();
    /// Draw again has just made a draw with a collision.
    void drewCollision();

protected:
    void showEvent(QShowEvent* event) override;

private:
    enum Pane { Program, Chances, Drawn, Merged };

    QWidget* makeDrawPane();
    std::vector<Chart*> charts() const;
    void drawAgain();
    void pickDraw(int draw);
    void turnToDraw();
    void showPane();
    void showDraw(bool merged);

    HistogramChart* histogram_;
    StatementList* program_;
    ChanceChart* chances_;
    StatementList* account_;
    GanttChart* gantt_;
    RouteChart* routes_;
    QWidget* side_;
    QStackedWidget* panes_;
    QButtonGroup* choices_;
    QPushButton* again_;
    Pane wanted_ = Program;
    bool collides_ = false; ///< Of the draw that is shown.
    std::optional<NamedScene> draw_;
    int freshDraws_ = 0;
    std::optional<int> picked_; ///< A draw of the histogram, shown in place of the last fresh one.
};

} // namespace rubato::ui
