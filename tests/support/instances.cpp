#include "tests/support/instances.h"

#include <algorithm>
#include <cmath>

namespace rubato::test {
namespace {

std::string numbered(const char* prefix, std::size_t index) {
    return prefix + std::to_string(index + 1);
}

double randomAlpha(Random& random) {
    return random.pick(std::vector{1.62, 1.66, 2.0, 2.5, 3.0});
}

void varyProcessors(Instance& instance, Random& random) {
    for (Processor& processor : instance.processors) {
        processor.alpha = randomAlpha(random);
        processor.coefficient = 1 + random.below(2);
    }
}

} // namespace

Instance jobsInstance(const std::vector<double>& alphas, const std::vector<std::array<double, 3>>& jobs) {
    Instance instance;
    for (const double alpha : alphas)
        instance.processors.push_back({numbered("P", instance.processors.size()), alpha});
    for (const auto& [release, deadline, work] : jobs)
        instance.jobs.push_back({numbered("J", instance.jobs.size()), release, deadline, work});
    return instance;
}

double totalWork(const Instance& instance) {
    double total = 0;
    for (const Job& job : instance.jobs) {
        total += job.work;
        for (const Operation& operation : job.operations)
            total += operation.work;
    }
    return total;
}

void pin(Instance& instance, int job, int processor) {
    instance.jobs[job].on.clear();
    for (const Processor& other : instance.processors)
        if (other.id != instance.processors[processor].id)
            instance.jobs[job].on.push_back({.processor = other.id, .forbidden = true});
}

Instance randomIdenticalJobs(Random& random, int jobs, int processors, double alpha) {
    std::vector<std::array<double, 3>> windows(jobs);
    for (auto& window : windows) {
        const double release = random.below(2 + 4 * jobs / processors);
        window = {release, release + 1 + random.below(20), 1.0 + random.below(20)};
    }
    return jobsInstance(std::vector(processors, alpha), windows);
}

Instance randomUnrelatedJobs(Random& random, int jobs, int processors) {
    Instance instance = randomIdenticalJobs(random, jobs, processors);
    varyProcessors(instance, random);
    for (Job& job : instance.jobs) {
        const int home = random.below(processors);
        for (int processor = 0; processor < processors; ++processor) {
            if (processor == home)
                continue;
            Override& entry = job.on.emplace_back(Override{.processor = instance.processors[processor].id});
            entry.forbidden = random.below(5) == 0;
            if (!entry.forbidden) {
                entry.release = job.release + 0.5 * random.below(2);
                entry.deadline = job.deadline + random.below(4);
                entry.work = job.work * random.between(0.6, 1.8);
            }
        }
    }
    return instance;
}

Instance randomJobShop(Random& random, int jobs, int processors) {
    Instance instance = randomIdenticalJobs(random, jobs, processors);
    instance.kind = Kind::JobShop;
    varyProcessors(instance, random);
    for (Job& job : instance.jobs) {
        job.work = 0;
        job.deadline += 3 * processors;
        job.operations.resize(1 + random.below(processors + 1));
        for (Operation& operation : job.operations) {
            operation.processor = random.pick(instance.processors).id;
            operation.work = random.below(10);
            if (random.below(5) == 0)
                operation.release = job.release + 1;
            if (random.below(5) == 0)
                operation.deadline = job.deadline - 1;
        }
    }
    return instance;
}

void useRealPowers(Instance& instance, Random& random, const std::vector<double>& tops, bool allLimited) {
    for (int index = 0; Processor & processor : instance.processors) {
        const double top = tops[index++];
        const double drawn = processor.coefficient * std::pow(top, processor.alpha);
        const int kind = random.below(allLimited ? 4 : 6);
        if (kind < 2) {
            for (int count = 1 + random.below(6), level = 1; level <= count; ++level) {
                const double share = 1.0 * level / count;
                processor.levels.push_back(
                    {top * share, drawn * (0.1 + std::pow(share, 2.5)) * random.between(0.8, 1.2)});
            }
            processor.alpha = Processor{}.alpha;
            processor.coefficient = 1;
            continue;
        }
        if (kind == 3 || (kind == 4 && processor.alpha > 1))
            processor.staticPower = drawn * random.pick(std::vector{0.01, 0.3, 20.0});
        if (kind < 4)
            processor.maxSpeed = top;
    }
}

std::vector<double> highestSpeeds(const Instance& instance, const Solution& solution) {
    std::vector<double> highest(instance.processors.size(), 0);
    for (const Piece& piece : solution.pieces)
        highest[piece.processor] = std::max(highest[piece.processor], piece.speed);
    std::ranges::replace(highest, 0.0, 1.0);
    return highest;
}

Instance randomNetwork(Random& random, int nodes, int demands, bool directed) {
    Instance instance{.kind = Kind::Network, .directed = directed};
    for (int node = 0; node < nodes; ++node)
        instance.nodes.push_back({numbered("N", node)});
    const auto link = [&](int from, int to) {
        if (from != to)
            instance.edges.push_back({numbered("E", instance.edges.size()), numbered("N", from),
                                      numbered("N", to), randomAlpha(random), 1.0 + random.below(4)});
    };
    for (int node = 0; node < nodes; ++node) {
        link(node, (node + 1) % nodes);
        link(node, random.below(nodes));
    }
    for (int demand = 0; demand < demands; ++demand)
        instance.demands.push_back({numbered("D", demand), random.pick(instance.nodes).id,
                                    random.pick(instance.nodes).id, random.below(4) == 0 ? 3 : 1});
    return instance;
}

} // namespace rubato::test
