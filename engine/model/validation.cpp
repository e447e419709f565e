#include "engine/model/validation.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/model/fields.h"
#include "engine/model/id_index.h"
#include "engine/model/limits.h"
#include "engine/model/names.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <set>
#include <utility>

namespace rubato {
namespace {

/// Bounds time and memory when a large file is wrong throughout.
constexpr std::size_t mostFaults = 10'000;
/// Relative. A piece may miss its level's speed by half of this.
constexpr double closestSpeeds = 2e-9;

template <class Item>
std::string nameIn(const std::vector<Item>& items, int index) {
    const bool hasId = index >= 0 && index < std::ssize(items) && !items[index].id.empty();
    return hasId ? inQuotes(items[index].id) : std::to_string(index + 1);
}

std::string inWords(const Instance& instance, const Place& place) {
    switch (place.part) {
    case Part::Whole:
        return {};
    case Part::Processor:
        if (place.level >= 0)
            return Text::tr("processor %1, level %2", nameIn(instance.processors, place.index),
                            place.level + 1);
        return Text::tr("processor %1", nameIn(instance.processors, place.index));
    case Part::Node:
        return Text::tr("node %1", nameIn(instance.nodes, place.index));
    case Part::Edge:
        return Text::tr("edge %1", nameIn(instance.edges, place.index));
    case Part::Demand:
        return Text::tr("demand %1", nameIn(instance.demands, place.index));
    case Part::Job:
        break;
    }
    const std::string job = nameIn(instance.jobs, place.index);
    if (place.operation >= 0)
        return Text::tr("job %1, operation %2", job, place.operation + 1);
    if (place.processor >= 0)
        return Text::tr("job %1 on processor %2", job, nameIn(instance.processors, place.processor));
    return Text::tr("job %1", job);
}

std::optional<Fault> beyondLimit(Counted what, std::int64_t count) {
    // In the order of Counted.
    constexpr auto all = std::to_array<std::pair<int, Phrase>>({
        {limits::processors, "too many processors: the limit is 1,024"_tr},
        {limits::items, "too many jobs: the limit is 100,000"_tr},
        {limits::items, "too many operations: the limit is 100,000"_tr},
        {limits::items, "too many nodes: the limit is 100,000"_tr},
        {limits::items, "too many edges: the limit is 100,000"_tr},
        {limits::demands, "too many demands: the limit is 1,000,000, counts included"_tr},
    });
    const auto [limit, cause] = all[static_cast<int>(what)];
    return count <= limit ? std::nullopt : std::optional(Fault{.cause = cause.text()});
}

class Validator {
public:
    explicit Validator(const Instance& instance)
        : instance_(instance), processors_(instance.processors), nodes_(instance.nodes) {}

    std::vector<Fault> run() {
        checkUnit("time", instance_.units.time);
        checkUnit("power", instance_.units.power);
        checkStoredOptions();
        if (instance_.kind == Kind::Network) {
            checkPositive("bandwidth", instance_.bandwidth);
            checkEach(Part::Node, instance_.nodes);
            checkEach(Part::Edge, instance_.edges);
            checkEach(Part::Demand, instance_.demands);
        } else {
            if (instance_.processors.empty() && !instance_.jobs.empty())
                add("processors", Text::tr("there are jobs, but no processors"));
            checkTaskSettings();
            checkEach(Part::Processor, instance_.processors);
            checkEach(Part::Job, instance_.jobs);
        }
        if (faults_.size() >= mostFaults)
            faults_.push_back({.cause = Text::tr("further faults are not listed")});
        return std::move(faults_);
    }

private:
    template <class Item>
    void checkEach(Part part, const std::vector<Item>& items) {
        const IdIndex ids(items);
        for (int index = 0; index < std::ssize(items) && faults_.size() < mostFaults; ++index) {
            place_ = {.part = part, .index = index};
            const std::string& id = items[index].id;
            if (id.empty())
                add("id", Text::tr("the id is empty"));
            else if (ids[id] != index)
                add("id", Text::tr("duplicate id: entries %1 and %2 both have it", ids[id] + 1, index + 1));
            check(items[index]);
        }
    }

    void check(const Processor& processor) {
        checkCore(processor);
        if (!processor.levels.empty())
            return checkLevels(processor.levels);
        checkPower(processor.alpha, processor.coefficient);
        if (checkFinite("static", processor.staticPower) && processor.staticPower < 0)
            add("static",
                Text::tr("the static power must not be negative, but is %1", processor.staticPower));
        if (processor.maxSpeed)
            checkPositive("max_speed", *processor.maxSpeed);
        else if (processor.alpha == 1 && processor.staticPower > 0)
            add("max_speed", Text::tr("alpha 1 with static power needs a top speed (max_speed), since faster "
                                      "would always be cheaper"));
    }

    void check(const Job& job) {
        checkColor(job.color);
        checkWindow(job, job.release, job.deadline);
        if (instance_.kind == Kind::JobShop) {
            checkOperations(job);
        } else {
            checkWork(job.work);
            checkRepetitions(job);
            checkOverrides(job);
        }
    }

