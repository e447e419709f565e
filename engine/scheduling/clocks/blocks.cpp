#include "engine/scheduling/clocks/blocks.h"

#include "engine/scheduling/clocks/clock_program.h"

#include <map>

namespace rubato::clocks {
namespace {

/// More let the program move work further, and make it slower for each piece.
constexpr int piecesInBlock = 100;

double energyOf(const ScheduleProblem& problem, const std::vector<Piece>& pieces) {
    return sumOf(pieces, [&](const Piece& piece) { return problem.energy(piece); });
}

/// The pieces lie between the two times. Returns better ones, or the same.
std::vector<Piece> refined(const Run& run, const std::vector<Piece>& pieces, double start, double end,
                           std::span<const double> prices, Effort& effort) {
    const ScheduleProblem& problem = *run.schedule();
    struct Part {
        int position = 0;
        int processor = 0;
        double share = 0;
    };
    std::map<int, Part> parts;
    std::vector<Piece> renumbered = pieces;
    for (Piece& piece : renumbered) {
        Part& part = parts.try_emplace(piece.job, Part{sizeOf(parts), piece.processor}).first->second;
        part.share += (piece.end - piece.start) * piece.speed / problem.choice(piece)->work;
        piece.job = part.position;
    }
    ChoiceTable table{problem.powers(), std::vector<std::vector<Choice>>(parts.size())};
    std::vector<double> guess(parts.size());
    std::vector<int> jobs(parts.size());
    for (const auto& [job, part] : parts) {
        jobs[part.position] = job;
        guess[part.position] = prices[job] * part.share;
        for (const auto& [processor, release, deadline, work, weight] : problem.choices(job))
            if (run.variant() == Variant::Migratory || processor == part.processor)
                table.ofTask[part.position].push_back({processor, std::clamp(release, start, end),
                                                       std::clamp(deadline, start, end), work * part.share,
                                                       weight * part.share});
    }
    std::vector<Piece> better =
        solveClockProgram(run, table, renumbered, guess, run.options().epsilon / 5, infinity, effort).pieces;
    for (Piece& piece : better)
        piece.job = jobs[piece.job];
    return better.empty() || energyOf(problem, better) >= energyOf(problem, pieces) ? pieces : better;
}

} // namespace

void refineInBlocks(Run& run, std::span<const double> prices, Effort effort) {
    const ScheduleProblem& problem = *run.schedule();
    std::vector<Piece> ahead = run.best().pieces;
    std::ranges::stable_sort(ahead, std::greater(), &Piece::start);
    std::vector<Piece> behind;
    double energy = run.energy();
    while (!ahead.empty() && !effort.isOver() && run.bound() < run.boundNeededFor(energy)) {
        const double start = ahead.back().start;
        const auto last = std::ranges::upper_bound(ahead.rbegin() + std::min(piecesInBlock, sizeOf(ahead)),
                                                   ahead.rend(), start, {}, &Piece::start);
        const double end = last == ahead.rend() ? problem.horizon().second : last->start;
        std::vector<Piece> block;
        for (; !ahead.empty() && ahead.back().start < end; ahead.pop_back())
            block.push_back(ahead.back());
        for (Piece& piece : block) {
            if (piece.end > end) {
                ahead.emplace_back(piece).start = end;
                piece.end = end;
            }
        }
        if (block.empty())
            break;
        const std::vector<Piece> better = refined(run, block, start, end, prices, effort);
        energy += energyOf(problem, better) - energyOf(problem, block);
        behind.insert(behind.end(), better.begin(), better.end());
    }
    behind.insert(behind.end(), ahead.begin(), ahead.end());
    run.offerOnClocks(std::move(behind));
}

} // namespace rubato::clocks
