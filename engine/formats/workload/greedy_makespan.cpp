#include "engine/formats/workload/greedy_makespan.h"

#include <functional>
#include <queue>

namespace rubato {

double greedyMakespan(const ShopJobs& jobs, int machines) {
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

} // namespace rubato
