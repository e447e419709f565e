#include "ui/charts/network/network_layout.h"

#include "engine/base/basics.h"
#include "engine/graph/breadth_first.h"
#include "engine/model/id_index.h"
#include "ui/charts/network/stress_layout.h"

#include <Eigen/Core>
#include <QTransform>
#include <algorithm>
#include <complex>
#include <set>

namespace rubato::ui {
namespace {

using Complex = std::complex<double>;

constexpr double defaultEdgeLength = 100;
constexpr double farthestPlace = 1e100;
constexpr double smoothingEffort = 4e6;
constexpr double pageShape = 1.8;

struct Component {
    std::vector<int> nodes;
    Neighbours neighbours; ///< By position in `nodes`.
};

std::vector<Component> componentsOf(const Instance& instance) {
    const IdIndex ids(instance.nodes);
    std::vector<std::set<int>> linked(instance.nodes.size());
    for (const Edge& edge : instance.edges)
        if (const int from = ids[edge.from], to = ids[edge.to]; from >= 0 && to >= 0 && from != to) {
            linked[from].insert(to);
            linked[to].insert(from);
        }
    std::vector<Component> components;
    std::vector<int> position(linked.size(), -1);
    BreadthFirst tree(sizeOf(linked));
    for (int root = 0; root < sizeOf(linked); ++root) {
        if (position[root] >= 0)
            continue;
        Component& component = components.emplace_back(Component{tree.search(root, linked)});
        for (int next = 0; const int node : component.nodes)
            position[node] = next++;
        for (const int node : component.nodes) {
            component.neighbours.emplace_back();
            for (const int neighbour : linked[node])
                component.neighbours.back().push_back(position[neighbour]);
        }
    }
    return components;
}

/// The turn, mirroring and scale that take a drawing closest to given places.
QTransform bestFit(const std::vector<Complex>& drawn, const std::vector<Complex>& given,
                   double fallbackScale) {
    const Eigen::Map<const Eigen::ArrayXcd> from(drawn.data(), sizeOf(drawn));
    const Eigen::Map<const Eigen::ArrayXcd> to(given.data(), sizeOf(given));
    const Eigen::ArrayXcd source = from - from.mean();
    const Eigen::ArrayXcd target = to - to.mean();
    const Complex straight = (target * source.conjugate()).sum();
    const Complex mirrored = (target * source).sum();
    const bool mirrors = std::abs(mirrored) > std::abs(straight);
    const double ratio = std::sqrt(target.abs2().sum() / source.abs2().sum());
    const double scale = std::isnormal(ratio) ? ratio : fallbackScale;
    return QTransform::fromTranslate(to.mean().real(), to.mean().imag())
        .rotateRadians(std::arg(mirrors ? mirrored : straight))
        .scale(scale, mirrors ? -scale : scale)
        .translate(-from.mean().real(), -from.mean().imag());
}

class Layout {
public:
    explicit Layout(const Instance& instance)
        : places_(instance.nodes.size()), given_(instance.nodes.size()) {
        for (int index = 0; const Node& node : instance.nodes) {
            given_[index] =
                node.x && node.y && std::abs(*node.x) < farthestPlace && std::abs(*node.y) < farthestPlace;
            if (given_[index])
                taken_ << (places_[index] = {*node.x, *node.y});
            ++index;
        }
        if (taken_.size() == sizeOf(places_))
            return;
        const QRectF bounds = taken_.boundingRect();
        if (const double span = std::max(bounds.width(), bounds.height()); span > 0)
            edgeLength_ = span / (1 + std::sqrt(static_cast<double>(taken_.size())));
        std::vector<Component> loose;
        for (Component& component : componentsOf(instance)) {
            if (std::ranges::none_of(component.nodes, [this](int node) { return given_[node]; }))
                loose.push_back(std::move(component));
            else if (!std::ranges::all_of(component.nodes, [this](int node) { return given_[node]; }))
                anchor(component);
        }
        shelve(std::move(loose));
    }

    const std::vector<QPointF>& places() const { return places_; }

private:
    /// Lays a free drawing over the given places, then bends it to meet them: each other node shifts by the
    /// mean of its neighbours' shifts.
    void anchor(const Component& component) {
        const std::vector<QPointF> drawing = stressLayout(component.neighbours);
        std::vector<Complex> drawn;
        std::vector<Complex> given;
        std::vector<int> free;
        for (int local = 0; const int node : component.nodes) {
            if (given_[node]) {
                drawn.emplace_back(drawing[local].x(), drawing[local].y());
                given.emplace_back(places_[node].x(), places_[node].y());
            } else {
                free.push_back(local);
            }
            ++local;
        }
        const QTransform fit = bestFit(drawn, given, edgeLength_);
        std::vector<QPointF> shift(drawing.size());
        for (int local = 0; local < sizeOf(drawing); ++local)
            if (given_[component.nodes[local]])
                shift[local] = places_[component.nodes[local]] - fit.map(drawing[local]);
        for (int round = 0; round < std::min(200.0, smoothingEffort / sizeOf(drawing)); ++round)
            for (const int local : free) {
                shift[local] = {};
                for (const int neighbour : component.neighbours[local])
                    shift[local] += shift[neighbour] / sizeOf(component.neighbours[local]);
            }
        for (const int local : free)
            taken_ << (places_[component.nodes[local]] = fit.map(drawing[local]) + shift[local]);
    }

    /// In rows below all that has a place, the largest first.
    void shelve(std::vector<Component> components) {
        std::ranges::stable_sort(components, std::greater(),
                                 [](const Component& each) { return each.nodes.size(); });
        std::vector<QPolygonF> drawings;
        double area = 0;
        for (const Component& component : components) {
            const std::vector<QPointF> drawing = stressLayout(component.neighbours);
            const QRectF box = drawings.emplace_back(QList(drawing.begin(), drawing.end())).boundingRect();
            area += (box.width() + 1) * (box.height() + 1);
        }
        const QRectF above = taken_.boundingRect();
        const double rowWidth = std::max(std::sqrt(area * pageShape), above.width() / edgeLength_);
        QPointF corner(0, taken_.isEmpty() ? 0 : -0.7);
        double rowHeight = 0;
        for (int index = 0; index < sizeOf(components); ++index) {
            const QRectF box = drawings[index].boundingRect();
            if (corner.x() > 0 && corner.x() + box.width() > rowWidth)
                corner = {0, corner.y() - std::exchange(rowHeight, 0) - 1};
            for (int local = 0; const int node : components[index].nodes)
                places_[node] =
                    above.topLeft() + (corner + drawings[index][local++] - box.bottomLeft()) * edgeLength_;
            corner.rx() += box.width() + 1;
            rowHeight = std::max(rowHeight, box.height());
        }
    }

    std::vector<QPointF> places_;
    std::vector<bool> given_;
    QPolygonF taken_;
    double edgeLength_ = defaultEdgeLength;
};

} // namespace

std::vector<QPointF> layOutNodes(const Instance& instance) {
    return Layout(instance).places();
}

} // namespace rubato::ui
