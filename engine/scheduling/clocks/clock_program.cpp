#include "engine/scheduling/clocks/clock_program.h"

#include "engine/proof/clock_matching.h"
#include "engine/scheduling/relaxation/configuration_master.h"

namespace rubato::clocks {
namespace {

/// The program's own prices jump about, so columns are sought this far toward the best ones so far.
constexpr double smoothing = 0.7;

double weightRateOf(const Piece& piece, const Choice& choice) {
    return piece.speed * choice.weight / choice.work;
}

/// One for each stretch of time in which nothing changes.
std::vector<SpeedConfiguration> configurationsOf(const ChoiceTable& table, const TimeGrid& intervals,
                                                 std::span<const Piece> pieces) {
    std::vector<double> times = intervals.times();
    for (const Piece& piece : pieces)
        times.insert(times.end(), {piece.start, piece.end});
    const TimeGrid cells(std::move(times));
    std::vector<SpeedConfiguration> all(cells.size());
    for (const Piece& piece : pieces) {
        const Choice& choice =
            *std::ranges::find(table.ofTask[piece.job], piece.processor, &Choice::processor);
        const CellRange own = cells.between(piece.start, piece.end);
        for (int cell = own.first; cell < own.end; ++cell) {
            if (cells.start(cell) < choice.release || cells.end(cell) > choice.deadline)
                continue;
            all[cell].interval =
                static_cast<int>(std::ranges::upper_bound(intervals.times(), cells.start(cell)) -
                                 intervals.times().begin()) -
                1;
            all[cell].runners.push_back({piece.job, &choice, weightRateOf(piece, choice)});
        }
    }
    std::erase_if(all, [](const SpeedConfiguration& configuration) { return configuration.runners.empty(); });
    return all;
}

std::vector<Piece> piecesOf(const ScheduleProblem& problem, const TimeGrid& intervals,
                            std::vector<ConfigurationMaster::Use> uses) {
    // Configurations with the same jobs become neighbours, so that their pieces join.
    std::ranges::sort(uses, {}, [](const ConfigurationMaster::Use& use) {
        return listOf(use.configuration->runners, [](const Runner& runner) {
            return std::tuple(runner.choice->processor, runner.job, -runner.speed);
        });
    });
    std::vector<double> filled(intervals.size(), 0);
    std::vector<Piece> pieces;
    for (const auto& [configuration, share] : uses) {
        const int interval = configuration->interval;
        const auto timeAt = [&](double done) {
            constexpr double negligible = 1e-11;
            return done > 1 - negligible ? intervals.end(interval)
                                         : intervals.start(interval) + done * intervals.length(interval);
        };
        const double start = timeAt(filled[interval]);
        const double end = timeAt(filled[interval] += share);
        for (const Runner& runner : configuration->runners)
            if (start < end)
                pieces.push_back(
                    problem.piece(runner.job, runner.choice->processor, start, end, runner.speed));
    }
    return pieces;
}

class ClockProgram {
public:
    ClockProgram(const ScheduleProblem& problem, const ChoiceTable& table, std::span<const Piece> start,
                 Effort& effort)
        : problem_(problem), intervals_(table), alive_(intervals_.size()), effort_(effort),
          master_(table, intervals_, configurationsOf(table, intervals_, start),
                  sumOf(start, [&](const Piece& piece) { return problem.energy(piece); })) {
        for (int job = 0; job < sizeOf(table.ofTask); ++job)
            for (const Choice& choice : table.ofTask[job])
                for (auto [interval, end] = intervals_.windowOf(choice); interval < end; ++interval)
                    alive_[interval].push_back({job, &choice});
    }

    ClockSolution solve(const Deadline& deadline, std::vector<double> guess, double accuracy, double enough) {
        best_ = {.prices = std::move(guess), .bound = -infinity};
        const auto addColumns = [&](double towardBest) {
            return priceOut(listOf(indicesBelow(sizeOf(best_.prices)), [&](int job) {
                return std::lerp(std::max(0.0, master_.price(job)), best_.prices[job], towardBest);
            }));
        };
        for (bool isFirst = true; !effort_.isOver() && master_.solve(deadline); isFirst = false) {
            effort_.spend(effortOfRound(sizeOf(best_.prices) + intervals_.size()));
            const bool hasColumns = (isFirst && addColumns(1)) || addColumns(smoothing) || addColumns(0);
            if (!hasColumns || best_.bound >= std::min(enough, master_.energy() / (1 + accuracy)))
                break;
        }
        best_.pieces = piecesOf(problem_, intervals_, master_.uses());
        return std::move(best_);
    }

private:
    /// Whether any interval's best configuration at these prices is of use.
    bool priceOut(std::vector<double> prices) {
        bool isUseful = false;
        double bound = sumOf(prices);
        for (int interval = 0; interval < intervals_.size(); ++interval) {
            const auto bids = listOf(alive_[interval], [&](const Runner& runner) {
                return Bid{runner.job, runner.choice->processor, prices[runner.job] / runner.choice->weight};
            });
            const ClockMatching matching = bestClockMatching(problem_, bids);
            bound -= intervals_.length(interval) * matching.mostEarned;
            effort_.spend(matching.matchings * (1 + 0.05 * sizeOf(bids)));
            SpeedConfiguration configuration{interval};
            for (const auto& [bid, speed] : matching.accepted)
                configuration.runners.push_back({bids[bid].job, alive_[interval][bid].choice, speed});
            std::ranges::sort(configuration.runners, {},
                              [](const Runner& runner) { return runner.choice->processor; });
            const bool isEndless = std::ranges::any_of(
                configuration.runners, [](const Runner& runner) { return runner.speed == infinity; });
            isUseful |= !isEndless && master_.addIfUseful(std::move(configuration));
        }
        if (bound > best_.bound)
            best_ = {.prices = std::move(prices), .bound = bound};
        return isUseful;
    }

    const ScheduleProblem& problem_;
    TimeGrid intervals_;
    std::vector<std::vector<Runner>> alive_; ///< In each interval, without a speed.
    Effort& effort_;
    ConfigurationMaster master_;
    ClockSolution best_;
};

} // namespace

double effortOfRound(int rows) {
    return 100 + 0.1 * rows * rows;
}

ClockSolution solveClockProgram(const Run& run, const ChoiceTable& table, std::span<const Piece> start,
                                std::vector<double> guess, double accuracy, double enough, Effort& effort) {
    return ClockProgram(*run.schedule(), table, start, effort)
        .solve(run.deadline(), std::move(guess), accuracy, enough);
}

} // namespace rubato::clocks
