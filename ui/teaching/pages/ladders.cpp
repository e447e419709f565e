#include "ui/teaching/pages/ladders.h"

#include "engine/formats/chips.h"
#include "engine/formats/units.h"
#include "engine/model/tasks.h"
#include "engine/model/validation.h"
#include "engine/study/claims.h"
#include "engine/study/compare.h"
#include "ui/base/numbers.h"
#include "ui/base/terms.h"
#include "ui/base/units.h"
#include "ui/document/edits/edit_pins.h"

#include <QCoreApplication>

namespace rubato::ui {
namespace {

class Rungs {
    Q_DECLARE_TR_FUNCTIONS(rubato::ui::Rungs)

public:
    Rungs(const SolveOptions& options, const std::stop_token& cancel) : options_(options), cancel_(cancel) {
        options_.method = options.method == Method::Exact ? Method::Exact : Method::Best;
        options_.variant = Variant::Partitioned;
        options_.additive = false;
        options_.epsilon = options.additive ? SolveOptions{}.epsilon : options.epsilon;
    }

    Rung plan(const std::shared_ptr<const Instance>& tasks, const QString& name,
              std::optional<Method> baseline = {}) const {
        SolveOptions options = options_;
        options.method = baseline.value_or(options.method);
        Rung rung{name};
        if (ComparedRun run = solveToCompare(*tasks, options, {.cancel = cancel_}); run.solution) {
            rung.power = run.solution->energy / *tasks->horizon;
            rung.remark = endedEarly(run.solution->stop) ? tr("stopped early") : QString();
            rung.scene = sceneOf(tasks, std::make_shared<const Solution>(std::move(*run.solution)));
        } else {
            rung.remark = tr("no plan found");
        }
        return rung;
    }

    /// Where no deadline is shorter than its period, the schedule of the long run can be repeated in each gap
    /// between releases. It is then an ideal timetable, whatever the horizon.
    Rung ideal(const std::shared_ptr<const Instance>& tasks, const Rung& best) const {
        Rung rung{.name = tr("Ideal timetable"), .kind = Rung::Ideal, .remark = tr("does not repeat")};
        const bool isSteady = std::ranges::all_of(tasks->jobs, [](const Job& task) {
            const auto hasPeriod = [&](const Override& own) {
                return tidied(own.deadline.value_or(task.deadline) - own.release.value_or(task.release)) >=
                           *task.period &&
                       !own.release;
            };
            return hasPeriod({}) && std::ranges::all_of(task.on, hasPeriod);
        });
        if (!isSteady && !meanPowerOf(*tasks, Variant::Migratory, 0))
            return rung;
        const auto timetable = isSteady ? std::make_shared<const Instance>(steadyStateOf(*tasks)) : tasks;
        SolveOptions options = options_;
        options.variant = Variant::Migratory;
        options.method = Method::Best;
        options.epsilon = isSteady ? std::min(options.epsilon, 1e-4) : options.epsilon;
        try {
            const auto solution =
                std::make_shared<const Solution>(solve(*timetable, options, {.cancel = cancel_}));
            // A plan is a timetable too.
            rung.power = std::min(solution->energy / *tasks->horizon, best.power.value_or(infinity));
            rung.remark = QString::fromStdString(idealInWords());
            rung.scene = isSteady ? Scene() : sceneOf(tasks, solution);
        } catch (const Error&) {
            rung.remark = tr("none found");
        }
        return rung;
    }

    static Rung bound(const Rung& best) {
        return {tr("Bound, any scheduler"), Rung::Bound,
                best.scene.solution->lowerBound / *best.scene.source()->horizon,
                boundsOfPlan(best.scene, *best.scene.solution).last()};
    }

    static Rung opened(const Scene& scene) {
        const std::optional<double> power =
            meanPowerOf(*scene.source(), scene.solution->variant, scene.solution->energy);
        if (!scene.faults().empty() || !power)
            return {.name = tr("Opened solution"),
                    .remark = power ? tr("not valid") : tr("does not repeat"),
                    .scene = scene};
        return {scene.isPartitioned() ? tr("Opened plan") : tr("Opened timetable"),
                scene.isPartitioned() ? Rung::Rival : Rung::Ideal,
                power,
                {},
                scene};
    }

