#include "engine/model/schedule_problem.h"

#include "engine/model/id_index.h"

#include <algorithm>

namespace rubato {

ScheduleProblem::ScheduleProblem(const Instance& instance) : isJobShop_(instance.kind == Kind::JobShop) {
    for (const Processor& processor : instance.processors) {
        alpha_.push_back(processor.alpha);
        coefficient_.push_back(processor.coefficient);
        weightPerWork_.push_back(std::pow(processor.coefficient, 1 / processor.alpha));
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
            if (job.on.size() < alpha_.size())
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

    const auto isUniform = [](const std::vector<double>& values) {
        return std::ranges::adjacent_find(values, std::not_equal_to{}) == values.end();
    };
    hasEqualProcessors_ =
        isUniform(alpha_) && isUniform(coefficient_) && std::ranges::all_of(tasks_, [](const Task& task) {
            return task.elsewhere && task.own.empty() && task.forbidden.empty();
        });
}

Choice ScheduleProblem::weighed(Choice choice, int processor) const {
    choice.processor = processor;
    choice.weight = choice.work * weightPerWork_[processor];
    return choice;
}

double ScheduleProblem::largestAlpha() const {
    return alpha_.empty() ? 1 : std::ranges::max(alpha_);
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
    all.reserve(alpha_.size() - tasks_[task].forbidden.size());
    for (int processor = 0; processor < processorCount(); ++processor)
        if (const auto one = choice(task, processor))
            all.push_back(*one);
    return all;
}

double ScheduleProblem::choiceCount() const {
    std::size_t count = 0;
    for (const Task& task : tasks_)
        if (!task.isFree)
            count += task.elsewhere ? alpha_.size() - task.forbidden.size() : task.own.size();
    return static_cast<double>(count);
}

ChoiceTable ScheduleProblem::table() const {
    ChoiceTable table{alpha_, std::vector<std::vector<Choice>>(tasks_.size())};
    for (int task = 0; task < taskCount(); ++task)
        if (!isFree(task))
            table.ofTask[task] = choices(task);
    return table;
}

Piece ScheduleProblem::piece(int task, int processor, double start, double end, double weightRate) const {
    return {isJobShop_ ? jobOf(task) : task,       operationOf(task), processor, start, end,
            weightRate / weightPerWork_[processor]};
}

double ScheduleProblem::energy(const Piece& piece) const {
    return (piece.end - piece.start) * coefficient_[piece.processor] *
           std::pow(piece.speed, alpha_[piece.processor]);
}

} // namespace rubato
