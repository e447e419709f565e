#include "ui/charts/network/stress_layout.h"

#include "engine/base/basics.h"
#include "engine/base/random.h"
#include "engine/graph/breadth_first.h"
#include "ui/base/geometry.h"

#include <algorithm>
#include <complex>
#include <numeric>

namespace rubato::ui {
namespace {

constexpr int mostDistances = 120'000; ///< Small graphs keep all pairs.
constexpr int fewestPivots = 24;
constexpr int scalingPivots = 24;
constexpr double effort = 8e6;
constexpr int powerIterations = 30;

using Vector = std::vector<double>;

struct Pivot {
    int node;
    Vector hops;
};

Vector hopsFrom(const Neighbours& neighbours, int source) {
    Vector hops(neighbours.size(), infinity);
    BreadthFirst tree(sizeOf(neighbours));
    for (const int node : tree.search(source, neighbours))
        hops[node] = tree[node].hops;
    return hops;
}

/// Each as far as possible from those before it.
std::vector<Pivot> choosePivots(const Neighbours& neighbours) {
    const int nodes = sizeOf(neighbours);
    std::vector<Pivot> pivots;
    Vector nearest(nodes, infinity);
    while (sizeOf(pivots) < std::min(nodes, std::max(fewestPivots, mostDistances / nodes))) {
        const auto node = static_cast<int>(std::ranges::max_element(nearest) - nearest.begin());
        pivots.push_back({node, hopsFrom(neighbours, node)});
        std::ranges::transform(nearest, pivots.back().hops, nearest.begin(), std::ranges::min);
    }
    return pivots;
}

double dot(const Vector& first, const Vector& second) {
    return std::inner_product(first.begin(), first.end(), second.begin(), 0.0);
}

void addTo(Vector& sum, const Vector& term, double factor) {
    for (int index = 0; index < sizeOf(sum); ++index)
        sum[index] += factor * term[index];
}

/// The squared distances to the first pivots, less their row and column means.
std::vector<Vector> centredSquares(const std::vector<Pivot>& pivots) {
    const int count = std::min(sizeOf(pivots), scalingPivots);
    std::vector<Vector> columns;
    Vector rowMeans(pivots.front().hops.size());
    for (int pivot = 0; pivot < count; ++pivot) {
        Vector column = pivots[pivot].hops;
        const double mean = dot(column, column) / sizeOf(column);
        for (double& entry : column)
            entry = entry * entry - mean;
        addTo(rowMeans, column, 1.0 / count);
        columns.push_back(std::move(column));
    }
    for (Vector& column : columns)
        addTo(column, rowMeans, -1);
    return columns;
}

/// The columns' main direction, by power iteration. It is then taken out of them.
Vector takeMainAxis(std::vector<Vector>& columns, Random& random) {
    Vector axis(columns.front().size());
    std::ranges::generate(axis, [&random] { return random.unit(); });
    double strength = 0;
    for (int iteration = 0; iteration < powerIterations; ++iteration) {
        Vector next(axis.size());
        for (const Vector& column : columns)
            addTo(next, column, dot(column, axis));
        strength = std::sqrt(dot(next, next));
        for (int node = 0; node < sizeOf(axis); ++node)
            axis[node] = strength > 1e-12 ? next[node] / strength : 0;
    }
    for (Vector& column : columns)
        addTo(column, axis, -dot(column, axis));
    for (double& entry : axis)
        entry *= std::pow(strength, 0.25);
    return axis;
}

std::vector<QPointF> classicalScaling(const std::vector<Pivot>& pivots) {
    Random random(1);
    std::vector<Vector> columns = centredSquares(pivots);
    const Vector x = takeMainAxis(columns, random);
    const Vector y = takeMainAxis(columns, random);
    const double scale =
        std::ranges::max(pivots.front().hops) / std::max(1e-9, std::ranges::max(x) - std::ranges::min(x));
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
    const std::complex<double> turn = std::polar(1.0, -std::arg(agreement) / 4);
    for (QPointF& place : places) {
        const std::complex<double> turned = turn * std::complex(place.x(), place.y());
        place = {turned.real(), turned.imag()};
    }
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
