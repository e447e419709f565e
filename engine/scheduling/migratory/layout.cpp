#include "engine/scheduling/migratory/schedule.h"

#include "engine/base/basics.h"
#include "engine/scheduling/migratory/open_shop.h"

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

struct PoolPiece {
    Piece piece;
    const PoolUse* use;
};

class Layout {
public:
    Layout(const MigrationRelaxation& relaxation, double negligible)
        : pools_(relaxation.pools), grid_(relaxation.grid), negligible_(negligible),
          lastProcessor_(pools_.table.ofTask.size(), -1), lastJob_(pools_.poolOf.size(), -1),
          room_(pools_.poolOf.size()) {}

    void addInterval(int interval, std::vector<Need>& needs) {
        const double length = grid_.length(interval);
        visits_.clear();
        owners_.clear();
        std::ranges::fill(room_, length);
        // Jobs that fill the interval choose first, and of those the ones that are already running.
        std::ranges::stable_sort(needs, {}, [&](const Need& need) {
            return std::pair(need.time < (1 - negligible_) * length, !isRunning(need.use->task));
        });
        for (const Need& need : needs)
            place(need, length);
        sortVisits();
        addPieces(interval, peelMatchings(visits_, length));
    }

    /// More time never costs, so every piece grows into the idle time beside it.
    std::vector<Piece> finish() {
        std::ranges::stable_sort(pieces_, {}, [](const PoolPiece& placed) {
            return std::pair(placed.piece.start, placed.piece.end);
        });
        std::vector<double> processorLimit(lastJob_.size(), infinity);
        std::vector<double> jobLimit(lastProcessor_.size(), infinity);
        for (auto placed = pieces_.rbegin(); placed != pieces_.rend(); ++placed) {
            Piece& piece = placed->piece;
            piece.end = std::min(
                {placed->use->choice.deadline, processorLimit[piece.processor], jobLimit[piece.job]});
            processorLimit[piece.processor] = jobLimit[piece.job] = piece.start;
        }
        std::ranges::fill(processorLimit, -infinity);
        std::ranges::fill(jobLimit, -infinity);
        for (auto& [piece, use] : pieces_) {
            piece.start =
                std::max({use->choice.release, processorLimit[piece.processor], jobLimit[piece.job]});
            processorLimit[piece.processor] = jobLimit[piece.job] = piece.end;
        }
        return listOf(pieces_, &PoolPiece::piece);
    }

private:
    bool isRunning(int job) const { return lastProcessor_[job] >= 0 && lastJob_[lastProcessor_[job]] == job; }

    /// Prefers the job's last processor, then the fullest that has room; failing that, it splits the time.
    void place(const Need& need, double length) {
        const int job = need.use->task;
        const double tolerance = std::max(negligible_ * std::min(length, need.total), 1e-13 * need.time);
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
        const std::vector<int> order = orderBy(sizeOf(visits_), [&](int visit) {
            return std::pair(lastJob_[visits_[visit].processor] != visits_[visit].job,
                             owners_[visit]->goesOn);
        });
        visits_ = listOf(order, [&](int visit) { return visits_[visit]; });
        owners_ = listOf(order, [&](int visit) { return owners_[visit]; });
    }

    void addPieces(int interval, const std::vector<Phase>& phases) {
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
                if (goesOn ||
                    offset - began[visit] < negligible_ * std::min(grid_.length(interval), need.total))
                    continue;
                const auto [job, processor, time] = visits_[visit];
                pieces_.push_back({{job, -1, processor, timeAt(began[visit]), timeAt(offset)}, need.use});
                lastProcessor_[job] = processor;
                lastJob_[processor] = job;
            }
        }
    }

    const PooledTable& pools_;
    const TimeGrid& grid_;
    double negligible_;
    std::vector<int> lastProcessor_;
    std::vector<int> lastJob_;
    std::vector<double> room_;
    std::vector<Visit> visits_;
    std::vector<const Need*> owners_;
    std::vector<PoolPiece> pieces_;
};

} // namespace

std::vector<Piece> layOutTimes(const MigrationRelaxation& relaxation, const std::vector<PoolUse>& uses,
                               double negligible) {
    std::vector<std::vector<Need>> needs(relaxation.grid.size());
    for (const PoolUse& use : uses) {
        const double total = sumOf(use.times);
        for (int index = 0; index < sizeOf(use.times); ++index) {
            const int interval = use.intervals.first + index;
            if (use.times[index] >
                negligible * std::min(relaxation.grid.length(interval), total / sizeOf(use.times)))
                needs[interval].push_back({&use, use.times[index], total,
                                           index + 1 < sizeOf(use.times) && use.times[index + 1] > 0});
        }
    }
    Layout layout(relaxation, negligible);
    for (int interval = 0; interval < sizeOf(needs); ++interval)
        layout.addInterval(interval, needs[interval]);
    return layout.finish();
}

} // namespace rubato::migratory
