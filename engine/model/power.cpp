#include "engine/model/power.h"

#include <tuple>

namespace rubato {

struct Power::Law {
    double staticPower = 0;
    double critical = 0;
    double top = infinity;
    double overloadPrice = 0;
    std::vector<Point> levels; ///< By speed.
    std::vector<Point> hull;
    std::vector<Tangent> edges; ///< The hull's, each up to its point.

    /// The first point of the hull that is at least this fast, or the last.
    int pointFor(double speed) const {
        return static_cast<int>(
            std::ranges::lower_bound(hull.begin(), hull.end() - 1, speed, {}, &Point::speed) - hull.begin());
    }
    auto operator<=>(const Law&) const = default;
};

namespace {

/// How far a piece's speed may be from one that the processor has.
constexpr double speedTolerance = 1e-9;
/// Shares of the overload price. An interior-point method loses the digits that it has beyond the true
/// prices, and a descent slows down at a steep wall.
constexpr double overloadInPrograms = 1e-3;
constexpr double overloadInDescents = 3e-5;

/// Points on an edge stay, so that a speed is mixed from its nearest levels.
std::vector<Power::Point> lowerHull(const std::vector<Power::Point>& bySpeed) {
    std::vector<Power::Point> hull(1);
    for (const Power::Point& point : bySpeed) {
        for (; hull.size() > 1; hull.pop_back()) {
            const Power::Point& from = hull[hull.size() - 2];
            if ((hull.back().power - from.power) / (hull.back().speed - from.speed) <=
                (point.power - hull.back().power) / (point.speed - hull.back().speed))
                break;
        }
        hull.push_back(point);
    }
    hull.erase(hull.begin());
    return hull;
}

/// Adds price * max(corner - time, 0), as a hyperbola that leaves the corner by this share of its time.
void addRoundedCorner(Power::Margins& margins, double time, double corner, double price, double width) {
    const double lack = corner - time;
    const double squared = width * corner * width * corner;
    const double radius = std::sqrt(lack * lack + squared);
    const double height = lack > 0 ? (lack + radius) / 2 : squared / (radius - lack) / 2;
    margins.energy += price * height;
    margins.timePrice += price * height / radius;
    margins.curvature += price * squared / (2 * radius * radius * radius);
}

} // namespace

Power::Power(const Processor& processor) : Power(processor.alpha, processor.coefficient) {
    if (processor.levels.empty() && processor.staticPower == 0 && !processor.maxSpeed)
        return;
    Law law;
    if (!processor.levels.empty()) {
        alpha_ = coefficient_ = 1;
        for (const Level& level : processor.levels)
            law.levels.push_back({level.speed, level.power});
        std::ranges::sort(law.levels, {}, &Point::speed);
        law.hull = lowerHull(law.levels);
        law.top = law.hull.back().speed;
    } else {
        law.staticPower = processor.staticPower;
        law.top = processor.maxSpeed.value_or(infinity);
        if (alpha_ == 1) // A line, on which only the top speed is worth using.
            law.hull = {{law.top, law.staticPower + coefficient_ * law.top}};
        else
            law.critical =
                std::min(law.top, std::pow(law.staticPower / (coefficient_ * (alpha_ - 1)), 1 / alpha_));
    }
    for (Point from; const Point& to : law.hull) {
        const double slope = (to.power - from.power) / (to.speed - from.speed);
        const double before = law.edges.empty() ? 0 : law.edges.back().timePrice;
        law.edges.push_back({slope, std::max(before, slope * from.speed - from.power)});
        law.critical = law.hull.front().speed;
        from = to;
    }
    law_ = std::make_shared<const Law>(std::move(law));
}

double Power::topSpeed() const {
    return law_ ? law_->top : infinity;
}

double Power::criticalSpeed() const {
    return law_ ? law_->critical : 0;
}

std::span<const Power::Point> Power::hull() const {
    return law_ ? law_->hull : std::span<const Point>();
}

double Power::formulaAt(double speed) const {
    return (law_ ? law_->staticPower : 0) + coefficient_ * std::pow(speed, alpha_);
}

std::optional<double> Power::drawnAt(double speed) const {
    if (!law_ || law_->levels.empty())
        return speed > topSpeed() * (1 + speedTolerance) ? std::nullopt : std::optional(formulaAt(speed));
    const Point nearest =
        std::ranges::min(law_->levels, {}, [&](const Point& level) { return std::abs(level.speed - speed); });
    return isAtLevel(speed, nearest.speed) ? std::optional(nearest.power) : std::nullopt;
}

double Power::drawnOrMixedAt(double speed) const {
    const std::optional<double> drawn = drawnAt(speed);
    return drawn ? *drawn : at(speed);
}

bool Power::isAtLevel(double speed, double levelSpeed) {
    return std::abs(levelSpeed - speed) <= speedTolerance * speed;
}

std::pair<double, double> Power::mixFor(double speed) const {
    speed = std::min(speed, topSpeed());
    if (hull().empty())
        return speed < criticalSpeed() ? std::pair(0.0, criticalSpeed()) : std::pair(speed, speed);
    const int above = law_->pointFor(speed);
    return {above > 0 ? law_->hull[above - 1].speed : 0, law_->hull[above].speed};
}

Power Power::withOverloadPrice(double price) const {
    Power priced = *this;
    if (topSpeed() < infinity) {
        Law law = *law_;
        law.overloadPrice = price;
        priced.law_ = std::make_shared<const Law>(std::move(law));
    }
    return priced;
}

double Power::hullAt(double speed) const {
    return speed == 0 ? 0 : speed * hullPerWork(speed);
}

double Power::hullPerWork(double speed) const {
    const Law& law = *law_;
    if (!(speed < infinity))
        return infinity;
    if (law.hull.empty() && speed <= law.top) {
        const double used = std::max(speed, law.critical);
        return used > 0 ? formulaAt(used) / used : 0;
    }
    const Tangent edge = law.hull.empty() ? tangentAt(law.top) : law.edges[law.pointFor(speed)];
    const double overload = speed > law.top ? std::max(1 - law.top * (1 + topSlack) / speed, 0.0) : 0;
    return edge.slope - (edge.timePrice > 0 ? edge.timePrice / speed : 0) + overload * law.overloadPrice;
}

/// A speed that rounding has lifted above a level gets that level's tangent.
Power::Tangent Power::tangentAt(double speed) const {
    const Law& law = *law_;
    Tangent tangent;
    if (!law.hull.empty()) {
        tangent = law.edges[law.pointFor(speed * (1 - speedTolerance))];
    } else if (speed <= law.critical || law.critical == law.top) {
        tangent.slope = law.critical > 0 ? formulaAt(law.critical) / law.critical : 0;
    } else {
        const double used = std::min(speed, law.top);
        tangent.slope = alpha_ * coefficient_ * std::pow(used, alpha_ - 1);
        tangent.timePrice = std::max((1 - 1 / alpha_) * tangent.slope * used - law.staticPower, 0.0);
    }
    if (!reaches(speed))
        tangent = {tangent.slope + law.overloadPrice, tangent.timePrice + law.overloadPrice * law.top};
    return tangent;
}

Power::Speed Power::cheapestOnHull(double timePrice) const {
    const Law& law = *law_;
    if (!law.hull.empty()) {
        const auto next = std::ranges::lower_bound(law.edges.begin() + 1, law.edges.end(), timePrice, {},
                                                   &Tangent::timePrice);
        const Point& level = law.hull[next - law.edges.begin() - 1];
        return {1 / level.speed, level.power / level.speed};
    }
    const double speed = std::min(
        law.top, std::pow((law.staticPower + timePrice) / (coefficient_ * (alpha_ - 1)), 1 / alpha_));
    return {1 / speed, speed > 0 ? formulaAt(speed) / speed : 0};
}

std::vector<Power::CostArc> Power::costArcs(double timeUnit, double energyUnit) const {
    const double top = topSpeed();
    const auto lineOf = [&](double speed, double power) {
        return CostArc{power / speed / energyUnit, 1 / speed / timeUnit};
    };
    std::vector<CostArc> arcs;
    for (const Point& level : hull())
        arcs.push_back(lineOf(level.speed, level.power));
    if (arcs.empty()) {
        CostArc& arc = arcs.emplace_back(top < infinity ? lineOf(top, formulaAt(top)) : CostArc{});
        arc.straightFrom = top < infinity ? timePrice(top) * (timeUnit / energyUnit) : infinity;
        arc.exponent = 1 - 1 / alpha_;
        arc.factor = alpha_ * std::pow((alpha_ - 1) * timeUnit, -arc.exponent) *
                     std::pow(energyUnit / coefficient_, -1 / alpha_);
        arc.shift = law_ ? law_->staticPower * (timeUnit / energyUnit) : 0;
    }
    if (top < infinity) // Work that is left undone takes no time.
        arcs.push_back({overloadInPrograms * law_->overloadPrice / energyUnit});
    return arcs;
}

/// With no top speed. Beyond the critical speed's time, the curvature is the one before it.
Power::Margins Power::formulaMargins(double work, double time) const {
    const double speed = std::max(work / time, law_->critical);
    const double dynamic = coefficient_ * std::pow(speed, alpha_);
    return {(law_->staticPower + dynamic) * (work / speed),
            speed > law_->critical ? std::max((alpha_ - 1) * dynamic - law_->staticPower, 0.0) : 0,
            alpha_ * (alpha_ - 1) * dynamic * (speed / work)};
}

Power::Margins Power::roundedMargins(double work, double time) const {
    // Wider is quicker for a descent, and misjudges more.
    constexpr double levelWidth = 0.05;
    constexpr double topWidth = 0.01;
    constexpr double sparePrice = 1e-3; // Of the power at the critical speed, so that all time has a price.
    const Law& law = *law_;
    Margins margins = law.hull.empty() ? formulaMargins(work, time) : Margins{work * law.edges[0].slope};
    for (int edge = 1; edge < sizeOf(law.edges); ++edge)
        addRoundedCorner(margins, time, work / law.hull[edge - 1].speed,
                         law.edges[edge].timePrice - law.edges[edge - 1].timePrice, levelWidth);
    if (law.hull.empty() && law.critical > 0)
        addRoundedCorner(margins, time, work / law.critical, sparePrice * formulaAt(law.critical), 1);
    if (law.top < infinity)
        addRoundedCorner(margins, time, work / law.top, overloadInDescents * law.overloadPrice * law.top,
                         topWidth);
    return margins;
}

Power::Margins Power::marginsNear(double work, double time, double estimate) const {
    constexpr double stiffness = 3; // More moves the prices faster, and the times more slowly.
    if (!law_)
        return margins(work, time);
    const Law& law = *law_;
    const double least = work / law.top;
    const double allowed = std::max(time, least);
    const double speed = 1 / cheapestOnHull(estimate).timePerWork;
    const double spring = stiffness * (at(speed) + estimate) * speed / work;
    Margins near{energy(work, allowed), 0, spring};
    if (law.hull.empty()) {
        near = formulaMargins(work, allowed);
        if (least > 0) {
            const double topSpring = stiffness * (at(law.top) + estimate) / least;
            const double beyond = std::max(estimate - timePrice(law.top), 0.0) + topSpring * (least - time);
            near.timePrice += std::max(beyond, 0.0);
            near.curvature += beyond > 0 ? topSpring : 0;
        }
    }
    for (int point = 0; point < sizeOf(law.hull); ++point) {
        near.timePrice =
            std::max(estimate + spring * (work / law.hull[point].speed - time), law.edges[point].timePrice);
        if (point + 1 == sizeOf(law.hull) || near.timePrice <= law.edges[point + 1].timePrice)
            break;
    }
    near.energy += near.timePrice * (allowed - time);
    return near;
}

double Power::profit(double work, double workPrice) const {
    if (law_) {
        const double speed = mostProfitableSpeed(work, workPrice);
        return speed == 0         ? 0
               : speed < infinity ? std::max(workPrice / work * speed - at(speed), 0.0)
                                  : infinity;
    }
    if (isLinear())
        return workPrice <= coefficient_ * work * (1 + 1e-12) ? 0 : infinity;
    return coefficient_ * (alpha_ - 1) *
           std::pow(workPrice / (alpha_ * coefficient_ * work), alpha_ / (alpha_ - 1));
}

double Power::mostProfitableSpeed(double work, double workPrice) const {
    if (!hull().empty()) {
        const auto next = std::ranges::lower_bound(law_->edges, workPrice / work, {}, &Tangent::slope);
        return next == law_->edges.begin() ? 0 : law_->hull[next - law_->edges.begin() - 1].speed;
    }
    if (isLinear())
        return infinity;
    if (law_ && workPrice / work <= tangentAt(0).slope)
        return 0;
    return std::clamp(std::pow(workPrice / work / coefficient_ / alpha_, 1 / (alpha_ - 1)), criticalSpeed(),
                      topSpeed());
}

std::partial_ordering Power::operator<=>(const Power& other) const {
    if (const auto order = std::tuple(isPlain(), alpha_, coefficient_) <=>
                           std::tuple(other.isPlain(), other.alpha_, other.coefficient_);
        std::is_neq(order) || isPlain())
        return order;
    return *law_ <=> *other.law_;
}

} // namespace rubato
