#include "engine/study/attempt.h"

#include "engine/base/basics.h"
#include "engine/base/digits.h"
#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/model/tasks.h"
#include "engine/run/realise.h"
#include "engine/run/settle.h"
#include "engine/scheduling/common/assignment.h"
#include "engine/study/detour.h"

#include <algorithm>
#include <set>

namespace rubato {
namespace {

// Within these, every call takes milliseconds, and may be made while the user waits.
constexpr int mostTurns = 100;
constexpr int mostEdges = 1000;
constexpr int mostProcessors = 64;

constexpr int mostDetours = 24;

} // namespace

std::string Attempt::whyNot(const Instance& instance) {
    if (instance.kind == Kind::JobShop)
        return Text::tr("In a job shop every operation has its processor already. Open jobs or a network to "
                        "choose by hand.");
    if (hasTasks(instance))
        return Text::tr("Choosing by hand is for jobs that run once, not for periodic tasks.");
    std::int64_t turns = sizeOf(instance.jobs);
    for (const Demand& demand : instance.demands)
        turns += demand.count;
    if (turns == 0)
        return instance.kind == Kind::Jobs ? Text::tr("Draw some jobs, then place them by hand.")
                                           : Text::tr("Draw some demands, then route them by hand.");
    if (instance.kind == Kind::Jobs && instance.processors.size() < 2)
        return Text::tr("One processor leaves nothing to choose. Add a second one.");
    if (turns > mostTurns || sizeOf(instance.edges) > mostEdges ||
        sizeOf(instance.processors) > mostProcessors)
        return Text::tr("Choosing by hand is for up to %1 jobs or demands, %2 processors and %3 edges.",
                        mostTurns, mostProcessors, mostEdges);
    return {};
}

Attempt::Attempt(const Instance& instance) {
    if (instance.kind == Kind::Network) {
        network_.emplace(instance);
        for (int demand = 0; demand < network_->demandCount(); ++demand)
            turns_.insert(turns_.end(), network_->demand(demand).count,
                          {demand, fewestHops(*network_, demand)});
        return;
    }
    schedule_.emplace(instance);
    processorIds_ = listOf(instance.processors, &Processor::id);
    for (int job = 0; job < schedule_->jobCount(); ++job)
        if (!schedule_->isFree(job))
            addTurn(job);
}

void Attempt::addTurn(int job) {
    const std::vector<Choice> choices = schedule_->choices(job);
    turns_.push_back({job});
    for (const Choice& choice : choices) {
        turns_.back().pick = {choice.processor};
        if (schedule_->power(choice.processor).isPlain() || whyTooSlow().empty())
            return;
    }
    turns_.back().pick = {choices.front().processor};
}

std::vector<Attempt::Pick> Attempt::alternatives(int turn) const {
    if (schedule_)
        return listOf(schedule_->choices(itemOf(turn)),
                      [](const Choice& own) { return Pick{own.processor}; });
    std::set<Pick> paths;
    for (int edge = 0; edge < network_->edgeCount(); ++edge)
        if (auto detour = detourOver(*network_, itemOf(turn), pick(turn), edge))
            paths.insert(std::move(*detour));
    std::vector<Pick> picks(paths.begin(), paths.end());
    std::ranges::stable_sort(picks, {}, [](const Pick& path) { return path.size(); });
    picks.resize(std::min(sizeOf(picks), mostDetours));
    if (std::ranges::count(picks, pick(turn)) == 0)
        picks.push_back(pick(turn));
    return picks;
}

std::vector<int> Attempt::nodesOf(int turn, const Pick& path) const {
    return network_->nodesAlong(network_->demand(itemOf(turn)).source, path);
}

bool Attempt::choose(int turn, const Pick& pick) {
    const bool isAllowed =
        schedule_ ? std::ranges::count(alternatives(turn), pick) > 0 : network_->isPath(itemOf(turn), pick);
    if (isAllowed)
        turns_[turn].pick = pick;
    return isAllowed;
}

bool Attempt::reroute(int turn, int overEdge) {
    const auto detour = detourOver(*network_, itemOf(turn), pick(turn), overEdge);
    return detour && choose(turn, *detour);
}

void Attempt::adopt(const Attempt& earlier) {
    for (int turn = 0; turn < std::min(turnCount(), earlier.turnCount()); ++turn)
        if (itemOf(turn) == earlier.itemOf(turn))
            choose(turn, earlier.pick(turn));
}

std::vector<Piece> Attempt::meanPieces() const {
    Assignment assignment(schedule_->jobCount(), -1);
    for (const Turn& turn : turns_)
        assignment[turn.item] = turn.pick.front();
    return assignedPieces(*schedule_, assignment);
}

std::string Attempt::whyTooSlow() const {
    const std::optional<Overload> overload = schedule_ && schedule_->hasTopSpeed()
                                                 ? overloadOf(*schedule_, settle(*schedule_, meanPieces()))
                                                 : std::nullopt;
    return overload ? Text::tr("Processor %1 would have to be %2 % faster for its jobs.",
                               inQuotes(processorIds_[overload->processor]),
                               roundedUp(100 * (overload->factor - 1), 3))
                    : "";
}

Plan Attempt::plan() const {
    if (network_)
        return {.routes = listOf(turns_, [](const Turn& turn) { return Route{turn.item, turn.pick}; })};
    const std::vector<Piece> pieces = settle(*schedule_, meanPieces());
    // What is too fast stays as it is, to show the speed that it would need.
    return {realise(*schedule_, pieces).value_or(pieces)};
}

double Attempt::energy() const {
    double energy = 0;
    if (schedule_) {
        for (const Piece& piece : meanPieces())
            energy += schedule_->powerOf(piece).reaches(piece.speed) ? schedule_->energy(piece) : infinity;
        return energy;
    }
    std::vector<int> loads(network_->edgeCount());
    for (const Turn& turn : turns_)
        for (const int edge : turn.pick)
            ++loads[edge];
    for (int edge = 0; edge < network_->edgeCount(); ++edge)
        energy += network_->edge(edge).cost(loads[edge]);
    return energy;
}

} // namespace rubato
