// Steps through an algorithm on the document's instance, as the solver itself recorded it.
#pragma once

#include "ui/export/steps/step_figures.h"
#include "ui/teaching/pages/teaching_page.h"

class QSlider;
class QToolButton;

namespace rubato::ui {

class InstanceChart;
class NotationLabel;
class AnswerView;

class StepPage : public TeachingPage {
    Q_OBJECT

public:
    explicit StepPage(Workspace& workspace, QWidget* parent = nullptr);

    int stepCount() const;
    int currentStep() const;
    void advance(int direction) override;
    /// For when the drawing is hidden: the page then shows the jobs itself.
    void setJobsShown(bool shown);

signals:
    /// The user has come to the last step.
    void reachedEnd();

protected:
    void refresh() override;
    std::vector<FigureChoice> ownFigures() const override;
    void themeChanged() override;

private:
    void followOptions();
    void restart();
    void setRecording(Scene scene);
    void showStep();

    ChoiceBox* algorithm_;
    QToolButton* back_;
    QToolButton* forward_;
    QSlider* position_;
    QLabel* count_;
    QLabel* title_;
    QLabel* caption_;
    NotationLabel* densities_;
    InstanceChart* jobs_;
    AnswerView* view_;
    StepFigures steps_;
    Method method_ = Method::Best; ///< The window's.
    bool jobsShown_ = false;
};

} // namespace rubato::ui
