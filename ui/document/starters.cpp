#include "ui/document/starters.h"

#include "engine/base/basics.h"
#include "engine/base/digits.h"
#include "engine/base/random.h"
#include "engine/base/text.h"
#include "engine/formats/table/core_names.h"
#include "engine/model/tasks.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace rubato::ui {
namespace {

std::string numbered(const char* stem, std::size_t index) {
    return stem + std::to_string(index + 1);
}

void addProcessors(Instance& instance, int count, const std::vector<double>& alphas) {
    for (int index = 0; index < count; ++index)
        instance.processors.push_back({.id = numbered("P", index), .alpha = alphas[index % alphas.size()]});
}

// The horizon grows with the load, so that windows overlap about as much at any size.
void addJobs(Instance& instance, int count, Random& random) {
    const int horizon = std::max(4, 3 * count / static_cast<int>(instance.processors.size()));
    for (int index = 0; index < count; ++index) {
        const double release = random.below(horizon);
        const double length = 2 + random.below(7);
        instance.jobs.push_back({.release = release,
                                 .deadline = release + length,
                                 .work = std::round(length * random.between(0.6, 1.6))});
    }
    std::ranges::stable_sort(instance.jobs, {}, &Job::release);
    for (int index = 0; index < count; ++index)
        instance.jobs[index].id = numbered("J", index);
}

void addChains(Instance& instance, int count, Random& random) {
    std::vector<int> order(instance.processors.size());
    std::iota(order.begin(), order.end(), 0);
    const double deadline = 3.0 * (count + static_cast<int>(order.size()));
    for (int index = 0; index < count; ++index) {
        Job job{.id = numbered("J", index), .deadline = deadline};
        random.shuffle(order);
        for (const int processor : order)
            job.operations.push_back(
                {.processor = instance.processors[processor].id, .work = 1.0 + random.below(6)});
        instance.jobs.push_back(std::move(job));
    }
}

// A shaken grid with some diagonals: connected, and no two edges cross.
void addGrid(Instance& instance, int count, Random& random) {
    const int columns = static_cast<int>(std::ceil(std::sqrt(2.0 * count)));
    const auto place = [&](int cell) { return 10.0 * cell + random.below(5) - 2; };
    const auto join = [&](int from, int to) {
        instance.edges.push_back({.id = numbered("e", instance.edges.size()),
                                  .from = instance.nodes[from].id,
                                  .to = instance.nodes[to].id,
                                  .alpha = 2,
                                  .coefficient = 1.0 + random.below(3)});
    };
    for (int node = 0; node < count; ++node) {
        const int column = node % columns;
        const int row = node / columns;
        instance.nodes.push_back({.id = numbered("N", node), .x = place(column), .y = place(-row)});
        if (column > 0)
            join(node - 1, node);
        if (row > 0)
            join(node - columns, node);
        if (column > 0 && row > 0 && random.below(4) == 0)
            join(node - columns - 1, node);
    }
}

void addDemands(Instance& instance, int count, Random& random) {
    const auto nodes = static_cast<int>(instance.nodes.size());
    for (int index = 0; index < count; ++index) {
        const int from = random.below(nodes);
        const int to = (from + 1 + random.below(nodes - 1)) % nodes;
        instance.demands.push_back(
            {.id = numbered("d", index), .from = instance.nodes[from].id, .to = instance.nodes[to].id});
    }
}

/// Of the fastest core. A task that needs more leaves a plan hardly any choice.
constexpr double heaviestTask = 0.85;

/// Bini and Buttazzo's UUniFast: every split of the total is equally likely.
std::vector<double> splitLoad(double total, int count, Random& random) {
    std::vector<double> loads;
    for (int left = count - 1; left >= 0; --left) {
        const double rest = left == 0 ? 0 : total * std::pow(random.unit(), 1.0 / left);
        loads.push_back(total - rest);
        total = rest;
    }
    return loads;
}

/// A draw with too heavy a task is discarded. Near the limit almost all are, so the last is pulled towards
/// equal loads instead.
std::vector<double> drawLoads(double total, int count, Random& random) {
    constexpr int mostDrawnLoads = 1'000'000;
    std::vector<double> loads = splitLoad(total, count, random);
    for (int drawn = 0; drawn < mostDrawnLoads && std::ranges::max(loads) > heaviestTask; drawn += count)
        loads = splitLoad(total, count, random);
    const double mean = total / count;
    if (const double heaviest = std::ranges::max(loads); heaviest > heaviestTask)
        for (double& load : loads)
            load = mean + (load - mean) * (heaviestTask - mean) / (heaviest - mean);
    return loads;
}

} // namespace

Instance generatedTasks(const Chip& chip, int count, double percent, std::uint64_t seed) {
    const double total = sumOf(chip.processors, topLevelOf) * percent / 100;
    if (total / count > heaviestTask)
        throw Error(Failure::BadInput,
                    Text::tr("a load of %1 % needs at least %2 tasks, since none may use more than %3 % of "
                             "the fastest core",
                             percent, std::ceil(total / heaviestTask), 100 * heaviestTask));
    Instance instance{.units = {.time = "ms"}};
    putChip(instance, chip);
    Random random(seed);
    const std::vector<double> periods{5, 10, 20, 25, 50, 100};
    for (const double load : drawLoads(total, count, random)) {
        constexpr int digits = 4;
        const double period = random.pick(periods);
        instance.jobs.push_back({.id = numbered("T", instance.jobs.size()),
                                 .deadline = period,
                                 .work = tidied(roundedDown(load * period, digits)),
                                 .period = period});
    }
    instance.horizon = hyperperiodOf(instance.jobs);
    return instance;
}

Instance blankInstance(Kind kind) {
    Instance instance{.kind = kind};
    if (kind != Kind::Network)
        addProcessors(instance, 2, {3});
    return instance;
}

UsualSize usualSize(Kind kind) {
    return kind == Kind::Network ? UsualSize{8, 12, 2} : UsualSize{kind == Kind::JobShop ? 4 : 8, 3, 1};
}

Instance generatedInstance(Kind kind, int items, int resources, std::uint64_t seed) {
    Instance instance{.kind = kind};
    Random random(seed);
    switch (kind) {
    case Kind::Jobs:
        addProcessors(instance, resources, {3, 2, 2.5});
        addJobs(instance, items, random);
        break;
    case Kind::JobShop:
        addProcessors(instance, resources, {3});
        addChains(instance, items, random);
        break;
    case Kind::Network:
        addGrid(instance, resources, random);
        addDemands(instance, items, random);
        break;
    }
    return instance;
}

} // namespace rubato::ui
