// Work means what it meant before: a new chip changes the speeds, and not the work.
#include "engine/formats/chips.h"

#include "engine/base/basics.h"
#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/table/core_names.h"
#include "engine/formats/text/importing.h"
#include "engine/model/id_index.h"
#include "engine/model/tasks.h"

#include <functional>
#include <map>

namespace rubato {
namespace {

/// Whether the processors look as putChip() leaves those of a first chip.
bool isScaledToOne(const Instance& instance) {
    const std::vector<double> tops = listOf(instance.processors, topLevelOf);
    return !tops.empty() && std::ranges::min(tops) > 0 && std::ranges::max(tops) == 1;
}

/// A file need not record its chip, which then shows in its cores. Empty if it is none that is known.
ChipRecord recordOf(const Instance& instance, const std::optional<Chip>& candidate = {}) {
    if (instance.chip.speedOne || !isScaledToOne(instance))
        return instance.chip;
    const auto isAlike = [](const Processor& own, const Processor& core) {
        constexpr double revision = 0.02; // Files may hold rounded speeds, or those of another source.
        return familyOf(own) == familyOf(core) && std::abs(topLevelOf(own) / topLevelOf(core) - 1) < revision;
    };
    for (const Chip& chip : builtInChips())
        if (std::ranges::all_of(instance.processors, [&](const Processor& own) {
                return std::ranges::any_of(chip.processors, std::bind_front(isAlike, std::cref(own)));
            }))
            return chip.record;
    const auto isSame = [](const Processor& own, const Processor& core) {
        return own.id == core.id &&
               std::ranges::equal(own.levels, core.levels, {}, &Level::speed, &Level::speed);
    };
    return candidate && std::ranges::equal(instance.processors, candidate->processors, isSame)
               ? candidate->record
               : instance.chip;
}

std::string whyUnitsDiffer(const ChipRecord& work, const ChipRecord& chip) {
    const auto unitOf = [](const ChipRecord& record) {
        return record.speedUnit.empty() ? Text::tr("no unit") : inQuotes(record.speedUnit);
    };
    if (sameWord(work.speedUnit, chip.speedUnit))
        return {};
    return Text::tr(
        "the work was measured on %1, whose speeds (%2) cannot be compared with those of %3 (%4). "
        "Give both the same unit, as in \"speed (CoreMarks)\"; --measured-on CHIP names another chip for the "
        "work",
        inQuotes(work.measuredOn), unitOf(work), inQuotes(chip.name), unitOf(chip));
}

/// Passes each job's overrides from the instance's processors to a chip's cores.
class Succession {
public:
    Succession(const Instance& instance, const std::vector<Processor>& cores,
               std::vector<std::string>* losses)
        : instance_(instance), cores_(cores), losses_(losses), ids_(instance.processors) {
        std::map<std::string, std::vector<int>> families;
        for (const Processor& old : instance.processors) {
            std::vector<int>& family = families[familyOf(old)];
            family.push_back(sizeOf(oldFamilies_));
            oldFamilies_.push_back(family.front());
        }
        std::map<std::string, int> places;
        for (const Processor& core : cores) {
            const std::vector<int>& family = families[familyOf(core)];
            const int place = places[familyOf(core)]++;
            newFamilies_.push_back(family.empty() ? -1 : family.front());
            counterparts_.push_back(ids_[core.id] < 0 && place < sizeOf(family) ? family[place]
                                                                                : ids_[core.id]);
        }
    }

    /// A core inherits from the old ones of its kind if they agree, and else from its counterpart. One that
    /// inherits from none is closed to a pinned job.
    std::vector<Override> overridesOf(int job) const {
        const std::vector<Override>& on = instance_.jobs[job].on;
        std::vector<Override> old(oldFamilies_.size());
        for (const Override& own : on) {
            if (ids_[own.processor] < 0)
                lose(job, own.processor);
            else
                (old[ids_[own.processor]] = own).processor.clear();
        }
        std::vector<bool> differs(old.size());
        for (int at = 0; at < sizeOf(old); ++at)
            differs[oldFamilies_[at]] = differs[oldFamilies_[at]] || old[at] != old[oldFamilies_[at]];
        const auto speakerFor = [&](int at) {
            return at < 0 || differs[oldFamilies_[at]] ? at : oldFamilies_[at];
        };

        const bool isPinned = std::ranges::any_of(on, &Override::forbidden);
        std::vector<bool> hasHeir(old.size());
        std::vector<Override> inherited;
        for (int at = 0; at < sizeOf(cores_); ++at) {
            const int family = newFamilies_[at];
            const int from = family >= 0 && !differs[family] ? family : speakerFor(counterparts_[at]);
            if (from >= 0)
                hasHeir[from] = true;
            if (const Override own = from < 0 ? Override{.forbidden = isPinned} : old[from];
                own != Override{})
                inherited.emplace_back(own).processor = cores_[at].id;
        }
        const bool isHomeless = std::ranges::count(inherited, true, &Override::forbidden) == sizeOf(cores_);
        for (int at = 0; at < sizeOf(old); ++at)
            if (!old[at].forbidden && !hasHeir[speakerFor(at)] && (isHomeless || old[at] != Override{}))
                lose(job, instance_.processors[at].id);
        for (Override& own : inherited)
            own.forbidden = own.forbidden && !isHomeless;
        std::erase_if(inherited, [](const Override& own) { return own == Override{own.processor}; });
        return inherited;
    }

