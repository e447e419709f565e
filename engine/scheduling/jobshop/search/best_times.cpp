#include "engine/scheduling/jobshop/search/best_times.h"

#include "engine/numeric/sparse_ldl.h"
#include "engine/scheduling/jobshop/search/linked_schedule.h"

#include <algorithm>

namespace rubato::jobshop {
namespace {

constexpr int mostEndpoints = 200'000;
constexpr double mostMultiplications = 1e8;
constexpr double mostEntries = 4e6;
constexpr int mostIterations = 60;
constexpr double closeEnough = 1e-10;
constexpr double firstMargin = 0.02; ///< Of each segment, at both endpoints, to start strictly inside.
constexpr double toBoundary = 0.995;
constexpr double largestShrink = 0.7; ///< Of an operation's time in one step.

/// sign * (y[first] + y[second]) <= bound, where `second` may be noEndpoint, which counts as 0.
struct Constraint {
    int first = noEndpoint;
    int second = noEndpoint;
    double sign = 1;
    double bound = 0;
    double multiplier = 0;

    double of(const std::vector<double>& positions) const {
        return sign * (positions[first] + positions[second]);
    }
    double slack(const std::vector<double>& positions) const { return bound - of(positions); }
};

class TimesProgram {
public:
    explicit TimesProgram(const LinkedSchedule& schedule)
        : schedule_(schedule), positions_(schedule.endpointCount(), 0),
          endpointsOf_(schedule.shop().operationCount()) {
        for (int endpoint = 2; endpoint < schedule.endpointCount(); ++endpoint) {
            positions_[endpoint] = schedule[endpoint].position - firstMargin * schedule.length(endpoint);
            endpointsOf_[schedule[endpoint].operation].push_back(endpoint);
            addConstraintsOf(endpoint);
        }
    }

    /// False if the program is too large, or has no inside in doubles.
    bool prepare(const Deadline& deadline) {
        const double pairs =
            sumOf(endpointsOf_, [](const auto& own) { return 1.0 * sizeOf(own) * sizeOf(own); });

        if (pairs > mostEntries || !isFeasible())
            return false;
        updateTimings();
        for (Constraint& constraint : constraints_)
            constraint.multiplier = timeValue_ / sizeOf(constraints_) / 10 / constraint.slack(positions_);

        // Segments are numbered by time, so only those that run or wait together get coupled.
        const std::vector<int> position = indicesBelow(sizeOf(positions_));
        const auto list = [&](const auto& add) { listEntries(add); };
        auto nodes = findSupernodes(patternOf(list), position, mostMultiplications, mostEntries, deadline);
        if (!nodes)
            return false;
        factor_.emplace(std::move(*nodes), std::vector<char>(positions_.size(), false));
        factor_->locate(list);
        return true;
    }

    /// False when there is nothing more to gain.
    bool iterate(const Deadline& deadline) {
        const double gap = sumOf(
            constraints_, [&](const Constraint& own) { return own.multiplier * own.slack(positions_); });
        if (!(gap > closeEnough * timeValue_) ||
            !factor_->factor([&](const auto& add) { listEntries(add); }, deadline))
            return false;
        // After a short step, head for the central path rather than along it.
        const double target = std::max(0.1, std::pow(1 - lastStep_, 2)) * gap / sizeOf(constraints_);
        advance(direction(target), target);
        updateTimings();
        return true;
    }

    Segments segments() const {
        Segments segments;
        for (int start = 2; start < sizeOf(positions_); start += 2)
            segments.push_back({schedule_[start].operation, -positions_[start], positions_[start + 1]});
        return segments;
    }

    bool isFeasible() const {
        return std::ranges::all_of(
            constraints_, [&](const Constraint& constraint) { return constraint.slack(positions_) > 0; });
    }

private:
    void addConstraintsOf(int endpoint) {
        bool isLimitImplied = false;
        for (const int sequence : {onProcessor, inJob}) {
            const int other = schedule_.facing(endpoint, sequence);
            if (other > endpoint)
                constraints_.push_back({endpoint, other});
            isLimitImplied |=
                other != noEndpoint && schedule_[otherEnd(other)].limit <= schedule_[endpoint].limit;
        }
        if (!isLimitImplied)
            constraints_.push_back({endpoint, noEndpoint, 1, schedule_[endpoint].limit});
        if (endpoint < otherEnd(endpoint))
            constraints_.push_back({endpoint, otherEnd(endpoint), -1});
    }

