#include "engine/scheduling/relaxation/configuration_master.h"

#include "engine/base/basics.h"

#include <algorithm>

namespace rubato {
namespace {

/// GLPK's tolerances are absolute, so the unit of energy is chosen to keep the objective between these.
constexpr double highestObjective = 1000;
constexpr double lowestObjective = 100;
/// In units; a little above GLPK's own tolerance.
constexpr double leastGain = 3e-7;
/// For each row: the columns that set off a rebuild, and those that it keeps.
constexpr int mostColumns = 12;
constexpr int keptColumns = 3;

} // namespace

ConfigurationMaster::ConfigurationMaster(const ChoiceTable& table, const TimeGrid& intervals,
                                         std::vector<SpeedConfiguration> first, double energy)
    : table_(table), intervals_(intervals), energy_(energy) {
    for (SpeedConfiguration& configuration : first)
        columns_.push_back(columnOf(std::move(configuration)));
    rebuild();
}

ConfigurationMaster::Column ConfigurationMaster::columnOf(SpeedConfiguration configuration) const {
    Column column{std::move(configuration)};
    const auto& [interval, runners] = column.configuration;
    const double length = intervals_.length(interval);
    for (const Runner& runner : runners)
        column.share = std::min(column.share, runner.choice->weight / runner.speed / length);
    for (const Runner& runner : runners) {
        const double weight = column.share * length * runner.speed;
        column.energy += weight * table_.power[runner.choice->processor].energyPerWork(runner.speed);
        column.terms.push_back({runner.job, weight / runner.choice->weight});
    }
    column.terms.push_back({sizeOf(table_.ofTask) + interval, column.share});
    return column;
}

double ConfigurationMaster::reducedCost(const Column& column) const {
    double cost = column.energy;
    for (const LinearProgram::Term& term : column.terms)
        cost -= term.coefficient * duals_[term.index];
    return cost;
}

bool ConfigurationMaster::addIfUseful(SpeedConfiguration configuration) {
    Column column = columnOf(std::move(configuration));
    if (!(reducedCost(column) < -leastGain * unit_))
        return false;
    linear_.addColumn(column.energy / unit_, 0, infinity, column.terms);
    columns_.push_back(std::move(column));
    return true;
}

/// Very expensive columns go too, since GLPK's tolerance grows with the highest cost.
void ConfigurationMaster::dropUnpromising() {
    std::vector<double> costs = listOf(columns_, [&](const Column& column) { return reducedCost(column); });
    const auto limit = costs.begin() + std::min(keptColumns * linear_.rowCount(), sizeOf(costs) - 1);
    std::ranges::nth_element(costs, limit);
    const double most = std::min(*limit, energy_);
    std::erase_if(columns_,
                  [&](const Column& column) { return column.value == 0 && reducedCost(column) > most; });
}

void ConfigurationMaster::rebuild() {
    unit_ = energy_ / highestObjective;
    linear_ = {};
    for (const std::vector<Choice>& choices : table_.ofTask)
        linear_.addRow(choices.empty() ? 0 : 1, infinity);
    for (int interval = 0; interval < intervals_.size(); ++interval)
        linear_.addRow(-infinity, 1);
    for (const Column& column : columns_)
        linear_.addColumn(column.energy / unit_, 0, infinity, column.terms);
}

bool ConfigurationMaster::solve(const Deadline& deadline) {
    const auto reachesOptimum = [&] {
        return linear_.solve([&] { return deadline.passed(); }) == LinearProgram::Status::Optimal;
    };
    const bool isStale = !duals_.empty() && (energy_ < lowestObjective * unit_ ||
                                             sizeOf(columns_) > mostColumns * linear_.rowCount());
    // The program is always feasible, so any other verdict comes from a bad basis: start afresh then, too.
    if (isStale || !reachesOptimum()) {
        if (duals_.empty() || deadline.passed())
            return false;
        dropUnpromising();
        rebuild();
        if (!reachesOptimum())
            return false;
    }
    energy_ = 0;
    for (int index = 0; Column & column : columns_) {
        column.value = std::max(0.0, linear_.value(index++));
        energy_ += column.value * column.energy;
    }
    duals_ = listOf(indicesBelow(linear_.rowCount()), [&](int row) { return linear_.dual(row) * unit_; });
    return true;
}

std::vector<ConfigurationMaster::Use> ConfigurationMaster::uses() const {
    std::vector<Use> all;
    for (const Column& column : columns_)
        if (column.value > 0)
            all.push_back({&column.configuration, column.value * column.share});
    return all;
}

} // namespace rubato