    /// A pinned frequency passes to the core's counterpart, if that has it too.
    void pinLevels(std::vector<Processor>& cores) const {
        for (const std::vector<int>& clock : clocksOf(instance_))
            for (const Level& pin : instance_.processors[clock.front()].levels) {
                if (!pin.pinned)
                    continue;
                const auto heir = std::ranges::find(counterparts_, clock.front()) - counterparts_.begin();
                bool isKept = false;
                for (Processor& core : cores)
                    for (Level& level : core.levels)
                        if (heir < sizeOf(cores) && core.clock == cores[heir].clock && pin.khz &&
                            level.khz == pin.khz)
                            isKept = level.pinned = true;
                const Processor& old = instance_.processors[clock.front()];
                if (!isKept)
                    lose({.part = Part::Processor, .index = clock.front()},
                         Text::tr("it is pinned to a level that the chip does not have"),
                         Text::tr("The frequency of %1 will no longer be pinned.",
                                  printable(old.clock.empty() ? old.id : old.clock)));
            }
    }

private:
    void lose(int job, const std::string& processor) const {
        const Job& loser = instance_.jobs[job];
        lose({.part = Part::Job, .index = job, .key = "on"},
             Text::tr("it names the processor %1, and the chip has no core to take its place",
                      inQuotes(processor)),
             hasRunTimes(loser)
                 ? Text::tr("%1 will lose its run time for a kind of core.", printable(loser.id))
                 : Text::tr("%1 will lose its pin.", printable(loser.id)));
    }

    void lose(const Place& place, const std::string& cause, const std::string& loss) const {
        if (!losses_)
            refuseFaults({faultAt(instance_, place, cause)});
        else if (losses_->empty() || losses_->back() != loss)
            losses_->push_back(loss);
    }

    const Instance& instance_;
    const std::vector<Processor>& cores_;
    std::vector<std::string>* losses_;
    IdIndex ids_;
    std::vector<int> oldFamilies_; ///< For each core, the first old one of its family, or -1; as is the next.
    std::vector<int> newFamilies_;
    std::vector<int>
        counterparts_; ///< The old core with its id, or else with its place in the family, or -1.
};

/// A run time that was given for a core stays what it is when speed 1 gets another meaning.
void scaleRunTimes(Instance& instance, double factor) {
    for (Job& job : instance.jobs) {
        int settled = 0;
        for (Override& own : job.on) {
            if (own.work)
                *own.work *= factor;
            settled += own.work || own.forbidden ? 1 : 0;
        }
        job.work *= settled == sizeOf(instance.processors) ? factor : 1;
    }
}

} // namespace

std::string whyIncomparable(const Instance& instance, const Chip& chip) {
    const ChipRecord work = recordOf(instance, chip);
    if (instance.jobs.empty() || (!work.speedOne && !isScaledToOne(instance)))
        return {};
    return work.speedOne ? whyUnitsDiffer(work, chip.record)
                         : Text::tr("the instance has a chip already, but does not record how fast that is; "
                                    "--measured-on CHIP says on which chip the work was measured");
}

std::optional<Chip> chipOf(const Instance& instance) {
    const ChipRecord record = recordOf(instance);
    if (!record.speedOne || std::ranges::count(instance.processors, 0, topLevelOf) > 0)
        return std::nullopt;
    return Chip{.processors = instance.processors, .units = instance.units, .record = record};
}

std::string putChip(Instance& instance, const Chip& chip, const std::optional<Chip>& measuredOn,
                    std::vector<std::string>* losses) {
    if (instance.kind != Kind::Jobs)
        refuse(
            instance.kind == Kind::Network
                ? Text::tr("a chip cannot be put into a network, which has no processors")
                : Text::tr("a chip cannot be put into a job shop, whose operations name their processors"));
    Instance changed = instance;
    const Succession succession(instance, chip.processors, losses);
    for (int job = 0; job < sizeOf(instance.jobs); ++job)
        if (!instance.jobs[job].on.empty())
            changed.jobs[job].on = succession.overridesOf(job);
    if (const std::string doubt =
            measuredOn ? whyUnitsDiffer(measuredOn->record, chip.record) : whyIncomparable(instance, chip);
        !doubt.empty())
        refuse(doubt);

    const ChipRecord before = recordOf(instance, chip);
    const ChipRecord& work = measuredOn                                  ? measuredOn->record
                             : before.speedOne && !instance.jobs.empty() ? before
                                                                         : chip.record;
    changed.chip = {chip.record.name, work.measuredOn, work.speedOne, work.speedUnit,
                    instance.chip.unknownKeys};
    changed.processors = chip.processors;
    succession.pinLevels(changed.processors);
    for (Processor& core : changed.processors)
        for (Level& level : core.levels)
            level.speed *= *chip.record.speedOne / *work.speedOne;
    if (before.speedOne && sameWord(before.speedUnit, work.speedUnit))
        scaleRunTimes(changed, *before.speedOne / *work.speedOne);
    changed.units.power = chip.units.power;
    if (instance.maxLoad == 1 && !instance.chip.speedOne)
        changed.maxLoad = chipMaxLoad;

    const double fastest =
        -leastOf(changed.processors, [](const Processor& core) { return -topLevelOf(core); });
    std::string note =
        fastest == 1
            ? Text::tr(
                  "Work is the run time at the fastest level of %1; --measured-on CHIP names another chip.",
                  inQuotes(work.measuredOn))
            : Text::tr("Work is the run time at the fastest level of %1, and that of %2 is %3 times as "
                       "fast; --measured-on CHIP names another chip.",
                       inQuotes(work.measuredOn), inQuotes(chip.record.name), Text::fourDigits(fastest));
    instance = std::move(changed);
    return note;
}

} // namespace rubato
