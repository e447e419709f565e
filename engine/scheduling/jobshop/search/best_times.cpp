#include "engine/scheduling/jobshop/search/best_times.h"

#include "engine/numeric/sparse_ldl.h"
#include "engine/scheduling/jobshop/search/linked_schedule.h"

#include <algorithm>
#include <numeric>

namespace rubato::jobshop {
namespace {

constexpr int mostTips = 200'000;
constexpr double mostMultiplications = 1e8;
constexpr double mostEntries = 4e6;
constexpr int mostIterations = 60;
constexpr double closeEnough = 1e-10;
constexpr double firstMargin = 0.02; ///< Of each stint, at both tips, to start strictly inside.
constexpr double toBoundary = 0.995;
constexpr double largestShrink = 0.7; ///< Of a stage's time in one step.

/// sign * (y[first] + y[second]) <= bound, where `second` may be noTip, which counts as 0.
struct Constraint {
    int first = noTip;
    int second = noTip;
    double sign = 1;
    double bound = 0;
    double flow = 0; ///< Its multiplier.

    double of(const std::vector<double>& reaches) const { return sign * (reaches[first] + reaches[second]); }
    double slack(const std::vector<double>& reaches) const { return bound - of(reaches); }
};

class TimesProgram {
public:
    explicit TimesProgram(const Timetable& table)
        : table_(table), reaches_(table.tipCount(), 0), tipsOf_(table.shop().stageCount()) {
        for (int tip = 2; tip < table.tipCount(); ++tip) {
            reaches_[tip] = table[tip].reach - firstMargin * table.length(tip);
            tipsOf_[table[tip].stage].push_back(tip);
            addConstraintsOf(tip);
        }
    }

    /// False if the program is too large, or has no inside in doubles.
    bool prepare(const Deadline& deadline) {
        double pairs = 0;
        for (const std::vector<int>& tips : tipsOf_)
            pairs += 1.0 * sizeOf(tips) * sizeOf(tips);
        const auto isInside = [&](const Constraint& constraint) { return constraint.slack(reaches_) > 0; };
        if (pairs > mostEntries || !std::ranges::all_of(constraints_, isInside))
            return false;
        updateStrains();
        for (Constraint& constraint : constraints_)
            constraint.flow = rent_ / sizeOf(constraints_) / 10 / constraint.slack(reaches_);

        // The timetable numbers its stints by time, so only those that run or wait together get coupled.
        std::vector<int> position(reaches_.size());
        std::iota(position.begin(), position.end(), 0);
        std::vector<MatrixEntry> entries;
        listEntries([&](int row, int column, double) {
            if (row != column)
                entries.push_back({row, column});
        });
        auto nodes = findSupernodes(entries, position, mostMultiplications, mostEntries, deadline);
        if (!nodes)
            return false;
        factor_.emplace(std::move(*nodes), std::vector<char>(reaches_.size(), false));
        listEntries([&](int row, int column, double) { slots_.push_back(factor_->slot(row, column)); });
        return true;
    }

    /// False when there is nothing more to gain.
    bool iterate(const Deadline& deadline) {
        double gap = 0;
        for (const Constraint& constraint : constraints_)
            gap += constraint.flow * constraint.slack(reaches_);
        if (!(gap > closeEnough * rent_) || !factor(deadline))
            return false;
        // After a short step, head for the central path rather than along it.
        const double target = std::max(0.1, std::pow(1 - lastStep_, 2)) * gap / sizeOf(constraints_);
        advance(direction(target), target);
        updateStrains();
        return true;
    }

    Stints stints() const {
        Stints stints;
        for (int start = 2; start < sizeOf(reaches_); start += 2)
            stints.push_back({table_[start].stage, -reaches_[start], reaches_[start + 1]});
        return stints;
    }

    bool isFeasible() const {
        return std::ranges::all_of(
            constraints_, [&](const Constraint& constraint) { return constraint.slack(reaches_) > 0; });
    }

private:
    void addConstraintsOf(int tip) {
        bool isLimitImplied = false;
        for (const int lane : {onProcessor, inJob}) {
            const int other = table_.facing(tip, lane);
            if (other > tip)
                constraints_.push_back({tip, other});
            isLimitImplied |= other != noTip && table_[otherTip(other)].limit <= table_[tip].limit;
        }
        if (!isLimitImplied)
            constraints_.push_back({tip, noTip, 1, table_[tip].limit});
        if (tip < otherTip(tip))
            constraints_.push_back({tip, otherTip(tip), -1});
    }

    static double sumOver(const std::vector<int>& tips, const std::vector<double>& reaches) {
        double sum = 0;
        for (int start = 0; start < sizeOf(tips); start += 2)
            sum += reaches[tips[start]] + reaches[tips[start + 1]];
        return sum;
    }

