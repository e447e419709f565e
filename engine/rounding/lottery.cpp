#include "engine/rounding/lottery.h"

#include "engine/base/basics.h"
#include "engine/run/realise.h"
#include "engine/run/settle.h"

#include <algorithm>
#include <atomic>

namespace rubato {
namespace {

template <class Visit>
void forEachLoad(const Lottery& lottery, const Draw& draw, const Visit& visit) {
    for (int job = 0; job < sizeOf(draw); ++job)
        if (draw[job] >= 0)
            for (const Load& load : lottery.ofJob[job][draw[job]].loads)
                visit(load);
}

std::vector<double> cellWeights(const Lottery& lottery, const Draw& draw) {
    std::vector<double> weights(lottery.cells.size(), 0);
    forEachLoad(lottery, draw, [&](const Load& load) { weights[load.cell] += load.weight; });
    return weights;
}

/// Counts how often each configuration is drawn, from any thread.
class Tally {
public:
    explicit Tally(const Lottery& lottery) : lottery_(lottery) {
        for (const std::vector<Configuration>& configurations : lottery.ofJob)
            counts_.emplace_back(configurations.size());
    }

    void add(const Draw& draw) {
        ++draws_;
        for (int job = 0; job < sizeOf(draw); ++job)
            if (counts_[job].size() > 1)
                counts_[job][draw[job]].fetch_add(1, std::memory_order_relaxed);
    }

