#include "engine/scheduling/jobshop/search/annealing.h"

#include "engine/run/move_audit.h"
#include "engine/scheduling/jobshop/search/moves.h"

namespace rubato::jobshop {
namespace {

/// The tolerance of the descent: finer judges a move better, and coarser judges more moves.
constexpr double tolerancePerTemperature = 0.05;
/// The savings of the sweeps fall off fast, so all later ones are guessed to be this many times the last.
/// More gives up on fewer good moves, and spends more sweeps on bad ones.
constexpr double laterSavings = 1.5;
constexpr int mostSweeps = 30;

constexpr double chanceToResume = 0.35;
constexpr int mostSkipped = 4;
/// After overtaking, the job's next segment does so too: two jobs often meet on several processors in a row.
constexpr double chanceToFollow = 0.35;
constexpr double chanceToGoFurther = 0.15;

class Annealer {
public:
    Annealer(const Shop& shop, const Segments& start)
        : schedule_(shop, start), descent_(schedule_), moves_(schedule_, descent_) {
        commit();
    }

    const LinkedSchedule& schedule() const { return schedule_; }
    double effort() const { return static_cast<double>(schedule_.effort() + descent_.effort() + attempts_); }

    void descendEverywhere(double tolerance, const Deadline& deadline) {
        descent_.setTolerance(tolerance);
        descent_.activateAll();
        for (int sweep = 0; sweep < mostSweeps && !descent_.hasConverged() && !deadline.passed(); ++sweep) {
            descent_.sweep();
            commit();
        }
        descent_.deactivateAll();
    }

    void attempt(double temperature, Random& random) {
        ++attempts_;
        const int endpoint = 2 + random.below(schedule_.endpointCount() - 2);
        if (schedule_[endpoint].operation < 0)
            return;
        const bool isAccepted =
            random.unit() < chanceToResume
                ? resume(endpoint, random)
                : overtake(endpoint, random) && fallsTo(-temperature * std::log(1 - random.unit()));
        if (isAccepted) {
            for (int sweep = 0; sweep < mostSweeps && !descent_.hasConverged(); ++sweep)
                descent_.sweep();
            commit();
        } else {
            schedule_.rollBack();
        }
        descent_.deactivateAll();
    }

private:
    void commit() {
        audit_.confirm(schedule_.change(), [&](MoveAudit::Measure& measure) {
            measure.noise = schedule_.changeError();
            for (int index = 0; const double ran : schedule_.shop().times(schedule_.segments())) {
                const ShopOperation& operation = schedule_.shop().operation(index++);
                const double time = std::max(ran, operation.instant);
                const Timing timing(operation, time);
                measure.add(timing.energy, timing.energy / time + timing.timePrice, operation.instant);
            }
        });
        schedule_.commit();
    }

    /// A new segment takes nothing away, so it is kept whenever the descent gives it time.
    bool resume(int endpoint, Random& random) {
        return moves_.resume(endpoint, 1 + random.below(mostSkipped)) && descent_.sweep() > 0;
    }

    bool overtake(int endpoint, Random& random) {
        while (schedule_[endpoint].operation >= 0 && moves_.overtake(endpoint)) {
            const double drawn = random.unit();
            if (drawn >= chanceToFollow + chanceToGoFurther)
                return true;
            if (drawn < chanceToFollow) {
                if (schedule_.room(endpoint, inJob) > schedule_[endpoint].position ||
                    schedule_[endpoint].operation < 0)
                    return true;
                endpoint = otherEnd(schedule_.facing(endpoint, inJob));
            }
        }
        return false;
    }

    /// Metropolis's test with the threshold drawn first: the descent stops once its outcome is clear.
    bool fallsTo(double threshold) {
        // After a leap of this size, rounding would hide the change that is left.
        constexpr double largestLeap = 1e12;
        if (!(schedule_.change() < largestLeap * threshold))
            return false;
        for (int sweep = 0; sweep < mostSweeps && schedule_.change() > threshold; ++sweep) {
            const double saved = descent_.sweep();
            if (!(schedule_.change() - threshold <= laterSavings * saved))
                return false;
        }
        return schedule_.change() <= threshold;
    }

    LinkedSchedule schedule_;
    BlockDescent descent_;
    Moves moves_;
    MoveAudit audit_;
    std::int64_t attempts_ = 0;
};

} // namespace

Segments descendOnTimes(const Shop& shop, const Segments& start, double tolerance, const Deadline& deadline) {
    if (deadline.passed())
        return start;
    Annealer annealer(shop, start);
    annealer.descendEverywhere(tolerance, deadline);
    return annealer.schedule().energy() <= shop.energy(start) ? annealer.schedule().segments() : start;
}

Annealed anneal(const Shop& shop, const Segments& start, const Cooling& cooling, Random& random,
                const Deadline& deadline) {
    constexpr int attemptsPerPoll = 32;
    Annealed result{start, start, shop.energy(start)};
    if (deadline.passed())
        return result;
    Annealer annealer(shop, start);
    const auto isOver = [&] { return annealer.effort() >= cooling.effort || deadline.passed(); };
    const int attemptsPerLevel = 4 * shop.operationCount();
    for (bool isLast = false; !isLast;) {
        isLast = isOver();
        const double progress = std::min(1.0, annealer.effort() / cooling.effort);
        const double temperature = cooling.from * std::pow(cooling.to / cooling.from, progress);
        annealer.descendEverywhere(tolerancePerTemperature * temperature, deadline);
        if (const double energy = annealer.schedule().energy(); energy < result.bestEnergy) {
            result.bestEnergy = energy;
            result.best = annealer.schedule().segments();
        }
        for (int count = 0; count < attemptsPerLevel && (count % attemptsPerPoll != 0 || !isOver()); ++count)
            annealer.attempt(temperature, random);
    }
    result.last = annealer.schedule().segments();
    return result;
}

} // namespace rubato::jobshop
