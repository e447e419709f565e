#include "engine/scheduling/migratory/layout.h"

#include "engine/base/basics.h"
#include "engine/scheduling/migratory/open_shop.h"

#include <numeric>
#include <tuple>
#include <utility>

namespace rubato::migratory {
namespace {

/// What one use asks of one interval.
struct Need {
    const PoolUse* use;
    double time;
    double total; ///< Of the use, in all intervals.
    bool goesOn;  ///< It has time in the next interval too.
};

struct Stint {
    Piece piece;
    const PoolUse* use;
};

class Timetable {
public:
    Timetable(const MigrationRelaxation& relaxation, double dust)
        : pools_(relaxation.pools), grid_(relaxation.grid), dust_(dust),
          lastProcessor_(pools_.table.ofTask.size(), -1), lastJob_(pools_.poolOf.size(), -1),
          room_(pools_.poolOf.size()) {}

    void addInterval(int interval, std::vector<Need>& needs) {
        const double length = grid_.length(interval);
        visits_.clear();
        owners_.clear();
        std::ranges::fill(room_, length);
        // Jobs that fill the interval choose first, and of those the ones that are already running.
        std::ranges::stable_sort(needs, {}, [&](const Need& need) {
            return std::pair(need.time < (1 - dust_) * length, !isRunning(need.use->task));
        });
        for (const Need& need : needs)
            seat(need, length);
        sortVisits();
        addStints(interval, peelMatchings(visits_, length));
    }

    /// More time never costs, so every piece grows into the idle time beside it.
    std::vector<Piece> finish() {
        std::ranges::stable_sort(
            stints_, {}, [](const Stint& stint) { return std::pair(stint.piece.start, stint.piece.end); });
        std::vector<double> processorLimit(lastJob_.size(), infinity);
        std::vector<double> jobLimit(lastProcessor_.size(), infinity);
        for (auto stint = stints_.rbegin(); stint != stints_.rend(); ++stint) {
            Piece& piece = stint->piece;
            piece.end =
                std::min({stint->use->choice.deadline, processorLimit[piece.processor], jobLimit[piece.job]});
            processorLimit[piece.processor] = jobLimit[piece.job] = piece.start;
        }
        std::ranges::fill(processorLimit, -infinity);
        std::ranges::fill(jobLimit, -infinity);
        std::vector<Piece> pieces;
        for (auto& [piece, use] : stints_) {
            piece.start =
                std::max({use->choice.release, processorLimit[piece.processor], jobLimit[piece.job]});
            processorLimit[piece.processor] = jobLimit[piece.job] = piece.end;
            pieces.push_back(piece);
        }
        return pieces;
    }

private:
    bool isRunning(int job) const { return lastProcessor_[job] >= 0 && lastJob_[lastProcessor_[job]] == job; }

    /// Prefers the job's last processor, then the fullest that has room; failing that, it splits the time.
    void seat(const Need& need, double length) {
        const int job = need.use->task;
        const double tolerance = std::max(dust_ * std::min(length, need.total), 1e-13 * need.time);
        for (double left = need.time; left > 0;) {
            const auto rank = [&](int processor) {
                const bool fits = room_[processor] >= left - tolerance && room_[processor] > 0;
                return std::tuple(!fits, !fits || processor != lastProcessor_[job],
                                  fits ? room_[processor] : -room_[processor]);
            };
            const int processor = std::ranges::min(pools_.members[need.use->choice.processor], {}, rank);
            const double time = room_[processor] > 0 ? std::min(left, room_[processor]) : left;
            visits_.push_back({job, processor, time});
            owners_.push_back(&need);
            room_[processor] -= time;
            left = left - time > tolerance ? left - time : 0;
        }
    }

    /// What is running goes first, and what goes on into the next interval last, so that pieces join up.
    void sortVisits() {
        std::vector<int> order(visits_.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {}, [&](int visit) {
            return std::pair(lastJob_[visits_[visit].processor] != visits_[visit].job,
                             owners_[visit]->goesOn);
        });
        const std::vector<Visit> visits = visits_;
        const std::vector<const Need*> owners = owners_;
        for (int index = 0; index < sizeOf(order); ++index) {
            visits_[index] = visits[order[index]];
            owners_[index] = owners[order[index]];
        }
    }

    void addStints(int interval, const std::vector<Phase>& phases) {
        const auto timeAt = [&](double offset) {
            return std::min(grid_.start(interval) + offset, grid_.end(interval));
        };
        std::vector<int> lastPhase(visits_.size(), -2);
        std::vector<double> began(visits_.size());
        double offset = 0;
        for (int index = 0; index < sizeOf(phases); ++index) {
            for (const int visit : phases[index].visits)
                if (std::exchange(lastPhase[visit], index) != index - 1)
                    began[visit] = offset;
            offset += phases[index].length;
            for (const int visit : phases[index].visits) {
                const bool goesOn =
                    index + 1 < sizeOf(phases) && std::ranges::binary_search(phases[index + 1].visits, visit);
                const Need& need = *owners_[visit];
                if (goesOn || offset - began[visit] < dust_ * std::min(grid_.length(interval), need.total))
                    continue;
                const auto [job, processor, time] = visits_[visit];
                stints_.push_back({{job, -1, processor, timeAt(began[visit]), timeAt(offset)}, need.use});
                lastProcessor_[job] = processor;
                lastJob_[processor] = job;
            }
        }
    }

    const PooledTable& pools_;
    const TimeGrid& grid_;
    double dust_;
    std::vector<int> lastProcessor_;
    std::vector<int> lastJob_;
    std::vector<double> room_;
    std::vector<Visit> visits_;
    std::vector<const Need*> owners_;
    std::vector<Stint> stints_;
};

} // namespace

std::vector<Piece> layOutTimes(const MigrationRelaxation& relaxation, const std::vector<PoolUse>& uses,
                               double dust) {
    std::vector<std::vector<Need>> needs(relaxation.grid.size());
    for (const PoolUse& use : uses) {
        const double total = std::accumulate(use.times.begin(), use.times.end(), 0.0);
        for (int index = 0; index < sizeOf(use.times); ++index) {
            const int interval = use.intervals.first + index;
            if (use.times[index] >
                dust * std::min(relaxation.grid.length(interval), total / sizeOf(use.times)))
                needs[interval].push_back({&use, use.times[index], total,
                                           index + 1 < sizeOf(use.times) && use.times[index + 1] > 0});
        }
    }
    Timetable timetable(relaxation, dust);
    for (int interval = 0; interval < sizeOf(needs); ++interval)
        timetable.addInterval(interval, needs[interval]);
    return timetable.finish();
}

} // namespace rubato::migratory
