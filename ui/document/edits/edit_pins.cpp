#include "ui/document/edits/edit_pins.h"

#include "engine/base/basics.h"
#include "engine/model/tasks.h"
#include "ui/base/numbers.h"
#include "ui/document/edits/edit_timing.h"

#include <QCoreApplication>

namespace rubato::ui {
namespace {

class Pins {
    Q_DECLARE_TR_FUNCTIONS(rubato::ui::Pins)
};

} // namespace

std::vector<Pin> pinsOf(const Instance& instance) {
    std::vector<Pin> pins{{Pins::tr("Any core"), indicesBelow(sizeOf(instance.processors))}};
    for (const std::vector<int>& cores : clocksOf(instance)) {
        if (cores.size() > 1 && cores.size() < instance.processors.size())
            pins.push_back(
                {Pins::tr("Any %1").arg(displayName(instance.processors[cores.front()].clock)), cores});
        for (const int core : cores)
            pins.push_back({displayName(instance.processors[core].id), {core}});
    }
    return pins;
}

QString nameOfPin(const Instance& instance, int job) {
    if (std::ranges::none_of(instance.jobs[job].on, &Override::forbidden))
        return Pins::tr("Any core");
    std::vector<int> cores = indicesBelow(sizeOf(instance.processors));
    std::erase_if(cores, [&](int core) { return isForbidden(instance, job, core); });
    QStringList names;
    for (const Pin& pin : pinsOf(instance))
        if (std::ranges::includes(cores, pin.cores)) {
            names << pin.name;
            std::erase_if(cores, [&](int core) { return std::ranges::binary_search(pin.cores, core); });
        }
    return names.join(QStringLiteral(", "));
}

bool pinJob(Instance& instance, int job, const std::vector<int>& cores) {
    const Job& before = instance.jobs[job];
    Job pinned = before;
    const bool differs = std::ranges::any_of(
        before.on, [&](const Override& own) { return own.work.value_or(before.work) != before.work; });
    bool hasCore = false;
    for (int core = 0; core < sizeOf(instance.processors); ++core)
        changeOverride(pinned, instance.processors[core].id, [&](Override& own) {
            if (own.forbidden && !isPinnedOff(before, own))
                return;
            own.forbidden = !std::ranges::binary_search(cores, core);
            hasCore = hasCore || !own.forbidden;
            // Its work is written out meanwhile, which tells this core from one that the job cannot use.
            if (own.forbidden && hasRunTimes(before))
                own.work = own.work.value_or(before.work);
            else if (own.work == before.work && differs)
                own.work.reset();
        });
    if (hasCore)
        instance.jobs[job] = std::move(pinned);
    return hasCore;
}

void pinLevel(Instance& instance, int core, std::optional<double> speed) {
    for (const std::vector<int>& cores : clocksOf(instance))
        for (const int each : std::ranges::binary_search(cores, core) ? cores : std::vector<int>())
            for (Level& level : instance.processors[each].levels)
                level.pinned = level.speed == speed;
}

void releasePins(Instance& instance) {
    const std::vector<int> all = indicesBelow(sizeOf(instance.processors));
    for (int job = 0; job < sizeOf(instance.jobs); ++job)
        if (!instance.jobs[job].on.empty())
            pinJob(instance, job, all);
    for (Processor& core : instance.processors)
        for (Level& level : core.levels)
            level.pinned = false;
}

} // namespace rubato::ui
