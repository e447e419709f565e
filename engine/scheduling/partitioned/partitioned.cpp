#include "engine/scheduling/partitioned/partitioned.h"

#include "engine/scheduling/partitioned/packing.h"
#include "engine/scheduling/partitioned/setting_program.h"

#include <map>
#include <utility>

namespace rubato::partitioned {
namespace {

/// A setting's first packing gets this effort for each task and core, and each later one so many times more.
constexpr double firstEffort = 0.5;
constexpr double effortGrowth = 3;

class SettingSearch {
public:
    SettingSearch(Run& run, Effort effort)
        : run_(run), effort_(effort), tasks_(*run.tasks()), spans_(tasks_), program_(tasks_, effort_) {}

    /// What does not fit with every core at its top level does not fit at all.
    void findAny() {
        Node top{everySetting()};
        for (std::vector<Range>* ranges : {&top.setting.levels, &top.setting.coresOn})
            for (Range& range : *ranges)
                range.low = range.high;
        bool isOpen = relax(top);
        while (isOpen && !run_.hasSolution() && !effort_.isOver())
            isOpen = pack(top);
        if (std::exchange(closed_, infinity) >= tasks_.ceiling && !isOpen && !run_.hasSolution())
            run_.proveBySearch(infinity);
    }

    void search() {
        if (const auto& earlier = run_.guidance().warmStart)
            resume(earlier->placements);
        if (!run_.hasSolution())
            findAny();
        if (!run_.hasSolution())
            return;
        Node root{everySetting()};
        if (relax(root)) {
            roundOff(root);
            keep(std::move(root));
        }
        while (!open_.empty() && !effort_.isOver())
            dive(std::move(open_.extract(open_.begin()).mapped()));
        const double least =
            std::min(closed_, leastOf(open_, [](const auto& entry) { return entry.second.bound; }));
        run_.proveBySearch(std::min(run_.energy(), least * tasks_.problem.horizon()));
    }

private:
    struct Node {
        Setting setting;
        std::vector<std::vector<double>> prices; ///< Its own first.
        double bound = 0;
        int visits = 0;
    };

    double cutoff() const { return std::min(run_.cutoff() / tasks_.problem.horizon(), tasks_.ceiling); }

    Setting everySetting() const {
        return {
            listOf(tasks_.problem.clocks(),
                   [](const PlanProblem::Clock& clock) {
                       return Range{Setting::off, sizeOf(clock.levels) - 1};
                   }),
            listOf(tasks_.pools, [](const PooledTasks::Pool& pool) { return Range{0, sizeOf(pool.cores)}; })};
    }

    /// During a drag, tasks stay where they were unless they must move, or something better turns up.
    void resume(const std::vector<Placement>& earlier) {
        const PlanProblem& problem = tasks_.problem;
        ChipLoad load(problem);
        for (const auto& [task, core, speed] : earlier)
            if (task < problem.taskCount() && core < problem.coreCount() &&
                !problem.firstRepetitions().isFree(task))
                if (const std::optional<Timing> timing = problem.timing(task, core))
                    load.add(task, core, *timing);
        effort_.spend(Packing(run_, tasks_, spans_, everySetting()).offer(std::move(load)));
    }

    bool staysOpen(double bound) {
        if (bound >= cutoff())
            closed_ = std::min(closed_, bound);
        return bound < cutoff();
    }

    /// The prices of the node's parent often settle it without a program.
    bool relax(Node& node) {
        if (!node.prices.empty() && !staysOpen(program_.bound(node.setting, node.prices.front())))
            return false;
        node.prices = {program_.prices(node.setting)};
        node.bound = std::max(node.bound, program_.bound(node.setting, node.prices.front()));
        return staysOpen(node.bound);
    }

    /// With many clocks a dive is long, but then nearly all have a single level in the relaxation.
    void roundOff(const Node& root) {
        for (const double usableShare : {0.95, 0.985}) {
            if (effort_.isOver() || root.bound >= cutoff())
                return;
            program_.prices(root.setting, usableShare);
            Node rounded{program_.roundedUp(root.setting)};
            if (relax(rounded) && pack(rounded))
                pack(rounded);
        }
    }

    /// Every setting gets a small effort before any gets a larger one.
    void keep(Node node) { open_.emplace(std::pair(node.visits, node.bound), std::move(node)); }

