#include "engine/model/schedule_problem.h"

#include "engine/model/id_index.h"
#include "engine/model/tasks.h"

#include <algorithm>

namespace rubato {

ScheduleProblem::ScheduleProblem(const Instance& instance)
    : isJobShop_(instance.kind == Kind::JobShop), clocks_(clocksOf(instance)),
      clockOf_(instance.processors.size()) {
    for (int clock = 0; clock < sizeOf(clocks_); ++clock)
        for (const int processor : clocks_[clock])
            clockOf_[processor] = clock;
    for (const Processor& processor : instance.processors) {
        const Power& power = powerForWork_.emplace_back(processor);
        power_.push_back(power.forWeight());
        weightPerWork_.push_back(power.weightPerWork());
        isPlain_ = isPlain_ && power.isPlain();
        hasTopSpeed_ = hasTopSpeed_ || power.topSpeed() < infinity;
    }
    tasks_.reserve(instance.jobs.size());
    const IdIndex processorIndex(instance.processors);
    for (int index = 0; const Job& job : instance.jobs) {
        const auto choiceOf = [&](const auto& entry, double work) {
            return weighed(
                {0, entry.release.value_or(job.release), entry.deadline.value_or(job.deadline), work},
                processorIndex[entry.processor]);
        };
        firstTask_.push_back(taskCount());
        if (isJobShop_) {
            for (const Operation& operation : job.operations)
                tasks_.push_back({.job = index, .own = {choiceOf(operation, operation.work)}});
        } else {
            Task& task = tasks_.emplace_back(Task{.job = index});
            if (job.on.size() < power_.size())
                task.elsewhere = Choice{0, job.release, job.deadline, job.work};
            for (const Override& entry : job.on) {
                if (entry.forbidden)
                    task.forbidden.push_back(processorIndex[entry.processor]);
                else
                    task.own.push_back(choiceOf(entry, entry.work.value_or(job.work)));
            }
            std::ranges::sort(task.forbidden);
            std::ranges::sort(task.own, {}, &Choice::processor);
        }
        ++index;
    }
    firstTask_.push_back(taskCount());
    const auto isEmpty = [](const Choice& choice) { return choice.work == 0; };
    for (Task& task : tasks_)
        task.isFree = (task.elsewhere && isEmpty(*task.elsewhere)) || std::ranges::any_of(task.own, isEmpty);

    hasEqualProcessors_ =
        std::ranges::adjacent_find(powerForWork_, std::not_equal_to{}) == powerForWork_.end() &&
        std::ranges::all_of(tasks_, [](const Task& task) {
            return task.elsewhere && task.own.empty() && task.forbidden.empty();
        });
    if (hasTopSpeed_)
        priceOverload();
}

/// Work costs most at the top speed. A task that can do without one is never in the way: placed in the order
/// of their windows' lengths, n such tasks each find 1/2n of their window in one piece.
double ScheduleProblem::worstEnergy(std::span<const Choice> choices, int rivals) const {
    double limited = 0;
    double unlimited = infinity;
    for (const Choice& choice : choices) {
        const Power& own = power_[choice.processor];
        if (own.topSpeed() < infinity)
            limited = std::max(limited, choice.weight * own.energyPerWork(own.topSpeed()));
        else
            unlimited = std::min(unlimited, own.energy(choice.weight, choice.window() / (2 * rivals)));
    }
    return unlimited < infinity || limited == 0 ? unlimited : limited;
}

/// Work beyond a top speed must cost far more than any other way to do it, and yet leave digits for the rest.
void ScheduleProblem::priceOverload() {
    constexpr double farMore = 1e6;
    constexpr double mostChoices = 2e6;
    double marginal = 0;
    bool areAllLimited = true;
    for (const Power& own : power_) {
        if (own.topSpeed() < infinity)
            marginal = std::max(marginal, own.workPrice(1, own.topSpeed()));
        else
            areAllLimited = false;
    }
    double price = marginal;
    if (choiceCount() <= mostChoices) {
        double sum = 0;
        for (int task = 0; task < taskCount(); ++task) {
            if (isFree(task))
                continue;
            const std::vector<Choice> own = choices(task);
            const double worst = worstEnergy(own, isJobShop_ ? 1 : taskCount());
            sum += worst;
            price = std::max(price,
                             std::min(worst / std::ranges::min(own, {}, &Choice::work).work, 1e4 * marginal));
        }
        // In a shop, the other operations may leave one hardly any time.
        ceiling_ = areAllLimited || !isJobShop_ ? sum * (1 + 1e-5) : infinity;
    }
    for (int processor = 0; processor < processorCount(); ++processor)
        if (!power_[processor].isPlain())
            powerForWork_[processor] = power_[processor] = power_[processor].withOverloadPrice(
                std::min(farMore * price, std::numeric_limits<double>::max()));
}

Choice ScheduleProblem::weighed(Choice choice, int processor) const {
    choice.processor = processor;
    choice.weight = choice.work * weightPerWork_[processor];
    return choice;
}

double ScheduleProblem::largestAlpha() const {
    return power_.empty() ? 1 : std::ranges::max(power_, {}, &Power::alpha).alpha();
}

std::pair<double, double> ScheduleProblem::horizon() const {
    std::optional<std::pair<double, double>> span;
    const auto cover = [&](const Choice& choice) {
        const auto [first, last] = span.value_or(std::pair(choice.release, choice.deadline));
        span = {std::min(first, choice.release), std::max(last, choice.deadline)};
    };
    for (const Task& task : tasks_) {
        if (task.elsewhere)
            cover(*task.elsewhere);
        std::ranges::for_each(task.own, cover);
    }
    return span.value_or(std::pair(0.0, 0.0));
}

std::optional<Choice> ScheduleProblem::choice(int task, int processor) const {
    const Task& entry = tasks_[task];
    const auto own = std::ranges::lower_bound(entry.own, processor, {}, &Choice::processor);
    if (own != entry.own.end() && own->processor == processor)
        return *own;
    if (!entry.elsewhere || std::ranges::binary_search(entry.forbidden, processor))
        return std::nullopt;
    return weighed(*entry.elsewhere, processor);
}

std::vector<Choice> ScheduleProblem::choices(int task) const {
    if (!tasks_[task].elsewhere)
        return tasks_[task].own;
    std::vector<Choice> all;
    all.reserve(power_.size() - tasks_[task].forbidden.size());
    for (int processor = 0; processor < processorCount(); ++processor)
        if (const auto one = choice(task, processor))
            all.push_back(*one);
    return all;
}

std::vector<std::pair<int, Choice>> ScheduleProblem::chainOf(int job) const {
    std::vector<std::pair<int, Choice>> chain;
    for (int task = firstTask(job); task < firstTask(job + 1); ++task)
        if (!isFree(task))
            chain.emplace_back(task, tasks_[task].own.front());
    for (double release = -infinity; auto& [task, choice] : chain)
        release = choice.release = std::max(choice.release, release);
    for (int link = sizeOf(chain) - 2; link >= 0; --link)
        chain[link].second.deadline = std::min(chain[link].second.deadline, chain[link + 1].second.deadline);
    return chain;
}

double ScheduleProblem::choiceCount() const {
    return sumOf(tasks_, [&](const Task& task) {
        const int count = task.elsewhere ? processorCount() - sizeOf(task.forbidden) : sizeOf(task.own);
        return task.isFree ? 0 : count;
    });
}

ChoiceTable ScheduleProblem::table() const {
    ChoiceTable table{power_, std::vector<std::vector<Choice>>(tasks_.size())};
    for (int task = 0; task < taskCount(); ++task)
        if (!isFree(task))
            table.ofTask[task] = choices(task);
    return table;
}

Piece ScheduleProblem::piece(int task, int processor, double start, double end, double weightRate) const {
    return {isJobShop_ ? jobOf(task) : task,       operationOf(task), processor, start, end,
            weightRate / weightPerWork_[processor]};
}

} // namespace rubato
