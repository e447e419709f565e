#include "ui/export/steps/step_figures.h"

#include "engine/base/basics.h"
#include "ui/arithmetic/arithmetic.h"
#include "ui/base/notation.h"
#include "ui/base/numbers.h"
#include "ui/base/units.h"
#include "ui/charts/answer_view.h"
#include "ui/charts/timeline/instance_chart.h"

namespace rubato::ui {
namespace {

/// With more, the jobs would crowd out the step itself.
constexpr std::size_t mostJobsInFigures = 16;

double topSpeed(const Step& step) {
    double speed = 0;
    for (const Piece& piece : step.plan.pieces)
        speed = std::max(speed, piece.speed);
    return speed;
}

} // namespace

StepFigures::StepFigures(Scene scene) : scene_(std::move(scene)) {
    if (count() == 0)
        return;
    fastest_ = std::make_shared<AnswerView>();
    fastest_->setScene(scene_.withStep(*std::ranges::max_element(scene_.steps(), {}, topSpeed)));
}

int StepFigures::count() const {
    return sizeOf(scene_.steps());
}

QString StepFigures::titleOf(int step) const {
    return displayName(scene_.steps()[step].title);
}

/// A caption works with the instance's own numbers, whose unit is not that of the result.
QString StepFigures::sentencesOf(int step) const {
    const QString caption = displayName(scene_.steps()[step].caption);
    const QString unit = rawEnergyUnit(*scene_.instance).name;
    return unit.isEmpty() ? caption : tr("%1 (Energies are in %2.)").arg(caption, unit);
}

QString StepFigures::densitiesOf(int step) const {
    const Arithmetic arithmetic(*scene_.instance);
    QStringList entries;
    for (const Density& density : scene_.steps()[step].densities) {
        const auto time = [resolution = density.freeTime / 1000](double value) {
            return formatToResolution(value, resolution);
        };
        const double length = density.end - density.start;
        const QString free = time(length) == time(density.freeTime)
                                 ? time(length)
                                 : time(length) + QStringLiteral(" − ") + time(length - density.freeTime);
        const QString quotient =
            chained({{fraction(formatNumber(density.work), free)}, arithmetic.decimal(density.value())});
        QString entry = (density.isDensest ? tr("%1 to %2: %3 (densest)") : tr("%1 to %2: %3"))
                            .arg(time(density.start), time(density.end), quotient);
        entries << entry.replace(u' ', QChar::Nbsp);
    }
    return entries.isEmpty() ? QString()
                             : tr("Work over free time:") + u' ' + entries.join(QStringLiteral(";\u2002 "));
}

QString StepFigures::captionOf(int step) const {
    const QString densities = densitiesOf(step);
    return densities.isEmpty() ? sentencesOf(step) : sentencesOf(step) + u'\n' + densities;
}

bool StepFigures::hasFewJobs(std::size_t most) const {
    return scene_.instance->kind != Kind::Network && scene_.instance->jobs.size() <= most;
}

void StepFigures::present(AnswerView& view, int step) const {
    view.setScene(scene_.withStep(scene_.steps()[step]));
    const bool isSchedule = scene_.instance->kind != Kind::Network;
    if (isSchedule && view.currentIndex() == fastest_->currentIndex())
        Chart::equalize({&view.chart(), &fastest_->chart()});
}

Figure StepFigures::figureOf(int step) const {
    AnswerView view;
    present(view, step);
    Figure figure;
    if (hasFewJobs(mostJobsInFigures)) {
        InstanceChart jobs;
        jobs.setScene(view.chart().scene());
        figure.addRow({&jobs});
    }
    figure.addRow({&view.chart()});
    figure.title = tr("%1. %2").arg(QString::number(step + 1), titleOf(step));
    figure.caption = captionOf(step);
    return figure;
}

std::vector<Figure> StepFigures::figures() const {
    std::vector<Figure> all;
    all.reserve(count());
    for (int step = 0; step < count(); ++step)
        all.push_back(figureOf(step));
    return all;
}

} // namespace rubato::ui
