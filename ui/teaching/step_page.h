// Steps through an algorithm on the document's instance, as the solver itself recorded it.
#pragma once

#include "ui/charts/scene.h"
#include "ui/teaching/teaching_page.h"

class QComboBox;
class QSlider;
class QToolButton;

namespace rubato::ui {

class PlanView;

class StepPage : public TeachingPage {
    Q_OBJECT

public:
    explicit StepPage(Workspace& workspace, QWidget* parent = nullptr);

    int stepCount() const;
    int currentStep() const;
    void advance(int direction) override;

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
    const std::vector<Step>& steps() const;
    void present(PlanView& view, int step) const;
    Figure figureOf(int step) const;

    QComboBox* algorithm_;
    QToolButton* back_;
    QToolButton* forward_;
    QSlider* position_;
    QLabel* count_;
    QLabel* title_;
    QLabel* caption_;
    PlanView* view_;
    PlanView* fastest_; ///< Never shown. It holds the step that sets the scale of all the others.
    Scene scene_;
};

} // namespace rubato::ui
