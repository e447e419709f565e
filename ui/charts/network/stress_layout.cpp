#include "ui/charts/network/stress_layout.h"

#include "engine/base/basics.h"
#include "engine/base/random.h"
#include "engine/graph/breadth_first.h"
#include "ui/base/geometry.h"

#include <Eigen/Core>
#include <QTransform>
#include <algorithm>
#include <complex>

namespace rubato::ui {
namespace {

constexpr int mostDistances = 120'000; ///< Small graphs keep all pairs.
constexpr int fewestPivots = 24;
constexpr int scalingPivots = 24;
constexpr double effort = 8e6;
constexpr int powerIterations = 30;

using Vector = Eigen::VectorXd;

struct Pivot {
    int node;
    Vector hops;
};

/// Each as far as possible from those before it.
std::vector<Pivot> choosePivots(const Neighbours& neighbours) {
    const int nodes = sizeOf(neighbours);
    std::vector<Pivot> pivots(std::min(nodes, std::max(fewestPivots, mostDistances / nodes)),
                              {0, Vector(nodes)});
    Vector nearest = Vector::Constant(nodes, infinity);
    BreadthFirst tree(nodes);
    for (Pivot& pivot : pivots) {
        nearest.maxCoeff(&pivot.node);
        for (const int node : tree.search(pivot.node, neighbours))
            pivot.hops[node] = tree[node].hops;
        nearest = nearest.cwiseMin(pivot.hops);
    }
    return pivots;
}

/// The columns' main direction, by power iteration. It is then taken out of them.
Vector takeMainAxis(Eigen::MatrixXd& columns, Random& random) {
    Vector axis = Vector::NullaryExpr(columns.rows(), [&random] { return random.unit(); });
    double strength = 0;
    for (int iteration = 0; iteration < powerIterations; ++iteration) {
        axis = columns * (columns.transpose() * axis);
        strength = axis.norm();
        axis *= strength > 1e-12 ? 1 / strength : 0;
    }
    columns -= axis * (axis.transpose() * columns);
    return axis * std::pow(strength, 0.25);
}

std::vector<QPointF> classicalScaling(const std::vector<Pivot>& pivots) {
    // The squared distances to the first pivots, less their row and column means.
    Eigen::MatrixXd columns(pivots.front().hops.size(), std::min(sizeOf(pivots), scalingPivots));
    for (int pivot = 0; pivot < columns.cols(); ++pivot)
        columns.col(pivot) = pivots[pivot].hops.cwiseAbs2();
    columns.rowwise() -= columns.colwise().mean().eval();
    columns.colwise() -= columns.rowwise().mean().eval();

    Random random(1);
    const Vector x = takeMainAxis(columns, random);
    const Vector y = takeMainAxis(columns, random);
    const double scale = pivots.front().hops.maxCoeff() / std::max(1e-9, x.maxCoeff() - x.minCoeff());
    std::vector<QPointF> places(x.size());
    // The jitter parts nodes that the pivots cannot tell apart.
    for (int node = 0; node < sizeOf(places); ++node)
        places[node] = {scale * x[node] + random.between(-0.1, 0.1),
                        scale * y[node] + random.between(-0.1, 0.1)};
    return places;
}

/// Moves each node to the weighted mean of where the others would like it to be.
void majorize(std::vector<QPointF>& places, const Neighbours& neighbours, const std::vector<Pivot>& pivots) {
    const double nodesPerPivot = static_cast<double>(places.size()) / sizeOf(pivots);
    for (int node = 0; node < sizeOf(places); ++node) {
        QPointF sum;
        double weights = 0;
        const auto wish = [&](int other, double distance, double weight) {
            sum += (places[other] + unit(places[node] - places[other]) * distance) * weight;
            weights += weight;
        };
        for (const int neighbour : neighbours[node])
            wish(neighbour, 1, 1);
        for (const Pivot& pivot : pivots)
            if (const double hops = pivot.hops[node]; hops > 1)
                wish(pivot.node, hops, std::min(nodesPerPivot, hops) / (hops * hops));
        if (weights > 0)
            places[node] = sum / weights;
    }
}

/// Turns a grid, whose edges meet at right angles, to lie along the page.
void squareUp(std::vector<QPointF>& places, const Neighbours& neighbours) {
    std::complex<double> agreement;
    double edges = 0;
    for (int node = 0; node < sizeOf(places); ++node)
        for (const int neighbour : neighbours[node]) {
            const QPointF along = places[neighbour] - places[node];
            agreement += std::polar(1.0, 4 * std::atan2(along.y(), along.x()));
            ++edges;
        }
    if (std::abs(agreement) < 0.6 * edges)
        return;
    const QTransform turn = QTransform().rotateRadians(-std::arg(agreement) / 4);
    for (QPointF& place : places)
        place = turn.map(place);
}

} // namespace

std::vector<QPointF> stressLayout(const Neighbours& neighbours) {
    if (neighbours.size() < 2)
        return std::vector<QPointF>(neighbours.size());
    const std::vector<Pivot> pivots = choosePivots(neighbours);
    std::vector<QPointF> places = classicalScaling(pivots);
    const int rounds = std::clamp(static_cast<int>(effort / sizeOf(places) / sizeOf(pivots)), 3, 120);
    for (int round = 0; round < rounds; ++round)
        majorize(places, neighbours, pivots);
    squareUp(places, neighbours);
    return places;
}

} // namespace rubato::ui
