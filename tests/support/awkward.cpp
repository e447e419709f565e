#include "tests/support/awkward.h"

#include <cmath>

namespace rubato::test {
namespace {

void useExtremeExponents(Instance& instance, Random& random) {
    const std::vector<double> extremes{1, 1.001, 2, 10};
    const bool isMixed = random.below(2) == 0;
    const double shared = random.pick(extremes);
    for (Processor& processor : instance.processors)
        processor.alpha = isMixed ? random.pick(extremes) : shared;
    for (Edge& edge : instance.edges)
        edge.alpha = isMixed ? random.pick(extremes) : shared;
}

void makeWindowsTouch(Instance& instance) {
    for (int index = 0; Job & job : instance.jobs) {
        job.release = index++ % 3;
        job.deadline = job.release + 1;
        for (Override& entry : job.on)
            entry.release = entry.deadline = std::nullopt;
        for (Operation& operation : job.operations)
            operation.release = operation.deadline = std::nullopt;
    }
}

} // namespace

void mapTimes(Instance& instance, double offset, double stretch) {
    const auto mapWindow = [&](auto& entry) {
        for (std::optional<double>* time : {&entry.release, &entry.deadline})
            if (*time)
                *time = offset + stretch * **time;
    };
    for (Job& job : instance.jobs) {
        job.release = offset + stretch * job.release;
        job.deadline = offset + stretch * job.deadline;
        for (Override& entry : job.on)
            mapWindow(entry);
        for (Operation& operation : job.operations)
            mapWindow(operation);
    }
}

void scaleWork(Job& job, double factor) {
    job.work *= factor;
    for (Override& entry : job.on)
        if (entry.work)
            *entry.work *= factor;
    for (Operation& operation : job.operations)
        operation.work *= factor;
}

void makeAwkward(Instance& instance, Random& random) {
    const auto sometimes = [&](int oneIn) { return random.below(oneIn) == 0; };
    if (sometimes(2))
        useExtremeExponents(instance, random);
    if (sometimes(8))
        makeWindowsTouch(instance);
    if (sometimes(3))
        mapTimes(instance, sometimes(3) ? -1000.25 : 1.7e9, 1);
    if (sometimes(3)) {
        for (Job& job : instance.jobs)
            scaleWork(job, std::pow(10.0, random.below(12) - 6));
        for (Edge& edge : instance.edges)
            edge.coefficient = std::pow(10.0, random.below(13) - 6);
    }
    for (Job& job : instance.jobs) {
        if (sometimes(6)) {
            const std::string id = job.id;
            job = instance.jobs.front();
            job.id = id;
        }
        if (sometimes(20))
            scaleWork(job, 0);
    }
}

} // namespace rubato::test
