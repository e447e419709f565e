// The recorded steps of a scene, in words and charts that share their scales.
#pragma once

#include "ui/base/scene.h"
#include "ui/export/layout/figure.h"

#include <QCoreApplication>

namespace rubato::ui {

class AnswerView;

class StepFigures {
    Q_DECLARE_TR_FUNCTIONS(rubato::ui::StepFigures)

public:
    explicit StepFigures(Scene scene = {});

    const Scene& scene() const { return scene_; }
    int count() const;
    /// Without its number.
    QString titleOf(int step) const;
    QString sentencesOf(int step) const;
    /// The intervals that competed in a round of YDS, as notation; otherwise empty.
    QString densitiesOf(int step) const;
    /// Both of those.
    QString captionOf(int step) const;
    /// Whether a chart of the jobs would have at most so many lanes.
    bool hasFewJobs(std::size_t most) const;
    void present(AnswerView& view, int step) const;
    /// The jobs, if they are few, and the plan as the last row.
    Figure figureOf(int step) const;
    std::vector<Figure> figures() const;

private:
    Scene scene_;
    std::shared_ptr<AnswerView>
        fastest_; ///< Never shown. It holds the step that sets the scale of all the others.
};

} // namespace rubato::ui