    void updateStrains() {
        strains_.clear();
        rent_ = 0;
        for (int index = 0; const Stage& stage : table_.shop().stages()) {
            const Strain& strain = strains_.emplace_back(stage, sumOver(tipsOf_[index++], reaches_));
            rent_ += strain.timePrice * strain.time;
        }
    }

    template <class Add>
    void listEntries(const Add& add) const {
        add(noTip, noTip, 1);
        add(otherTip(noTip), otherTip(noTip), 1);
        for (int stage = 0; stage < sizeOf(tipsOf_); ++stage)
            for (const int row : tipsOf_[stage])
                for (const int column : tipsOf_[stage])
                    if (column <= row)
                        add(row, column, strains_[stage].curvature);
        for (const Constraint& constraint : constraints_) {
            const double stiffness = constraint.flow / constraint.slack(reaches_);
            add(constraint.first, constraint.first, stiffness);
            if (constraint.second != noTip) {
                add(constraint.second, constraint.second, stiffness);
                add(constraint.second, constraint.first, stiffness);
            }
        }
    }

    bool factor(const Deadline& deadline) {
        std::vector<double>& values = factor_->values();
        std::ranges::fill(values, 0);
        auto slot = slots_.begin();
        listEntries([&](int, int, double value) { values[*slot++] += value; });
        return factor_->factor(deadline);
    }

    /// Newton's step toward flow * slack = target for every constraint.
    std::vector<double> direction(double target) const {
        std::vector<double> forces(reaches_.size(), 0);
        for (int tip = 2; tip < sizeOf(forces); ++tip)
            forces[tip] = strains_[table_[tip].stage].timePrice;
        for (const Constraint& constraint : constraints_)
            for (const int tip : {constraint.first, constraint.second})
                forces[tip] -= constraint.sign * target / constraint.slack(reaches_);
        forces[noTip] = 0;
        factor_->solve(forces);
        return forces;
    }

    void advance(const std::vector<double>& move, double target) {
        double step = 1;
        double flowStep = 1;
        std::vector<double> flowMoves;
        for (const Constraint& constraint : constraints_) {
            const double slack = constraint.slack(reaches_);
            const double closing = constraint.of(move);
            flowMoves.push_back((target + constraint.flow * closing) / slack - constraint.flow);
            if (closing > 0)
                step = std::min(step, toBoundary * slack / closing);
            if (flowMoves.back() < 0)
                flowStep = std::min(flowStep, toBoundary * constraint.flow / -flowMoves.back());
        }
        for (int stage = 0; stage < sizeOf(tipsOf_); ++stage)
            if (const double growth = sumOver(tipsOf_[stage], move); growth < 0)
                step = std::min(step, largestShrink * strains_[stage].time / -growth);
        for (int tip = 2; tip < sizeOf(reaches_); ++tip)
            reaches_[tip] += step * move[tip];
        for (int index = 0; Constraint & constraint : constraints_)
            constraint.flow += flowStep * flowMoves[index++];
        lastStep_ = std::min(step, flowStep);
    }

    const Timetable& table_;
    std::vector<double> reaches_;
    std::vector<std::vector<int>> tipsOf_; ///< Of each stage.
    std::vector<Constraint> constraints_;
    std::vector<Strain> strains_;
    double rent_ = 0; ///< What all the stages' time is worth: the scale of the duality gap.
    double lastStep_ = 0.5;
    std::optional<SparseLdl> factor_;
    std::vector<std::size_t> slots_;
};

/// Stints of no length have no inside to start from.
Stints withoutEmpty(const Shop& shop, Stints stints) {
    const std::vector<double> times = shop.times(stints);
    std::erase_if(stints,
                  [&](const Stint& stint) { return stint.end - stint.start < 1e-9 * times[stint.stage]; });
    return stints;
}

} // namespace

Stints bestTimes(const Shop& shop, const Stints& stints, const Deadline& deadline) {
    Stints best = stints;
    if (2 * sizeOf(stints) > mostTips || deadline.passed())
        return best;
    const Timetable table(shop, withoutEmpty(shop, stints));
    TimesProgram program(table);
    if (!program.prepare(deadline))
        return best;
    double least = shop.energy(best);
    for (int iteration = 0; iteration < mostIterations && !deadline.passed(); ++iteration) {
        if (!program.iterate(deadline) || !program.isFeasible())
            break;
        Stints found = program.stints();
        if (const double energy = shop.energy(found); energy < least) {
            least = energy;
            best = std::move(found);
        }
    }
    return best;
}

} // namespace rubato::jobshop
