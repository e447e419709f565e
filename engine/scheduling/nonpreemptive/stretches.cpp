#include "engine/scheduling/nonpreemptive/stretches.h"

#include <algorithm>

namespace rubato::nonpreemptive {

// Each processor is cut only by the guide's jobs on it, since all jobs would leave long ones no room.
Stretches::Stretches(const ScheduleProblem& problem, const Sequencing& guide) {
    const auto [start, end] = problem.horizon();
    for (int processor = 0; processor < sizeOf(guide.sequences); ++processor) {
        firstOfProcessor_.push_back(sizeOf(spans_));
        cut({start, end, processor}, guide.sequences[processor]);
    }
    firstOfProcessor_.push_back(sizeOf(spans_));
}

void Stretches::cut(Span whole, Sequence sequence) {
    std::ranges::stable_sort(sequence, {}, &Stint::deadline);
    for (const Stint& stint : sequence) {
        if (&stint == &sequence.front() || stint.release > whole.start) {
            spans_.push_back({whole.start, stint.deadline, whole.processor});
            closers_.push_back(stint.job);
            whole.start = stint.deadline;
        }
    }
    if (whole.start < whole.end) {
        spans_.push_back(whole);
        closers_.push_back(-1);
    }
}

std::pair<int, int> Stretches::meeting(const Choice& choice) const {
    const auto begin = spans_.begin() + firstOfProcessor_[choice.processor];
    const auto end = spans_.begin() + firstOfProcessor_[choice.processor + 1];
    const auto first = std::ranges::upper_bound(begin, end, choice.release, {}, &Span::end);
    const auto past = std::ranges::lower_bound(first, end, choice.deadline, {}, &Span::start);
    return {static_cast<int>(first - spans_.begin()), static_cast<int>(past - spans_.begin())};
}

Choice Stretches::confined(const Choice& choice, int stretch) const {
    const Span& span = spans_[stretch];
    return {stretch, std::max(choice.release, span.start), std::min(choice.deadline, span.end), choice.work,
            choice.weight};
}

double Stretches::choiceCount(const ScheduleProblem& problem) const {
    constexpr double mostToLookAt = 200'000;
    const int stride = 1 + static_cast<int>(problem.choiceCount() / mostToLookAt);
    double count = 0;
    for (int job = 0; job < problem.jobCount(); job += stride) {
        for (const Choice& choice : problem.choices(job)) {
            const auto [first, end] = meeting(choice);
            count += problem.isFree(job) ? 0 : end - first;
        }
    }
    return count * stride;
}

ChoiceTable Stretches::table(const ScheduleProblem& problem) const {
    ChoiceTable table{{}, std::vector<std::vector<Choice>>(problem.jobCount())};
    for (const Span& span : spans_)
        table.power.push_back(problem.power(span.processor));
    for (int job = 0; job < problem.jobCount(); ++job) {
        if (problem.isFree(job))
            continue;
        for (const Choice& choice : problem.choices(job))
            for (auto [stretch, end] = meeting(choice); stretch < end; ++stretch)
                if (choice.release <= spans_[stretch].start || choice.deadline >= spans_[stretch].end)
                    table.ofTask[job].push_back(confined(choice, stretch));
    }
    return table;
}

} // namespace rubato::nonpreemptive