    std::vector<Chance> chances() const {
        std::vector<Chance> all;
        for (int job = 0; job < sizeOf(counts_); ++job) {
            const int first = sizeOf(all);
            for (int index = 0; const Configuration& configuration : lottery_.ofJob[job]) {
                const bool isProcessor = configuration.label.empty() && !configuration.loads.empty();
                const int processor = isProcessor ? lottery_.processorOf(configuration) : -1;
                auto same = std::find_if(all.begin() + first, all.end(), [&](const Chance& chance) {
                    return chance.processor == processor && chance.label == configuration.label;
                });
                if (same == all.end())
                    same = all.insert(same, Chance{job, processor, configuration.label});
                same->chance += configuration.chance;
                same->drawn += counts_[job].size() > 1 ? 1.0 * counts_[job][index++] / draws_ : 1;
            }
        }
        return all;
    }

private:
    const Lottery& lottery_;
    std::vector<std::vector<std::atomic<int>>> counts_;
    std::atomic<int> draws_ = 0;
};

Draw drawAgain(const Lottery& lottery, std::uint64_t seed, int index) {
    Random random = randomForDraw(seed, index);
    return drawFrom(lottery, random);
}

/// By going through all outcomes. Empty if they are too many, or one exceeds a top speed.
std::optional<double> expectedEnergy(const ScheduleProblem& problem, const Lottery& lottery,
                                     const Merge& merge) {
    constexpr double mostEffort = 50'000; // About that of a small instance's usual draws.
    double effort = sizeOf(lottery.cells) + sizeOf(lottery.ofJob);
    for (const std::vector<Configuration>& configurations : lottery.ofJob)
        effort *= std::max(1, sizeOf(configurations));
    if (effort > mostEffort)
        return std::nullopt;
    Draw draw = listOf(lottery.ofJob, [](const auto& own) { return own.empty() ? -1 : 0; });
    const auto advance = [&] {
        for (int job = 0; job < sizeOf(draw); ++job) {
            if (draw[job] + 1 < sizeOf(lottery.ofJob[job])) {
                ++draw[job];
                return true;
            }
            draw[job] = std::min(draw[job], 0);
        }
        return false;
    };
    double expectation = 0;
    do {
        double chance = 1;
        for (int job = 0; job < sizeOf(draw); ++job)
            chance *= draw[job] < 0 ? 1 : lottery.ofJob[job][draw[job]].chance;
        const DrawCost cost = merge.cost(problem, lottery, draw);
        if (!cost.fits || !std::isfinite(cost.energy))
            return std::nullopt;
        expectation += chance * cost.energy;
    } while (advance());
    return expectation;
}

} // namespace

int Lottery::addCells(int processor, const TimeGrid& grid) {
    for (int cell = 0; cell < grid.size(); ++cell)
        cells.push_back({processor, grid.start(cell), grid.end(cell)});
    return sizeOf(cells) - grid.size();
}

Draw drawFrom(const Lottery& lottery, Random& random) {
    return listOf(lottery.ofJob, [&](const std::vector<Configuration>& own) {
        const auto drawn = outcomeAt(random.unit(), own, &Configuration::chance);
        return own.empty() ? -1 : static_cast<int>(drawn - own.begin());
    });
}

DrawCost mergedCost(const ScheduleProblem& problem, const Lottery& lottery, const Draw& draw) {
    const std::vector<double> weights = cellWeights(lottery, draw);
    DrawCost cost;
    for (int index = 0; const Cell& cell : lottery.cells) {
        const Power& power = problem.power(cell.processor);
        const double weight = weights[index++];
        cost.energy += power.energy(weight, cell.end - cell.start);
        cost.fits = cost.fits && power.reaches(weight / (cell.end - cell.start));
    }
    return cost;
}

std::vector<Piece> mergedPieces(const ScheduleProblem& problem, const Lottery& lottery, const Draw& draw) {
    std::vector<std::pair<double, Load>> byDeadline;
    forEachLoad(lottery, draw, [&](const Load& load) {
        if (load.weight > 0)
            byDeadline.emplace_back(problem.choice(load.task, lottery.cells[load.cell].processor)->deadline,
                                    load);
    });
    std::ranges::stable_sort(byDeadline, {}, &std::pair<double, Load>::first);

    const std::vector<double> weights = cellWeights(lottery, draw);
    std::vector<double> done(weights.size(), 0);
    std::vector<Piece> pieces;
    pieces.reserve(byDeadline.size());
    for (const auto& [deadline, load] : byDeadline) {
        const Cell& cell = lottery.cells[load.cell];
        const double total = weights[load.cell];
        const double start = std::lerp(cell.start, cell.end, std::min(done[load.cell] / total, 1.0));
        done[load.cell] += load.weight;
        const double end = std::lerp(cell.start, cell.end, std::min(done[load.cell] / total, 1.0));
        pieces.push_back(
            problem.piece(load.task, cell.processor, start, end, total / (cell.end - cell.start)));
    }
    return pieces;
}

std::vector<Draw> roundLottery(Run& run, const std::shared_ptr<const Lottery>& lottery, int wanted,
                               const Merge& merge) {
    const ScheduleProblem& problem = *run.schedule();
    const std::uint64_t seed = run.options().seed;
    Tally tally(*lottery);
    const Draws draws = drawSamples(run, [&](Random& random) {
        const Draw draw = drawFrom(*lottery, random);
        tally.add(draw);
        return merge.cost(problem, *lottery, draw);
    });

    const std::vector<int>& order = draws.cheapestFirst;
    std::vector<Draw> cheapest;
    for (int rank = 0; rank < sizeOf(order) && sizeOf(cheapest) < std::max(wanted, 1); ++rank)
        if (rank == 0 || draws.costs[order[rank]].energy != draws.costs[order[rank - 1]].energy)
            cheapest.push_back(drawAgain(*lottery, seed, order[rank]));

    run.insight().chances = tally.chances();
    run.insight().expectation = expectedEnergy(problem, *lottery, merge);
    run.insight().lottery = lottery;
    const auto sampleOf = [problem = run.schedule(), lottery, seed, costOf = merge.cost,
                           piecesOf = merge.pieces](int index) {
        const Draw draw = drawAgain(*lottery, seed, index);
        Sample sample = unmergedSample(*problem, *lottery, draw);
        const std::vector<Piece> pieces = settle(*problem, piecesOf(*problem, *lottery, draw));
        sample.merged = {realise(*problem, pieces).value_or(pieces)};
        const DrawCost cost = costOf(*problem, *lottery, draw);
        sample.energy = cost.energy;
        sample.fits = cost.fits;
        return sample;
    };
    run.insight().redraw = [sampleOf, listed = draws.listed, made = sizeOf(draws.costs)](int index) {
        return sampleOf(index < sizeOf(listed) ? listed[index] : made + index - sizeOf(listed));
    };
    if (run.recordsSteps())
        recordLotterySteps(run, *lottery, cheapest.front(), sampleOf(order.front()));
    if (draws.costs[order.front()].energy < run.energy() || !run.hasSolution()) {
        std::vector<Piece> pieces = merge.pieces(problem, *lottery, cheapest.front());
        run.offer(merge.beforeOffer ? merge.beforeOffer(pieces) : std::move(pieces));
    }
    return cheapest;
}

} // namespace rubato
