#include "ui/charts/power/power_curve.h"

#include "ui/base/laws.h"

namespace rubato::ui {

PowerCurve::PowerCurve(const Instance& instance, std::vector<int> cluster, const Scene& solved)
    : processors(std::move(cluster)), name(nameOfCluster(instance, processors)),
      law(instance.processors[processors.front()]), power(law) {
    if (!solved.hasAnswer() || solved.instance->processors.size() != instance.processors.size())
        return;
    // Speeds that differ only by rounding count as one.
    constexpr double tolerance = 1e-6;
    for (const Piece& piece : solved.pieces()) {
        if (!std::ranges::binary_search(processors, piece.processor))
            continue;
        const Level* level = levelAt(law, piece.speed);
        const auto near = times.lower_bound(piece.speed * (1 - tolerance));
        const bool isKnown = near != times.end() && near->first <= piece.speed * (1 + tolerance);
        times[level ? level->speed : isKnown ? near->first : piece.speed] += piece.end - piece.start;
    }
}

double PowerCurve::timeAt(double speed) const {
    const auto found = times.find(speed);
    return found == times.end() ? 0 : found->second;
}

std::vector<QPointF> PowerCurve::line(double from, double to) const {
    constexpr int segments = 64;
    std::vector<QPointF> points;
    if (law.levels.empty())
        for (int point = 0; point <= segments; ++point)
            points.push_back(pointAt(std::lerp(from, to, 1.0 * point / segments)));
    else
        for (const Power::Point& level : power.hull())
            points.emplace_back(level.speed, level.power);
    return points;
}

QPointF PowerCurve::pointAt(double speed) const {
    return {speed, power.drawnOrMixedAt(speed)};
}

} // namespace rubato::ui
