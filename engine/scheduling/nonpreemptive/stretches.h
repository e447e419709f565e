// Internal. Section 5's reduction: time is cut into stretches, each of which counts as a processor.
#pragma once

#include "engine/model/insight.h"
#include "engine/scheduling/nonpreemptive/sequencing.h"

namespace rubato::nonpreemptive {

/// The next cut is at the first deadline of a job released after the last cut. So no window lies strictly
/// inside a stretch, the windows in a stretch are agreeable, and their best schedule does not preempt.
///
/// The paper has one processor. With several, each is cut by the jobs that `guide` gives it, and any other
/// job may enter a stretch if its window reaches one of the stretch's ends.
class Stretches {
public:
    Stretches(const ScheduleProblem& problem, const Sequencing& guide);

    /// By processor and time. None is empty.
    const std::vector<Span>& spans() const { return spans_; }
    /// For each stretch the job whose deadline ends it, or -1 if it ends with the horizon.
    const std::vector<int>& closers() const { return closers_; }

    /// About the size of table(), without making it.
    double choiceCount(const ScheduleProblem& problem) const;
    /// The instance with stretches for processors. Times stay as they are.
    ChoiceTable table(const ScheduleProblem& problem) const;

    /// The part of a choice's window that lies in a stretch, with that stretch as its processor.
    Choice confined(const Choice& choice, int stretch) const;

private:
    void cut(Span whole, Sequence sequence);
    /// The first stretch that meets the window, and the one after the last.
    std::pair<int, int> meeting(const Choice& choice) const;

    std::vector<Span> spans_;
    std::vector<int> closers_;
    std::vector<int> firstOfProcessor_;
};

} // namespace rubato::nonpreemptive
