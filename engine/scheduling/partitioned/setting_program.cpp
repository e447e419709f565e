#include "engine/scheduling/partitioned/setting_program.h"

#include <map>

namespace rubato::partitioned {
namespace {

/// Tasks are alike if their rates on the pools are in the same proportions to within this share.
constexpr double likeness = 0.01;

} // namespace

SettingProgram::SettingProgram(const PooledTasks& tasks, Effort& effort)
    : tasks_(tasks), effort_(effort), rateUnit_(sumOf(tasks.leastRates) / sizeOf(tasks.pools)) {
    for (const PooledTasks::Pool& pool : tasks.pools) {
        const int work = linear_.addRow(0, infinity);
        const int cores = linear_.addRow(0, 0);
        for (const Level& level : tasks.levelsOf(pool)) {
            linear_.addColumn(0, 0, 0, {{work, tasks.capacityAt(level) / rateUnit_}, {cores, 1}});
            priceUnit_ = std::max(priceUnit_, (level.power + level.shared) / level.speed);
        }
    }
    addTasks();
}

void SettingProgram::addTasks() {
    std::map<std::vector<double>, std::vector<int>> kinds;
    for (int rank = 0; rank < tasks_.count(); ++rank) {
        std::vector<double> traits;
        for (const PooledTasks::Pool& pool : tasks_.pools)
            traits.insert(
                traits.end(),
                {1.0 * pool.lowestLevels[rank],
                 std::round(std::log(pool.timings[rank].rate() / tasks_.leastRates[rank]) / likeness)});
        kinds[traits].push_back(rank);
    }
    for (const auto& [traits, ranks] : kinds) {
        const double least = sumOf(ranks, [&](int rank) { return tasks_.leastRates[rank]; });
        const int placed = linear_.addRow(least / rateUnit_, infinity);
        linear_.addColumn(overloadPrice, 0, infinity, {{placed, 1}});
        for (int index = 0; const PooledTasks::Pool& pool : tasks_.pools) {
            const double rate = sumOf(ranks, [&](int rank) { return pool.timings[rank].rate(); });
            if (const int lowest = pool.lowestLevels[ranks.front()]; lowest < sizeOf(tasks_.levelsOf(pool)))
                shares_.push_back(
                    {linear_.addColumn(0, 0, 0, {{placed, 1}, {2 * index, -rate / least}}), index, lowest});
            ++index;
        }
    }
}

std::vector<double> SettingProgram::prices(const Setting& setting, double usableShare) {
    for (int index = 0, column = 0; const PooledTasks::Pool& pool : tasks_.pools) {
        const Range open = setting.levels[pool.clock];
        const Range on = setting.coresOn[index];
        const int cores = sizeOf(tasks_.problem.clocks()[pool.clock].cores);
        linear_.setRowBounds(2 * index++ + 1, -infinity, on.high * usableShare);
        for (int number = 0; const Level& level : tasks_.levelsOf(pool)) {
            // Power that is certain has no bearing on prices. The rest is charged in proportion to the work.
            const double power = energyPerWork(level) * tasks_.capacityAt(level) +
                                 (on.isSettled() ? 0 : level.idle) +
                                 (open.isSettled() ? 0 : level.shared / cores);
            linear_.setCost(column, power / priceUnit_ / rateUnit_);
            linear_.setColumnBounds(column++, 0, open.low <= number && number <= open.high ? infinity : 0);
            ++number;
        }
    }
    for (const auto& [column, pool, lowestLevel] : shares_)
        linear_.setColumnBounds(column, 0,
                                lowestLevel <= setting.levels[tasks_.pools[pool].clock].high ? infinity : 0);
    const long long pivots = linear_.pivots();
    linear_.solve([this] { return effort_.isOver(); });
    effort_.spend(30 + linear_.columnCount() * (0.6 + 0.03 * static_cast<double>(linear_.pivots() - pivots)));
    return listOf(indicesBelow(sizeOf(tasks_.pools)),
                  [this](int pool) { return std::max(0.0, linear_.dual(2 * pool)) * priceUnit_; });
}

Setting SettingProgram::roundedUp(Setting setting) const {
    std::ranges::fill(setting.levels, Range{Setting::off, Setting::off});
    for (int column = 0; const PooledTasks::Pool& pool : tasks_.pools)
        for (int number = 0; number < sizeOf(tasks_.levelsOf(pool)); ++number)
            if (linear_.value(column++) > millionth && number > setting.levels[pool.clock].high)
                setting.levels[pool.clock] = {number, number};
    return setting;
}

double SettingProgram::mostEarned(int clock, const Setting& setting, std::span<const double> prices) const {
    const Range open = setting.levels[clock];
    double most = open.low == Setting::off ? 0 : -infinity;
    for (int number = std::max(open.low, 0); number <= open.high; ++number) {
        const Level& level = tasks_.problem.clocks()[clock].levels[number];
        double earned = -level.shared;
        for (int pool = 0; pool < sizeOf(prices); ++pool) {
            if (tasks_.pools[pool].clock != clock)
                continue;
            const double ofCore =
                std::max(0.0, prices[pool] - energyPerWork(level)) * tasks_.capacityAt(level) - level.idle;
            earned += ofCore * (ofCore > 0 ? setting.coresOn[pool].high : setting.coresOn[pool].low);
        }
        most = std::max(most, earned);
    }
    return most;
}

double SettingProgram::bound(const Setting& setting, std::span<const double> prices) const {
    std::vector<double> paid(tasks_.count(), infinity);
    for (int index = 0; const PooledTasks::Pool& pool : tasks_.pools) {
        const int highest = setting.coresOn[index].high > 0 ? setting.levels[pool.clock].high : Setting::off;
        for (int rank = 0; rank < tasks_.count(); ++rank)
            if (pool.lowestLevels[rank] <= highest)
                paid[rank] = std::min(paid[rank], prices[index] * pool.timings[rank].rate());
        ++index;
    }
    effort_.spend(0.003 * tasks_.count() * sizeOf(tasks_.pools));
    return sumOf(paid) * lessRounding - sumOf(indicesBelow(sizeOf(setting.levels)),
                                              [&](int clock) { return mostEarned(clock, setting, prices); });
}

} // namespace rubato::partitioned
