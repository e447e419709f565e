// Plays the window's schedule: a cursor moves through time, work drains, and energy adds up.
#pragma once

#include "ui/export/steps/playback.h"
#include "ui/teaching/pages/teaching_page.h"

class QSlider;
class QToolButton;
class QVariantAnimation;

namespace rubato::ui {

class GanttChart;
class SpeedChart;

class PlayPage : public TeachingPage {
    Q_OBJECT

public:
    explicit PlayPage(Workspace& workspace, QWidget* parent = nullptr);

    double time() const { return time_; }
    void setTime(double time);
    const Playback& playback() const { return playback_; }
    bool isPlaying() const;
    /// Goes to the next time at which a job starts or stops.
    void advance(int direction) override;

signals:
    /// Empty while the page is hidden.
    void cursorMoved(std::optional<double> time);
    void reachedEnd();

protected:
    void refresh() override;
    std::vector<FigureChoice> ownFigures() const override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void togglePlaying();
    void showTime();
    Range span() const { return playback_.span(); }
    bool hasSchedule() const { return !playback_.isEmpty(); }

    QToolButton* play_;
    QSlider* slider_;
    QLabel* readout_;
    GanttChart* gantt_;
    SpeedChart* energy_;
    QVariantAnimation* animation_;
    Playback playback_;
    double time_ = 0;
};

} // namespace rubato::ui
