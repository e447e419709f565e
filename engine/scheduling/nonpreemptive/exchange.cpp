#include "engine/scheduling/nonpreemptive/exchange.h"

#include <algorithm>
#include <tuple>

namespace rubato::nonpreemptive {
namespace {

/// A neighbourhood reaches this far on each side, and further while the speed stays the same.
constexpr int leastReach = 2;
constexpr int mostReach = 7;
constexpr double effortOfAttempt = 6;
/// Shifting a stint along its sequence is this much cheaper than timing it.
constexpr double effortOfShift = 0.2;

} // namespace

Block Exchange::neighbourhood(const Block& block) const {
    const Sequence& sequence = sequencing_.sequences[block.processor];
    const auto isSlack = [&](int next) {
        const double time = sequence[next].start;
        return time == sequence[next - 1].end && time > sequence[next].release &&
               time < sequence[next - 1].deadline;
    };
    Block around{block.processor, std::max(0, block.first - leastReach),
                 std::min(sizeOf(sequence), block.end + leastReach)};
    while (around.first > std::max(0, block.first - mostReach) && isSlack(around.first))
        --around.first;
    while (around.end < std::min(sizeOf(sequence), block.end + mostReach) && isSlack(around.end))
        ++around.end;
    return around;
}

/// A quick test that rules out most hopeless attempts.
bool Exchange::mayMove(const Block& from, const Block& to) const {
    const Sequence& target = sequencing_.sequences[to.processor];
    const double earliest = to.first > 0 ? target[to.first - 1].release : -infinity;
    const double latest = to.end < sizeOf(target) ? target[to.end].deadline : infinity;
    for (int index = from.first; from.processor != to.processor && index < from.end; ++index) {
        const auto choice = problem_.choice(sequencing_.sequences[from.processor][index].job, to.processor);
        if (!choice || choice->deadline <= earliest || choice->release >= latest)
            return false;
    }
    return true;
}

void Exchange::append(Patch& patch, const Block& from) {
    const Sequence& sequence = sequencing_.sequences[from.processor];
    const int processor = patch.old.processor;
    if (from.processor == processor) {
        patch.stints.insert(patch.stints.end(), sequence.begin() + from.first, sequence.begin() + from.end);
        return;
    }
    for (int index = from.first; index < from.end; ++index)
        patch.stints.push_back(
            Stint::of(sequence[index].job, *problem_.choice(sequence[index].job, processor)));
}

double Exchange::retime(Patch& patch) {
    const auto [processor, first, end] = patch.old;
    const Sequence& sequence = sequencing_.sequences[processor];
    for (int index = first; index < end; ++index)
        oldEnergy_ += sequence[index].energy;
    oldCount_ += end - first;
    effort_ += sizeOf(patch.stints);
    return string_.pull(patch.stints, problem_.power(processor),
                        first > 0 ? sequence[first - 1].end : -infinity,
                        end < sizeOf(sequence) ? sequence[end].start : infinity);
}

double Exchange::attempt(Block one, Block other) {
    effort_ += effortOfAttempt;
    if (std::tie(one.processor, one.first, one.end) > std::tie(other.processor, other.first, other.end))
        std::swap(one, other);
    const bool shareSequence = one.processor == other.processor;
    if ((shareSequence && one.end > other.first) || !mayMove(one, other) || !mayMove(other, one))
        return infinity;

    const Block aroundOne = neighbourhood(one);
    const Block aroundOther = neighbourhood(other);
    const auto fill = [&](Patch& patch, const Block& old, std::initializer_list<Block> blocks) {
        patch.old = old;
        patch.stints.clear();
        for (const Block& block : blocks)
            append(patch, block);
        return retime(patch);
    };
    const Block beforeOne{one.processor, aroundOne.first, one.first};
    const Block afterOther{other.processor, other.end, aroundOther.end};
    oldEnergy_ = 0;
    oldCount_ = 0;
    double energy = 0;
    if (shareSequence && aroundOne.end >= aroundOther.first) {
        patchCount_ = 1;
        energy = fill(patches_[0], {one.processor, aroundOne.first, aroundOther.end},
                      {beforeOne, other, {one.processor, one.end, other.first}, one, afterOther});
    } else {
        patchCount_ = 2;
        energy = fill(patches_[0], aroundOne, {beforeOne, other, {one.processor, one.end, aroundOne.end}});
        if (energy < infinity)
            energy += fill(patches_[1], aroundOther,
                           {{other.processor, aroundOther.first, other.first}, one, afterOther});
    }
    change_ = energy < infinity ? energy - oldEnergy_ : infinity;
    return change_;
}

void Exchange::apply(const Patch& patch) {
    const auto [processor, first, end] = patch.old;
    Sequence& sequence = sequencing_.sequences[processor];
    const int growth = sizeOf(patch.stints) - (end - first);
    if (growth > 0)
        sequence.insert(sequence.begin() + end, growth, Stint{});
    else
        sequence.erase(sequence.begin() + end + growth, sequence.begin() + end);
    if (growth != 0)
        effort_ += effortOfShift * (sizeOf(sequence) - first);
    std::ranges::copy(patch.stints, sequence.begin() + first);
}

/// The later patch goes first, so that the places of the earlier one still hold.
void Exchange::commit() {
    for (int index = patchCount_ - 1; index >= 0; --index)
        apply(patches_[index]);
    sequencing_.energy += change_;
    audit();
}

void Exchange::audit() {
    audit_.confirm(change_, [&](MoveAudit::Measure& measure) {
        for (int processor = 0; processor < problem_.processorCount(); ++processor)
            for (const Stint& stint : sequencing_.sequences[processor])
                measure.add(problem_.power(processor), stint.speed, stint.end - stint.start,
                            tickWithin(stint.release, stint.deadline));
    });
}

} // namespace rubato::nonpreemptive