    void check(const Node& node) {
        checkFinite("x", node.x.value_or(0));
        checkFinite("y", node.y.value_or(0));
    }

    void check(const Edge& edge) {
        checkEnds(edge.from, edge.to);
        checkPower(edge.alpha, edge.coefficient);
    }

    void check(const Demand& demand) {
        checkEnds(demand.from, demand.to);
        if (demand.count < 1)
            add("count", Text::tr("count must be at least 1, not %1", demand.count));
        checkColor(demand.color);
    }

    void checkLevels(const std::vector<Level>& levels) {
        if (std::string cause = whyNoLevelCount(levels.size()); !cause.empty())
            return add("levels", std::move(cause));
        std::map<double, int> firstWithSpeed;
        for (const Level& level : levels) {
            ++place_.level;
            if (checkPositive("speed", level.speed)) {
                // A piece names its level by its speed, so two levels must not match one piece.
                const auto near = firstWithSpeed.lower_bound(level.speed * (1 - closestSpeeds));
                if (near != firstWithSpeed.end() && near->first <= level.speed * (1 + closestSpeeds))
                    add("speed", Text::tr("level %1 has the speed %2 too", near->second + 1, near->first));
                firstWithSpeed.emplace(level.speed, place_.level);
            }
            if (checkPositive("power", level.power))
                checkRange(FieldInfo{"idle"}.within(0, level.power), level.idle);
            checkRange(FieldInfo{"shared"}.within(0), level.shared);
            checkPositive("khz", level.khz.value_or(1));
        }
    }

    void checkTaskSettings() {
        if (instance_.horizon)
            checkPositive("horizon", *instance_.horizon);
        else if (hasTasks(instance_))
            add("horizon", Text::tr("tasks with a period need a \"horizon\", until which they repeat"));
        if (checkPositive("max_load", instance_.maxLoad) && instance_.maxLoad > 1)
            add("max_load", Text::tr("max_load is a share, at most 1, not %1", instance_.maxLoad));
        checkPositive("speed_1", instance_.chip.speedOne.value_or(1));
        for (const Job& job : instance_.jobs)
            if (job.period)
                tasks_.insert(job.id);
    }

    void checkCore(const Processor& processor) {
        if (processor.cpu) {
            checkRange(FieldInfo{"cpu"}.within(0), *processor.cpu);
            if (const auto [first, isNew] = coreWithNumber_.emplace(*processor.cpu, &processor); !isNew)
                add("cpu", Text::tr("processor %1 has the number %2 too", inQuotes(first->second->id),
                                    first->first));
        }
        if (processor.clock.empty())
            return;
        const auto figuresOf = [](const Processor& core) {
            auto figures = listOf(core.levels, [](const Level& level) {
                return std::array{level.speed, level.power, level.idle, level.shared};
            });
            std::ranges::stable_sort(figures);
            return figures;
        };
        const auto [first, isNew] = firstOfClock_.emplace(processor.clock, &processor);
        if (!isNew && (processor.levels.empty() || figuresOf(processor) != figuresOf(*first->second)))
            add("clock",
                Text::tr("it shares the clock %1 with processor %2, so both must have the same levels",
                         inQuotes(processor.clock), inQuotes(first->second->id)));
    }

    void checkRepetitions(const Job& job) {
        const std::size_t mark = job.id.find_last_not_of("0123456789");
        if (job.period)
            checkPositive("period", *job.period);
        else if (mark + 1 < job.id.size() && mark != std::string::npos && job.id[mark] == '#' &&
                 tasks_.contains(job.id.substr(0, mark)))
            add("id",
                Text::tr("a repetition of the task %1 has this name", inQuotes(job.id.substr(0, mark))));
    }

    void checkRange(const FieldInfo& field, double value) {
        if (std::string cause = field.whyNot(value); checkFinite(field.key, value) && !cause.empty())
            add(field.key, std::move(cause));
    }

    void checkColor(const std::string& color) {
        const bool isHex = color.starts_with('#') && (color.size() == 4 || color.size() == 7) &&
                           color.find_first_not_of("0123456789abcdefABCDEF", 1) == std::string::npos;
        if (!color.empty() && !isHex)
            add("color", Text::tr("a colour is written like \"#1f77b4\", not %1", inQuotes(color)));
    }

    void checkUnit(const char* key, const std::string& name) {
        constexpr std::size_t longestUnit = 40;
        if (name.size() > longestUnit || printable(name) != name)
            faults_.push_back(
                {inQuotes("units"),
                 Text::tr("%1 must be a short name on one line, not %2", inQuotes(key), inQuotes(name)),
                 {.key = key}});
    }

    void checkStoredOptions() {
        for (Fault& fault : validateStoredOptions(instance_))
            faults_.push_back({inQuotes("solve"), std::move(fault.cause), std::move(fault.place)});
    }

    void checkOperations(const Job& job) {
        for (const Operation& operation : job.operations) {
            ++place_.operation;
            if (processors_[operation.processor] < 0)
                add("processor", Text::tr("unknown processor %1", inQuotes(operation.processor)));
            checkWindow(job, operation.release, operation.deadline);
            checkWork(operation.work);
        }
    }

