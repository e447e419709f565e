#include "engine/scheduling/jobshop/search/annealing.h"

#include "engine/run/move_audit.h"
#include "engine/scheduling/jobshop/search/moves.h"

namespace rubato::jobshop {
namespace {

/// Times are left rough by this share of the temperature.
constexpr double roughness = 0.05;
/// A move is given up when it misses its threshold by more than this many times the last sweep's saving.
constexpr double patience = 1.5;
constexpr int mostSweeps = 30;

constexpr double chanceToResume = 0.35;
constexpr int mostSkipped = 4;
/// After overtaking, the job's next stint does so too: two jobs often meet on several processors in a row.
constexpr double chanceToFollow = 0.35;
constexpr double chanceToGoFurther = 0.15;

class Annealer {
public:
    Annealer(const Shop& shop, const Stints& start)
        : table_(shop, start), springs_(table_), moves_(table_, springs_) {
        commit();
    }

    const Timetable& table() const { return table_; }
    double effort() const { return static_cast<double>(table_.effort() + springs_.effort() + attempts_); }

    void settleAll(double tolerance, const Deadline& deadline) {
        springs_.setTolerance(tolerance);
        springs_.wakeAll();
        for (int sweep = 0; sweep < mostSweeps && !springs_.isAtRest() && !deadline.passed(); ++sweep) {
            springs_.sweep();
            commit();
        }
        springs_.calm();
    }

    void attempt(double temperature, Random& random) {
        ++attempts_;
        const int tip = 2 + random.below(table_.tipCount() - 2);
        if (table_[tip].stage < 0)
            return;
        const bool isAccepted =
            random.unit() < chanceToResume
                ? resume(tip, random)
                : overtake(tip, random) && fallsTo(-temperature * std::log(1 - random.unit()));
        if (isAccepted) {
            for (int sweep = 0; sweep < mostSweeps && !springs_.isAtRest(); ++sweep)
                springs_.sweep();
            commit();
        } else {
            table_.rollBack();
        }
        springs_.calm();
    }

private:
    void commit() {
        audit_.confirm(table_.change(), [&](MoveAudit::Measure& measure) {
            measure.noise = table_.changeError();
            for (int index = 0; const double ran : table_.shop().times(table_.stints())) {
                const Stage& stage = table_.shop().stage(index++);
                const double time = std::max(ran, stage.instant);
                measure.add(stage.power, stage.weight / time, time, stage.instant);
            }
        });
        table_.commit();
    }

    /// A new stint takes nothing away, so it is kept whenever the springs give it time.
    bool resume(int tip, Random& random) {
        return moves_.resume(tip, 1 + random.below(mostSkipped)) && springs_.sweep() > 0;
    }

    bool overtake(int tip, Random& random) {
        while (table_[tip].stage >= 0 && moves_.overtake(tip)) {
            const double luck = random.unit();
            if (luck >= chanceToFollow + chanceToGoFurther)
                return true;
            if (luck < chanceToFollow) {
                if (table_.room(tip, inJob) > table_[tip].reach || table_[tip].stage < 0)
                    return true;
                tip = otherTip(table_.facing(tip, inJob));
            }
        }
        return false;
    }

    /// Sweeps only until it is clear whether the change in energy will fall to the threshold.
    bool fallsTo(double threshold) {
        // After a leap of this size, rounding would hide the change that is left.
        constexpr double largestLeap = 1e12;
        if (!(table_.change() < largestLeap * threshold))
            return false;
        for (int sweep = 0; sweep < mostSweeps && table_.change() > threshold; ++sweep) {
            const double saved = springs_.sweep();
            if (!(table_.change() - threshold <= patience * saved))
                return false;
        }
        return table_.change() <= threshold;
    }

    Timetable table_;
    Springs springs_;
    Moves moves_;
    MoveAudit audit_;
    std::int64_t attempts_ = 0;
};

} // namespace

Stints settleSprings(const Shop& shop, const Stints& start, double tolerance, const Deadline& deadline) {
    if (deadline.passed())
        return start;
    Annealer annealer(shop, start);
    annealer.settleAll(tolerance, deadline);
    return annealer.table().energy() <= shop.energy(start) ? annealer.table().stints() : start;
}

Annealed anneal(const Shop& shop, const Stints& start, const Cooling& cooling, Random& random,
                const Deadline& deadline) {
    constexpr int attemptsPerPoll = 32;
    Annealed result{start, start, shop.energy(start)};
    if (deadline.passed())
        return result;
    Annealer annealer(shop, start);
    const auto isOver = [&] { return annealer.effort() >= cooling.effort || deadline.passed(); };
    const int attemptsPerLevel = 4 * shop.stageCount();
    for (bool isLast = false; !isLast;) {
        isLast = isOver();
        const double progress = std::min(1.0, annealer.effort() / cooling.effort);
        const double temperature = cooling.from * std::pow(cooling.to / cooling.from, progress);
        annealer.settleAll(roughness * temperature, deadline);
        if (const double energy = annealer.table().energy(); energy < result.bestEnergy) {
            result.bestEnergy = energy;
            result.best = annealer.table().stints();
        }
        for (int count = 0; count < attemptsPerLevel && (count % attemptsPerPoll != 0 || !isOver()); ++count)
            annealer.attempt(temperature, random);
    }
    result.last = annealer.table().stints();
    return result;
}

} // namespace rubato::jobshop
