#include "engine/formats/workload/shop_import.h"

#include "engine/base/basics.h"
#include "engine/base/text.h"
#include "engine/formats/text/importing.h"
#include "engine/model/id_index.h"

#include <functional>
#include <queue>

namespace rubato {
namespace {

/// When the last job ends if no machine ever waits, and each takes the job with the most work left.
double greedyMakespan(const Instance& shop) {
    const IdIndex machineOf(shop.processors);
    const int machines = sizeOf(shop.processors);
    std::vector<std::vector<ShopStep>> jobs(shop.jobs.size());
    for (std::size_t job = 0; job < jobs.size(); ++job)
        for (const Operation& operation : shop.jobs[job].operations)
            jobs[job].push_back({machineOf[operation.processor], std::max(0.0, operation.work)});

    using Entry = std::pair<double, int>;
    std::vector<std::priority_queue<Entry>> waiting(machines);              // Work left, and job.
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> running; // End, and job.
    std::vector<bool> busy(machines);
    std::vector<std::size_t> stepsDone(jobs.size());
    std::vector<double> workLeft(jobs.size());
    std::vector<int> changedMachines;

    const auto queueUp = [&](int job) {
        if (stepsDone[job] == jobs[job].size())
            return;
        changedMachines.push_back(jobs[job][stepsDone[job]].machine);
        waiting[changedMachines.back()].emplace(workLeft[job], job);
    };
    for (int job = 0; job < std::ssize(jobs); ++job) {
        for (const ShopStep& step : jobs[job])
            workLeft[job] += step.duration;
        queueUp(job);
    }

    for (double now = 0;;) {
        for (const int machine : changedMachines) {
            if (busy[machine] || waiting[machine].empty())
                continue;
            const int job = waiting[machine].top().second;
            waiting[machine].pop();
            busy[machine] = true;
            running.emplace(now + jobs[job][stepsDone[job]].duration, job);
        }
        changedMachines.clear();
        if (running.empty())
            return now;
        for (now = running.top().first; !running.empty() && running.top().first == now; running.pop()) {
            const int job = running.top().second;
            const ShopStep& step = jobs[job][stepsDone[job]++];
            workLeft[job] -= step.duration;
            busy[step.machine] = false;
            changedMachines.push_back(step.machine);
            queueUp(job);
        }
    }
}

} // namespace

Instance instanceOf(const Shop& shop, double alpha) {
    Instance instance{.kind = Kind::JobShop, .name = shop.name};
    instance.processors = equalProcessors(shop.machines, alpha, "M");
    for (const std::vector<ShopStep>& steps : shop.jobs) {
        Job job{.id = 'J' + std::to_string(instance.jobs.size() + 1), .deadline = -infinity};
        for (const ShopStep& step : steps)
            job.operations.push_back({instance.processors[step.machine].id, step.duration});
        instance.jobs.push_back(std::move(job));
    }
    return instance;
}

bool coverOperations(Job& job, bool areDeadlinesRelative) {
    double release = infinity;
    double deadline = -infinity;
    for (const Operation& operation : job.operations)
        release = std::min(release, operation.release.value_or(infinity));
    job.release = release == infinity ? 0 : release;
    for (Operation& operation : job.operations) {
        if (operation.deadline && areDeadlinesRelative)
            *operation.deadline += operation.release.value_or(job.release);
        deadline = std::max(deadline, operation.deadline.value_or(-infinity));
    }
    job.deadline = deadline;
    for (Operation& operation : job.operations) {
        if (operation.release == job.release)
            operation.release.reset();
        if (operation.deadline == job.deadline)
            operation.deadline.reset();
    }
    return deadline > -infinity;
}

std::string dueDatesInWords() {
    return Text::tr("The due dates are hard deadlines here: no job may be late.");
}

void setCommonDeadline(Reading& reading) {
    std::optional<double>& deadline = reading.applied.deadline;
    if (deadline == 0) {
        double latestRelease = 0;
        for (const Job& job : reading.instance.jobs)
            for (const Operation& operation : job.operations)
                latestRelease = std::max(latestRelease, operation.release.value_or(job.release));
        const double makespan = greedyMakespan(reading.instance);
        deadline = latestRelease + (makespan > 0 ? makespan : 1);
        reading.notes.push_back(
            Text::tr("Jobs without a deadline get %1, the makespan of a greedy schedule.", *deadline));
    }
    for (Job& job : reading.instance.jobs)
        job.deadline = job.deadline == -infinity ? *deadline : job.deadline;
    reading.invention = Text::tr("invented deadline %1", *deadline);
}

void requireChosenShop(int count, Reading& reading) {
    const int wanted = *reading.applied.instance;
    if (wanted > count)
        refuse(Text::tr("there is no instance %1: the file holds %2", wanted, count));
    if (count > 1)
        reading.notes.push_back(
            Text::tr("The file holds %1 instances, and number %2 was read; --instance N picks another.",
                     count, wanted));
}

std::string whyNoFlexibleShop() {
    return Text::tr("this is a flexible job shop, in which an operation can choose its machine. Rubato needs "
                    "one machine for each operation");
}

} // namespace rubato
