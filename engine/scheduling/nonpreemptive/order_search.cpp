#include "engine/scheduling/nonpreemptive/order_search.h"

#include "engine/scheduling/nonpreemptive/exchange.h"

#include <algorithm>

namespace rubato::nonpreemptive {
namespace {

/// The last temperature over the first. Lower ends nearer a local optimum, but leaves less effort for
/// escaping one.
constexpr double cooling = 0.005;
/// Attempts between two changes of temperature, and looks at the deadline.
constexpr int batchLength = 64;
/// A larger sequencing takes too long to copy whenever it is the best so far, and is best at the end anyway.
constexpr int mostJobsToCopy = 300;
/// The most stints in a block that moves, and in the block that it displaces.
constexpr int longestBlock = 6;
constexpr int longestDisplaced = 40;
/// Shares of all proposals. The rest send a job anywhere in its window.
constexpr double shareNearby = 0.2;
constexpr double shareAlongside = 0.3;

/// Proposes exchanges.
class Proposer {
public:
    Proposer(const OrderSearch& search, const Sequencing& sequencing, Random& random)
        : search_(search), sequences_(sequencing.sequences), random_(random) {
        recount();
    }

    /// Sequences are picked by their length at the last call.
    void recount() {
        jobsUpTo_.clear();
        for (int count = 0; const Sequence& sequence : sequences_)
            jobsUpTo_.push_back(count += sizeOf(sequence));
    }

    int jobCount() const { return jobsUpTo_.back(); }

    std::pair<Block, Block> next() {
        Block from = anyStint();
        if (random_.below(2) == 0) // Jobs that cost more deserve more attempts.
            if (const Block rival = anyStint(); stintAt(rival).energy > stintAt(from).energy)
                from = rival;
        const double kind = random_.unit();
        if (kind < shareNearby)
            return {from, nearby(from)};
        if (kind < shareNearby + shareAlongside && sizeOf(sequences_) > 1) {
            lengthen(from, random_.below(2) == 0 ? 0 : random_.below(longestBlock));
            return {from, alongside(from)};
        }
        Block to = somePlaceFor(stintAt(from).job);
        if (random_.below(2) == 0) { // A swap, with one stint or now and then two.
            to.first = to.end = std::max(0, to.first - random_.below(2));
            lengthen(to, 1 + random_.below(3) / 2);
        }
        lengthen(from, random_.below(5) / 4);
        return {from, to};
    }

private:
    const Stint& stintAt(const Block& block) const { return sequences_[block.processor][block.first]; }

    void lengthen(Block& block, int more) const {
        block.end = std::min(block.end + more, sizeOf(sequences_[block.processor]));
    }

    Block anyStint() {
        for (;; recount()) {
            const auto sequence = std::ranges::upper_bound(jobsUpTo_, random_.below(jobCount()));
            const auto processor = static_cast<int>(sequence - jobsUpTo_.begin());
            if (const int count = sizeOf(sequences_[processor]); count > 0) {
                const int index = random_.below(count);
                return {processor, index, index + 1};
            }
        }
    }

    Choice anyChoice(int job) {
        if (const auto choice = search_.problem.choice(job, random_.below(sizeOf(sequences_))))
            return *choice;
        return random_.pick(search_.problem.choices(job));
    }

    int placeAt(int processor, double time) const {
        const Sequence& sequence = sequences_[processor];
        return static_cast<int>(std::ranges::lower_bound(sequence, time, {}, &Stint::middle) -
                                sequence.begin());
    }

    /// A place up to three stints away on the same sequence.
    Block nearby(const Block& from) {
        const int distance = 1 + random_.below(3);
        const int place = std::clamp(random_.below(2) == 0 ? from.first - distance : from.end + distance, 0,
                                     sizeOf(sequences_[from.processor]));
        return {from.processor, place, place};
    }

    /// What another processor runs meanwhile: one long job may have to change places with many short ones.
    Block alongside(const Block& from) {
        const Sequence& sequence = sequences_[from.processor];
        const int processor = anyChoice(sequence[from.first].job).processor;
        const int first = placeAt(processor, sequence[from.first].start);
        const int end = placeAt(processor, sequence[from.end - 1].end);
        return {processor, first, std::clamp(end, first, first + longestDisplaced)};
    }

    Block somePlaceFor(int job) {
        int processor = 0;
        double time = 0;
        if (!search_.hints.empty() && random_.below(2) == 0) {
            const ChosenRun& chosen = search_.hints[random_.below(sizeOf(search_.hints))][job];
            processor = random_.pick(search_.pools.members[chosen.pool]);
            time = random_.between(chosen.start, chosen.end);
        } else {
            const Choice choice = anyChoice(job);
            processor = choice.processor;
            time = random_.between(choice.release, choice.deadline);
        }
        const int place = placeAt(processor, time);
        return {processor, place, place};
    }

    const OrderSearch& search_;
    const std::vector<Sequence>& sequences_;
    Random& random_;
    std::vector<int> jobsUpTo_;
};

} // namespace

Sequencing OrderSearch::anneal(Sequencing start, double effort, double firstTemperature,
                               Random random) const {
    Sequencing current = start;
    Sequencing best = start;
    Exchange exchange(problem, current);
    Proposer proposer(*this, current, random);
    const bool keepsBest = proposer.jobCount() <= mostJobsToCopy;
    while (exchange.effort() < effort && !deadline.passed()) {
        const double temperature = firstTemperature * std::pow(cooling, exchange.effort() / effort);
        for (int attempt = 0; attempt < batchLength; ++attempt) {
            const auto [one, other] = proposer.next();
            const double change = exchange.attempt(one, other);
            if (change == infinity ||
                (change > 0 && change > -temperature * exchange.localEnergy() * std::log(random.unit())))
                continue;
            if (keepsBest && change > 0 && current.energy < best.energy)
                best = current;
            exchange.commit();
        }
        proposer.recount();
    }
    // The sum of the changes has gathered rounding errors, so each contender is worked out afresh.
    for (Sequencing* contender : {&best, &current}) {
        contender->pull(problem);
        if (contender->energy < start.energy)
            start = std::move(*contender);
    }
    return start;
}

} // namespace rubato::nonpreemptive
