#include "engine/model/time_grid.h"

namespace rubato {

TimeGrid::TimeGrid(std::vector<double> times, int subdivide) {
    sortUnique(times);
    for (int span = 0; span < sizeOf(times); ++span) {
        times_.push_back(times[span]);
        for (int cut = 1; cut < subdivide && span + 1 < sizeOf(times); ++cut)
            times_.push_back(times[span] + (times[span + 1] - times[span]) * cut / subdivide);
    }
    for (int cell = 0; cell + 1 < sizeOf(times_); ++cell)
        lengths_.push_back(end(cell) - start(cell));
}

TimeGrid::TimeGrid(const ChoiceTable& table) {
    std::vector<double> times;
    for (const std::vector<Choice>& choices : table.ofTask)
        for (const Choice& choice : choices)
            times.insert(times.end(), {choice.release, choice.deadline});
    *this = TimeGrid(std::move(times));
}

CellRange TimeGrid::between(double start, double end) const {
    const auto first = std::ranges::lower_bound(times_, start);
    return {static_cast<int>(first - times_.begin()),
            static_cast<int>(std::lower_bound(first, times_.end(), end) - times_.begin())};
}

std::vector<TimeGrid> gridsOfProcessors(const ChoiceTable& table) {
    std::vector<std::vector<double>> times(table.power.size());
    for (const std::vector<Choice>& choices : table.ofTask)
        for (const Choice& choice : choices)
            times[choice.processor].insert(times[choice.processor].end(), {choice.release, choice.deadline});
    return listOf(times, [](const std::vector<double>& own) { return TimeGrid(own); });
}

std::vector<double> windowTimes(const ScheduleProblem& problem) {
    std::vector<double> times;
    for (int task = 0; task < problem.taskCount(); ++task)
        for (const Choice& choice : problem.choices(task))
            times.insert(times.end(), {choice.release, choice.deadline});
    return times;
}

} // namespace rubato
