// Plays the window's schedule: a cursor moves through time, work drains, and energy adds up.
#pragma once

#include "engine/model/power.h"
#include "ui/base/scale.h"
#include "ui/base/scene.h"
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
    /// What a schedule has done up to some time.
    struct Tally {
        double work = 0;
        double energy = 0;
    };

    explicit PlayPage(Workspace& workspace, QWidget* parent = nullptr);

    double time() const { return time_; }
    void setTime(double time);
    Tally tallyAt(double time) const;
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
    void showPlayState();
    void showTime();
    bool hasSchedule() const { return !scene_.pieces().empty(); }

    QToolButton* play_;
    QSlider* slider_;
    QLabel* readout_;
    GanttChart* gantt_;
    SpeedChart* energy_;
    QVariantAnimation* animation_;
    Scene scene_;
    std::vector<Power> powers_;
    Range span_;
    Tally total_;
    double time_ = 0;
};

} // namespace rubato::ui