    /// The range to halve: the widest of levels, and then one of cores that draw power while they wait.
    Range* widestRange(Setting& setting) const {
        Range& widest =
            *std::ranges::max_element(setting.levels, {}, [](Range range) { return range.high - range.low; });
        if (!widest.isSettled())
            return &widest;
        for (int index = 0; const PooledTasks::Pool& pool : tasks_.pools) {
            Range& on = setting.coresOn[index++];
            const int level = setting.levels[pool.clock].high;
            if (!on.isSettled() && level != Setting::off && tasks_.levelsOf(pool)[level].idle > 0)
                return &on;
        }
        return nullptr;
    }

    /// Of two clocks that could change places, the first is taken to be no slower. False if that cannot be.
    bool orderTwins(std::vector<Range>& levels) const {
        for (int clock = 0; clock < sizeOf(levels); ++clock)
            if (const int twin = tasks_.twinBefore[clock]; twin >= 0)
                levels[clock].high = std::min(levels[clock].high, levels[twin].high);
        for (int clock = sizeOf(levels) - 1; clock >= 0; --clock)
            if (const int twin = tasks_.twinBefore[clock]; twin >= 0)
                levels[twin].low = std::max(levels[twin].low, levels[clock].low);
        return std::ranges::all_of(levels, [](Range range) { return range.low <= range.high; });
    }

    /// Follows the better half down to one setting, so that plans turn up early.
    void dive(Node node) {
        while (staysOpen(node.bound)) {
            if (effort_.isOver())
                return keep(std::move(node));
            if (!widestRange(node.setting))
                return pack(node) ? keep(std::move(node)) : void();
            std::vector<Node> halves;
            for (const bool isUpper : {true, false}) {
                Node half = node;
                Range& range = *widestRange(half.setting);
                const int middle = range.low + (range.high - range.low) / 2;
                range = isUpper ? Range{middle + 1, range.high} : Range{range.low, middle};
                if (orderTwins(half.setting.levels) && relax(half))
                    halves.push_back(std::move(half));
            }
            if (halves.empty())
                return;
            std::ranges::stable_sort(halves, {}, &Node::bound);
            if (halves.size() > 1)
                keep(std::move(halves.back()));
            node = std::move(halves.front());
        }
    }

    /// Whether the setting stays open.
    bool pack(Node& node) {
        const Packing packing(run_, tasks_, spans_, node.setting);
        const double most = std::min(effort_.left(), firstEffort * tasks_.count() * sizeOf(packing.bins) *
                                                         std::pow(effortGrowth, node.visits));
        // Cores are never filled to the brim, and these prices show where that will hurt.
        if (++node.visits == 2)
            for (const double usableShare : {0.97, 0.85})
                node.prices.push_back(program_.prices(node.setting, usableShare));
        const double target = node.bound * (1 + run_.options().epsilon / 2);
        anneal(packing, node.prices.front(), target, most, effort_, ++annealings_);
        if (!staysOpen(node.bound))
            return false;
        const std::optional<double> least =
            enumerate(packing, node.prices, [this] { return cutoff(); }, most, effort_);
        closed_ = std::min(closed_, std::max(node.bound, least.value_or(infinity)));
        return !least;
    }

    Run& run_;
    Effort effort_;
    PooledTasks tasks_;
    CriticalSpans spans_;
    SettingProgram program_;
    std::multimap<std::pair<int, double>, Node> open_;
    double closed_ = infinity; ///< The least bound of what was dropped.
    std::uint64_t annealings_ = 0;
};

} // namespace

void solveWell(Run& run, Effort effort) {
    constexpr double bytesOfChoice = 200;
    solveGreedily(run);
    solveAsLinux(run);
    if (!run.tasks()->tasksToPlace().empty() &&
        run.fitsInMemory(bytesOfChoice * run.schedule()->choiceCount()))
        SettingSearch(run, effort).search();
}

void findAny(Run& run, Effort effort) {
    solveGreedily(run);
    if (!run.hasSolution())
        SettingSearch(run, effort).findAny();
}

void solveBest(Run& run) {
    solveWell(run, Effort::upTo(run, 3e6 + 5e3 * std::min(run.tasks()->taskCount(), 2000)));
}

} // namespace rubato::partitioned
