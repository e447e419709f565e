#include "engine/run/run.h"

#include "engine/base/basics.h"
#include "engine/base/text.h"
#include "engine/model/limits.h"
#include "engine/model/tasks.h"
#include "engine/proof/checker.h"
#include "engine/run/realise.h"
#include "engine/run/settle.h"

#include <algorithm>
#include <thread>

namespace rubato {
namespace {

int threadCount(const SolveOptions& options) {
    const int cores = std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
    return options.threads > 0 ? std::min(options.threads, 4 * cores) : cores;
}

/// With no prices, each job is proven to need what it needs alone, if its variant has time prices.
Certificate withoutPrices(Variant variant) {
    if (variant == Variant::Routing)
        return {.type = CertificateType::EdgePrices};
    const bool hasCheapTimePrices = variant == Variant::NonMigratory || variant == Variant::NonPreemptive;
    return {.type = hasCheapTimePrices ? CertificateType::TimePrices : CertificateType::WorkPrices};
}

} // namespace

Run::Run(const Instance& instance, const SolveOptions& options, SolveControl control, Guidance guidance)
    : instance_(instance), options_(options), control_(std::move(control)), guidance_(std::move(guidance)),
      deadline_(options.timeLimit, control_.cancel), threads_(threadCount(options)),
      best_{.variant = *options.variant,
            .method = options.method,
            .epsilon = options.epsilon,
            .seed = options.seed,
            .energy = infinity,
            .certificate = withoutPrices(*options.variant)} {
    if (variant() == Variant::Partitioned)
        tasks_ = std::make_unique<PlanProblem>(instance);
    if (instance.kind == Kind::Network)
        network_ = std::make_shared<NetworkProblem>(instance);
    else if (tasks_)
        schedule_ = std::make_shared<ScheduleProblem>(steadyStateOf(instance));
    else
        schedule_ = std::make_shared<ScheduleProblem>(instance);
}

double Run::offer(std::vector<Piece> pieces) {
    pieces = settle(*schedule_, std::move(pieces));
    std::optional<std::vector<Piece>> real = realise(*schedule_, pieces);
    if (!real) {
        noteMiss(std::move(pieces));
        return infinity;
    }
    const double before = energy();
    double cost = 0;
    if (schedule_->hasSharedClocks()) {
        cost = sumOf(*real, [&](const Piece& piece) { return schedule_->powerOf(piece).energy(piece); });
        if (cost < best_.energy && offerOnClocks(std::move(*real)) == infinity)
            hasCoarseTimes_ = true;
        withoutClocks_ = std::min(withoutClocks_, cost);
    } else {
        const Checked checked = checkPieces(instance_, *schedule_, variant(), *real);
        cost = keep({.pieces = std::move(*real)}, checked);
    }
    if (cost < before && !schedule_->isPlain())
        plan_ = std::move(pieces);
    return cost;
}

double Run::offerOnClocks(std::vector<Piece> pieces) {
    std::optional<std::vector<Piece>> obeying = obeyClocks(*schedule_, std::move(pieces));
    if (!obeying)
        return infinity;
    const Checked checked = checkPieces(instance_, *schedule_, variant(), *obeying);
    return keep({.pieces = std::move(*obeying)}, checked);
}

void Run::noteMiss(std::vector<Piece> settled) {
    std::optional<Overload> miss = overloadOf(*schedule_, settled);
    if (!miss)
        hasCoarseTimes_ = true;
    else if (!hasSolution_ && (!nearestMiss_ || miss->factor < nearestMiss_->factor))
        std::tie(nearestMiss_, plan_) = std::pair(std::move(miss), std::move(settled));
}

double Run::offer(std::vector<Route> routes) {
    const Checked energy = checkRoutes(instance_, *network_, routes);
    return keep({.routes = std::move(routes)}, energy);
}

double Run::offer(std::vector<Placement> placements) {
    std::ranges::sort(placements, {}, &Placement::job);
    const Checked energy = checkPlacements(instance_, *tasks_, placements);
    return keep({.placements = std::move(placements)}, energy);
}

double Run::keep(Solution candidate, const Checked& energy) {
    const auto isEndless = [](const Piece& piece) { return !std::isfinite(piece.speed); };
    if (!std::isfinite(energy.value) || std::ranges::any_of(candidate.pieces, isEndless)) {
        hasOverflowed_ = true;
        return infinity;
    }
    if (!energy.faults.empty()) {
        dropWrong(energy);
        return infinity;
    }
    if (energy.value < best_.energy) {
        hasSolution_ = true;
        best_.energy = energy.value;
        best_.pieces = std::move(candidate.pieces);
        best_.routes = std::move(candidate.routes);
        best_.placements = std::move(candidate.placements);
        report(true);
    }
    return energy.value;
}

double Run::prove(Certificate certificate) {
    const Checked bound = network_ ? checkPrices(*network_, certificate)
                          : tasks_ ? checkPrices(*tasks_, *schedule_, certificate, deadline_)
                                   : checkPrices(*schedule_, variant(), certificate, deadline_);
    return keep(std::move(certificate), bound);
}

double Run::prove(const EdgePriceBound& prices) {
    Certificate certificate;
    const Checked bound = checkPrices(prices, certificate);
    return keep(std::move(certificate), bound);
}

double Run::keep(Certificate certificate, const Checked& bound) {
    if (!bound.faults.empty()) {
        dropWrong(bound);
    } else if (bound.value > best_.certificate.bound) {
        hasCertificate_ = true;
        best_.lowerBound = bound.value;
        best_.certificate = std::move(certificate);
        best_.certificate.bound = bound.value;
        report(false);
    }
    return bound.value;
}

void Run::proveBySearch(double bound) {
    if (bound > best_.bestBound()) {
        best_.searchBound = bound;
        report(false);
    }
}

void Run::dropWrong(const Checked& checked) {
    insight_.dropped.push_back(checked.faults.front());
    note(Text::tr("A wrong candidate was dropped, which is a bug in Rubato: %1",
                  checked.faults.front().text()));
}

double Run::boundNeededFor(double energy) const {
    const bool isAdditive = options_.additive && variant() == Variant::Migratory;
    return std::min(isAdditive ? energy - options_.epsilon : energy / (1 + options_.epsilon),
                    schedule_ && !tasks_ ? schedule_->ceiling() : infinity);
}

void Run::recordBest(std::string title, std::string caption) {
    insight_.steps.push_back({std::move(title), std::move(caption), {best_.pieces, best_.routes}});
}

void Run::note(std::string text) {
    if (std::ranges::find(best_.notes, text) == best_.notes.end())
        best_.notes.push_back(std::move(text));
}

void Run::creditTo(Method method) {
    const Method asked = options_.method;
    if (method == asked || (method == Method::Greedy && (asked == Method::Best || asked == Method::Exact)))
        return;
    best_.method = method;
    best_.insteadOf = asked;
}

void Run::noteLackOfMemory() {
    outOfMemory_ = true;
    note(Text::tr("The memory ran out, so this is the best answer so far."));
}

bool Run::fitsInMemory(double bytes) {
    if (bytes <= limits::relaxationBytes)
        return true;
    outOfMemory_ = true;
    note(Text::tr("The relaxation would need over 4 GB, so this is the best answer without it."));
    return false;
}

void Run::stamp() {
    best_.seconds = deadline_.elapsed();
    // Rounding can lift a tight bound a few digits above the energy.
    if (!isBelowBound(best_.energy, best_.lowerBound))
        best_.lowerBound = best_.certificate.bound = std::min(best_.lowerBound, best_.energy);
    if (best_.searchBound && !isBelowBound(best_.energy, *best_.searchBound))
        best_.searchBound = std::min(*best_.searchBound, best_.energy);
    if (best_.searchBound <= best_.certificate.bound)
        best_.searchBound.reset();
}

void Run::report(bool hasNewSolution) {
    stamp();
    if (control_.onProgress)
        control_.onProgress({best_.seconds, best_.energy, best_.bestBound()});
    if (hasNewSolution && control_.onSolution)
        control_.onSolution(best_);
}

Solution Run::finish() {
    countClocks();
    if (!hasSolution_ && hasOverflowed_)
        throw Error(Failure::BadInput, Text::tr("The energy is beyond the range of a double (about 1.8e308). "
                                                "Use larger units of work or smaller units of time."));
    if (!hasSolution_ && hasCoarseTimes_)
        throw Error(
            Failure::BadInput,
            Text::tr("A job is so short that, at these times, doubles cannot say when it "
                     "ends on its level. Count time from a nearer origin, or leave the shortest jobs out."));
    if (hasSolution_ && !hasCertificate_)
        prove(withoutPrices(variant()));
    if (!hasSolution_ || isBelowBound(energy(), bound()))
        throw Error(Failure::BadInput, Text::tr("No solution could be written in doubles: the times or the "
                                                "amounts of work differ too much in size."));
    stamp();
    if (deadline_.hasInterrupted())
        best_.stop = deadline_.wasCancelled() ? Stop::Cancelled : Stop::TimeLimit;
    else if (outOfMemory_)
        best_.stop = Stop::MemoryLimit;
    else
        best_.stop = withinGap() ? Stop::Gap : Stop::Done;
    best_.insight = std::make_shared<Insight>(std::move(insight_));
    return std::move(best_);
}

} // namespace rubato
