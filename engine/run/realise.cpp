#include "engine/run/realise.h"

#include "engine/proof/checker.h"

#include <map>

namespace rubato {
namespace {

/// A task's time on one processor at mean speeds between the same two.
struct Mix {
    double time = 0;
    double work = 0;
    double firstSpeed = 0; ///< 0 until the first piece is reached.
    double secondSpeed = 0;
    double firstTimeLeft = 0;

    /// Goes on at the processor's speed if it can.
    void begin(double low, double high, double speedBefore) {
        constexpr double negligible = 1e-9; // Of the work: not worth a change of level.
        double highTime = (work - low * time) / (high - low);
        if (highTime * (high - low) < negligible * work)
            highTime = 0;
        else if ((time - highTime) * (high - low) < negligible * work)
            highTime = time;
        const bool isHighFirst = low == 0 || speedBefore >= high;
        firstSpeed = isHighFirst ? high : low;
        secondSpeed = isHighFirst ? low : high;
        firstTimeLeft = isHighFirst ? highTime : time - highTime;
        if (firstTimeLeft >= time)
            secondSpeed = firstSpeed;
    }
};

double shareDone(const ScheduleProblem& problem, const Piece& piece, double speed) {
    const std::optional<Choice> choice = problem.choice(piece);
    return choice ? (piece.end - piece.start) * speed / choice->work : 0;
}

std::vector<double> sharesDone(const ScheduleProblem& problem, std::span<const Piece> pieces) {
    std::vector<double> done(problem.taskCount(), 0);
    for (const Piece& piece : pieces)
        done[problem.taskOf(piece)] += shareDone(problem, piece, piece.speed);
    return done;
}

void append(std::vector<Piece>& pieces, const Piece& piece) {
    if (!(piece.end > piece.start && piece.speed > 0))
        return;
    if (Piece* last = pieces.empty() ? nullptr : &pieces.back();
        last && std::tie(last->job, last->operation, last->processor, last->end, last->speed) ==
                    std::tie(piece.job, piece.operation, piece.processor, piece.start, piece.speed))
        last->end = piece.end;
    else
        pieces.push_back(piece);
}

/// Mends the rounding of times wherever a speed is free to change. False if that is not enough.
bool finishesWork(const ScheduleProblem& problem, std::vector<Piece>& pieces) {
    const std::vector<double> done = sharesDone(problem, pieces);
    std::vector<double> mended(done.size(), 0);
    for (Piece& piece : pieces) {
        const Power& power = problem.powerOf(piece);
        if (power.hull().empty())
            piece.speed = std::min(piece.speed / done[problem.taskOf(piece)], power.topSpeed());
        mended[problem.taskOf(piece)] += shareDone(problem, piece, piece.speed);
    }
    for (int task = 0; task < problem.taskCount(); ++task)
        if (!problem.isFree(task) && !(std::abs(mended[task] - 1) < 0.99 * checkTolerance))
            return false;
    return true;
}

/// What is left of one core's pieces, and what it has run.
struct Lane {
    std::span<const Piece> ahead;
    std::vector<Piece> run;
};

/// `workLeft` gives a reference to what the piece's task has left to do on its processor.
void followFastest(std::vector<Lane>& lanes, const auto& workLeft) {
    for (double now = -infinity, next = 0; now < infinity; now = next) {
        double speed = 0;
        next = infinity;
        for (auto& [ahead, run] : lanes) {
            while (!ahead.empty() && (ahead.front().end <= now || workLeft(ahead.front()) <= 0))
                ahead = ahead.subspan(1);
            if (!ahead.empty() && ahead.front().start <= now)
                speed = std::max(speed, ahead.front().speed);
        }
        const auto endOf = [&](const Piece& piece) {
            constexpr double negligible = 1e-10; // Of the piece: not worth ending before it.
            const double done = std::max(now + workLeft(piece) / speed, std::nextafter(now, infinity));
            return done < piece.end - negligible * (piece.end - piece.start) ? done : piece.end;
        };
        for (const auto& [ahead, run] : lanes)
            if (!ahead.empty())
                next = std::min(next, ahead.front().start > now ? ahead.front().start : endOf(ahead.front()));
        for (auto& [ahead, run] : lanes) {
            if (ahead.empty() || ahead.front().start > now)
                continue;
            const Piece& piece = ahead.front();
            const bool endsEarly = next == endOf(piece) && next < piece.end;
            workLeft(piece) = endsEarly ? 0 : workLeft(piece) - (next - now) * speed;
            append(run, {piece.job, piece.operation, piece.processor, now, next, speed});
        }
    }
}

} // namespace

std::optional<std::vector<Piece>> obeyClocks(const ScheduleProblem& problem, std::vector<Piece> pieces) {
    std::ranges::sort(pieces, {}, [](const Piece& piece) { return std::pair(piece.processor, piece.start); });
    std::map<std::pair<int, int>, double> works;
    const auto workLeft = [&](const Piece& piece) -> double& {
        return works[{problem.taskOf(piece), piece.processor}];
    };
    const std::vector<double> done = sharesDone(problem, pieces);
    for (const Piece& piece : pieces)
        workLeft(piece) +=
            (piece.end - piece.start) * piece.speed / std::max(1.0, done[problem.taskOf(piece)]);
    std::vector<Piece> obeying;
    for (const std::vector<int>& clock : problem.clocks()) {
        std::vector<Lane> lanes = listOf(clock, [&](int core) {
            return Lane{std::ranges::equal_range(pieces, core, {}, &Piece::processor)};
        });
        followFastest(lanes, workLeft);
        for (const Lane& lane : lanes)
            obeying.insert(obeying.end(), lane.run.begin(), lane.run.end());
    }
    std::ranges::stable_sort(obeying, {}, &Piece::processor);
    return finishesWork(problem, obeying) ? std::optional(std::move(obeying)) : std::nullopt;
}

std::optional<Overload> overloadOf(const ScheduleProblem& problem, std::span<const Piece> pieces) {
    const auto factorOf = [&](const Piece& piece) { return piece.speed / problem.powerOf(piece).topSpeed(); };
    std::vector<double> undone(problem.taskCount(), 0);
    for (const Piece& piece : pieces)
        if (factorOf(piece) > 1)
            undone[problem.taskOf(piece)] +=
                shareDone(problem, piece, piece.speed - problem.powerOf(piece).topSpeed());
    const Piece* worst = nullptr;
    for (const Piece& piece : pieces)
        if (undone[problem.taskOf(piece)] > 2 * Power::topSlack &&
            (!worst || factorOf(piece) > factorOf(*worst) * (1 + 1e-9)))
            worst = &piece;
    if (!worst)
        return std::nullopt;

    Overload overload{{}, worst->start, worst->start, worst->processor, factorOf(*worst)};
    for (const Piece& piece : pieces.subspan(worst - pieces.data())) {
        if (piece.processor != worst->processor || factorOf(piece) < overload.factor * (1 - 1e-6) ||
            piece.start - overload.end > 1e-9 * (piece.end - overload.start))
            break;
        overload.jobs.push_back(piece.job);
        overload.end = piece.end;
    }
    sortUnique(overload.jobs);
    return overload;
}

std::optional<std::vector<Piece>> realise(const ScheduleProblem& problem, std::span<const Piece> pieces) {
    if (problem.isPlain())
        return std::vector(pieces.begin(), pieces.end());
    if (overloadOf(problem, pieces))
        return std::nullopt;
    std::map<std::tuple<int, int, double>, Mix> mixes;
    const auto mixOf = [&](const Piece& piece, double high) -> Mix& {
        return mixes[{piece.processor, problem.taskOf(piece), high}];
    };
    for (const Piece& piece : pieces) {
        if (const auto [low, high] = problem.powerOf(piece).mixFor(piece.speed); low < high) {
            Mix& mix = mixOf(piece, high);
            mix.time += piece.end - piece.start;
            mix.work += (piece.end - piece.start) * std::min(piece.speed, high);
        }
    }
    std::vector<Piece> real;
    for (const Piece& piece : pieces) {
        const Power& power = problem.powerOf(piece);
        const auto [low, high] = power.mixFor(piece.speed);
        Piece first = piece;
        Piece second = piece;
        first.speed = high;
        if (low < high) {
            Mix& mix = mixOf(piece, high);
            if (mix.firstSpeed == 0)
                mix.begin(low, high, real.empty() ? 0 : real.back().speed);
            first.end = std::clamp(piece.start + mix.firstTimeLeft, piece.start, piece.end);
            // A formula's speed is mended below, and may only fall if it is the top speed.
            if (power.hull().empty() && mix.firstTimeLeft > 0)
                first.end = std::nextafter(first.end, piece.end);
            mix.firstTimeLeft -= piece.end - piece.start;
            first.speed = mix.firstSpeed;
            second.speed = mix.secondSpeed;
        }
        second.start = first.end;
        append(real, first);
        append(real, second);
    }
    return finishesWork(problem, real) ? std::optional(std::move(real)) : std::nullopt;
}

} // namespace rubato