    static double sumOver(const std::vector<int>& endpoints, const std::vector<double>& positions) {
        double sum = 0;
        for (int start = 0; start < sizeOf(endpoints); start += 2)
            sum += positions[endpoints[start]] + positions[endpoints[start + 1]];
        return sum;
    }

    void updateTimings() {
        timings_.clear();
        timeValue_ = 0;
        for (int index = 0; const ShopOperation& operation : schedule_.shop().operations()) {
            const Timing& timing =
                timings_.emplace_back(operation, sumOver(endpointsOf_[index++], positions_));
            timeValue_ += timing.timePrice * timing.time;
        }
    }

    template <class Add>
    void listEntries(const Add& add) const {
        add(noEndpoint, noEndpoint, 1);
        add(otherEnd(noEndpoint), otherEnd(noEndpoint), 1);
        for (int operation = 0; operation < sizeOf(endpointsOf_); ++operation)
            for (const int row : endpointsOf_[operation])
                for (const int column : endpointsOf_[operation])
                    if (column <= row)
                        add(row, column, timings_[operation].curvature);
        for (const Constraint& constraint : constraints_) {
            const double curvature = constraint.multiplier / constraint.slack(positions_);
            add(constraint.first, constraint.first, curvature);
            if (constraint.second != noEndpoint) {
                add(constraint.second, constraint.second, curvature);
                add(constraint.second, constraint.first, curvature);
            }
        }
    }

    /// Newton's step toward multiplier * slack = target for every constraint.
    std::vector<double> direction(double target) const {
        std::vector<double> gradient(positions_.size(), 0);
        for (int endpoint = 2; endpoint < sizeOf(gradient); ++endpoint)
            gradient[endpoint] = timings_[schedule_[endpoint].operation].timePrice;
        for (const Constraint& constraint : constraints_)
            for (const int endpoint : {constraint.first, constraint.second})
                gradient[endpoint] -= constraint.sign * target / constraint.slack(positions_);
        gradient[noEndpoint] = 0;
        factor_->solve(gradient);
        return gradient;
    }

    void advance(const std::vector<double>& move, double target) {
        double step = 1;
        double multiplierStep = 1;
        std::vector<double> multiplierMoves;
        for (const Constraint& constraint : constraints_) {
            const double slack = constraint.slack(positions_);
            const double closing = constraint.of(move);
            multiplierMoves.push_back((target + constraint.multiplier * closing) / slack -
                                      constraint.multiplier);
            if (closing > 0)
                step = std::min(step, toBoundary * slack / closing);
            if (multiplierMoves.back() < 0)
                multiplierStep =
                    std::min(multiplierStep, toBoundary * constraint.multiplier / -multiplierMoves.back());
        }
        for (int operation = 0; operation < sizeOf(endpointsOf_); ++operation)
            if (const double growth = sumOver(endpointsOf_[operation], move); growth < 0)
                step = std::min(step, largestShrink * timings_[operation].time / -growth);
        for (int endpoint = 2; endpoint < sizeOf(positions_); ++endpoint)
            positions_[endpoint] += step * move[endpoint];
        for (int index = 0; Constraint & constraint : constraints_)
            constraint.multiplier += multiplierStep * multiplierMoves[index++];
        lastStep_ = std::min(step, multiplierStep);
    }

    const LinkedSchedule& schedule_;
    std::vector<double> positions_;
    std::vector<std::vector<int>> endpointsOf_; ///< Of each operation.
    std::vector<Constraint> constraints_;
    std::vector<Timing> timings_;
    double timeValue_ = 0; ///< What all the operations' time is worth: the scale of the duality gap.
    double lastStep_ = 0.5;
    std::optional<SparseLdl> factor_;
};

} // namespace

Segments bestTimes(const Shop& shop, const Segments& segments, const Deadline& deadline) {
    Segments best = segments;
    if (2 * sizeOf(segments) > mostEndpoints || deadline.passed())
        return best;
    // Segments of no length have no inside to start from.
    const LinkedSchedule schedule(shop, shop.withoutSlivers(segments, 1e-9));
    TimesProgram program(schedule);
    if (!program.prepare(deadline))
        return best;
    double least = shop.energy(best);
    for (int iteration = 0; iteration < mostIterations && !deadline.passed(); ++iteration) {
        if (!program.iterate(deadline) || !program.isFeasible())
            break;
        Segments found = program.segments();
        if (const double energy = shop.energy(found); energy < least) {
            least = energy;
            best = std::move(found);
        }
    }
    return best;
}

} // namespace rubato::jobshop