    void checkOverrides(const Job& job) {
        for (const Override& change : job.on) {
            place_.processor = processors_[change.processor];
            if (place_.processor < 0)
                add("on", Text::tr("\"on\" names the unknown processor %1", inQuotes(change.processor)));
            else if (std::exchange(lastOverridden_[place_.processor], &job) == &job)
                add("on", Text::tr("the processor is given twice"));
            if (change.forbidden)
                continue;
            checkWindow(job, change.release, change.deadline);
            checkWork(change.work.value_or(0));
        }
    }

    /// What is not given comes from the job, and is blamed there.
    void checkWindow(const Job& job, std::optional<double> release, std::optional<double> deadline) {
        checkFinite("release", release.value_or(0));
        checkFinite("deadline", deadline.value_or(0));
        const double start = release.value_or(job.release);
        const double end = deadline.value_or(job.deadline);
        if ((release || deadline) && std::isfinite(start) && std::isfinite(end) && start >= end)
            add(deadline ? "deadline" : "release",
                Text::tr("the deadline (%1) must be after the release (%2)", end, start));
    }

    void checkWork(double work) {
        if (checkFinite("work", work) && work < 0)
            add("work", Text::tr("work must not be negative, but is %1", work));
    }

    void checkPower(double alpha, double coefficient) {
        if (std::string cause = whyNoExponent(alpha); !cause.empty())
            add("alpha", std::move(cause));
        checkPositive("coefficient", coefficient);
    }

    void checkEnds(const std::string& from, const std::string& to) {
        if (nodes_[from] < 0)
            add("from", Text::tr("it starts at the unknown node %1", inQuotes(from)));
        if (nodes_[to] < 0)
            add("to", Text::tr("it ends at the unknown node %1", inQuotes(to)));
    }

    bool checkPositive(std::string_view key, double value) {
        if (checkFinite(key, value) && value <= 0)
            add(key, Text::tr("%1 must be above 0, not %2", key, value));
        return std::isfinite(value) && value > 0;
    }

    bool checkFinite(std::string_view key, double value) {
        if (!std::isfinite(value))
            add(key, Text::tr("%1 must be a finite number", key));
        return std::isfinite(value);
    }

    void add(std::string_view key, std::string cause) {
        place_.key = key;
        faults_.push_back(faultAt(instance_, place_, std::move(cause)));
    }

    const Instance& instance_;
    IdIndex processors_;
    IdIndex nodes_;
    std::vector<const Job*> lastOverridden_{instance_.processors.size()}; ///< By processor.
    std::map<std::string_view, const Processor*> firstOfClock_;
    std::map<int, const Processor*> coreWithNumber_;
    std::set<std::string_view> tasks_;
    Place place_;
    std::vector<Fault> faults_;
};

} // namespace

std::vector<Fault> checkLimits(const Instance& instance) {
    std::int64_t operations = 0;
    for (const Job& job : instance.jobs)
        operations += std::ssize(job.operations);
    std::int64_t demands = 0;
    for (const Demand& demand : instance.demands)
        demands += std::clamp<std::int64_t>(demand.count, 1, limits::demands + 1);

    std::vector<Fault> faults;
    for (const auto& [what, count] : {std::pair{Counted::Processors, std::ssize(instance.processors)},
                                      {Counted::Jobs, std::ssize(instance.jobs)},
                                      {Counted::Operations, operations},
                                      {Counted::Nodes, std::ssize(instance.nodes)},
                                      {Counted::Edges, std::ssize(instance.edges)},
                                      {Counted::Demands, demands}})
        if (const std::optional<Fault> fault = beyondLimit(what, count))
            faults.push_back(*fault);
    return faults;
}

void requireWithinLimit(Counted what, std::int64_t count) {
    if (const std::optional<Fault> fault = beyondLimit(what, count))
        throw Error(Failure::BadInput, fault->cause);
}

std::string whyNoLevelCount(std::size_t count) {
    if (count >= 1 && count <= limits::levels)
        return {};
    return Text::tr("there must be from 1 to %1 levels, not %2", limits::levels, count);
}

std::vector<Fault> validateStoredOptions(const Instance& instance) {
    std::vector<Fault> faults = validate(withStored({}, instance.solve));
    if (const std::optional<Variant> variant = instance.solve.variant;
        variant && kindOf(*variant) != instance.kind)
        faults.push_back({.cause = Text::tr("the variant %1 does not fit an instance of kind \"%2\"",
                                            nameOf(*variant), nameOf(instance.kind)),
                          .place = {.key = "variant"}});
    return faults;
}

std::vector<Fault> validate(const Instance& instance) {
    std::vector<Fault> faults = checkLimits(instance);
    return faults.empty() ? Validator(instance).run() : faults;
}

void refuseFaults(std::vector<Fault> faults, Failure failure) {
    if (!faults.empty())
        throw Error(failure, std::move(faults));
}

Fault faultAt(const Instance& instance, Place place, std::string cause) {
    std::string where = inWords(instance, place);
    return {std::move(where), std::move(cause), std::move(place)};
}

} // namespace rubato