    /// The powers of all chips must be in the ladder's unit.
    Rung onChip(Instance tasks, const Chip& chip, const std::string& unit) const {
        const QString name = QString::fromStdString(chip.title);
        const std::optional<double> from = wattsIn(chip.units.power);
        const std::optional<double> to = wattsIn(unit);
        if (!from || !to || !whyIncomparable(tasks, chip).empty())
            return {.name = name, .remark = tr("its units do not compare")};
        std::vector<std::string> losses;
        putChip(tasks, chip, {}, &losses);
        Rung rung = plan(std::make_shared<const Instance>(std::move(tasks)),
                         losses.empty() ? name : name + QStringLiteral(" *"));
        if (rung.power)
            *rung.power *= *from / *to;
        return rung;
    }

private:
    SolveOptions options_;
    std::stop_token cancel_;
};

} // namespace

Ladder ladderOfSchedulers(const std::shared_ptr<const Instance>& tasks, const SolveOptions& options,
                          const Scene& opened, const std::stop_token& cancel) {
    const Rungs rungs(options, cancel);
    Ladder ladder{.unit = powerUnit(*tasks).name};
    for (const Method method : {Method::Race, Method::Eas, Method::Greedy})
        ladder.rungs.push_back(rungs.plan(
            tasks, method == Method::Eas ? Rungs::tr("Linux EAS (model)") : titleOf(method), method));
    if (opened.solution)
        ladder.rungs.push_back(Rungs::opened(opened));
    Rung best = rungs.plan(tasks, Rungs::tr("Best plan"));
    best.kind = Rung::Yardstick;
    ladder.rungs.push_back(best);
    ladder.rungs.push_back(rungs.ideal(tasks, best));
    if (best.power)
        ladder.rungs.push_back(Rungs::bound(best));
    if (std::ranges::none_of(ladder.rungs, [](const Rung& rung) { return rung.power.has_value(); }))
        throw Error(Failure::Unsolved,
                    Rungs::tr("There is neither a plan nor a timetable to compare.").toStdString());
    QStringList sentences{titleOfChip(*tasks).empty() ? QString() : displayName(titleOfChip(*tasks)) + u'.',
                          best.power ? boundsOfPlan(best.scene, *best.scene.solution).first() : QString(),
                          Rungs::tr("The ideal timetable switches cores off and changes level for free.")};
    sentences.removeAll(QString());
    ladder.caption = sentences.join(u' ');
    return ladder;
}

Ladder ladderOfChips(const std::shared_ptr<const Instance>& tasks, const SolveOptions& options,
                     const std::stop_token& cancel) {
    refuseFaults(validateForSolving(*tasks));
    const Rungs rungs(options, cancel);
    const std::vector<Chip> chips = builtInChips();
    Instance own = *tasks;
    releasePins(own); // Few would pass to another chip, which would then look better than it is.
    // Work must mean the same on all, so without a chip it is taken as measured on the first.
    if (std::vector<std::string> losses; !whyNoPlan(own).empty())
        putChip(own, chips.front(),
                whyIncomparable(own, chips.front()).empty() ? std::nullopt : std::optional(chips.front()),
                &losses);
    const std::string title = titleOfChip(own);
    Ladder ladder{{rungs.plan(std::make_shared<const Instance>(own),
                              title.empty() ? Rungs::tr("These processors") : displayName(title))},
                  powerUnit(own).name};
    ladder.rungs.front().kind = Rung::Yardstick;
    for (const Chip& chip : chips)
        if (chip.name != own.chip.name)
            ladder.rungs.push_back(rungs.onChip(own, chip, own.units.power));
    const std::string measuredOn =
        own.chip.measuredOn.empty() ? title : titleOfChip({.chip = {own.chip.measuredOn}});
    ladder.caption =
        measuredOn.empty()
            ? Rungs::tr("The best plan on each chip. Work is the run time at speed 1.")
            : Rungs::tr("The best plan on each chip. Work is the run time at the fastest level of %1.")
                  .arg(displayName(measuredOn));
    if (hasPins(*tasks))
        ladder.caption += u' ' + Rungs::tr("The pins are left out.");
    if (std::ranges::any_of(ladder.rungs, [](const Rung& rung) { return rung.name.endsWith(u" *"); }))
        ladder.caption +=
            u' ' + Rungs::tr("A chip with a * lacks a kind of core for which a task has its own run time.");
    return ladder;
}

} // namespace rubato::ui
