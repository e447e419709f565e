#include "ui/charts/statistics/path_names.h"

#include "ui/base/numbers.h"
#include "ui/base/terms.h"

#include <algorithm>

namespace rubato::ui {

PathNames::PathNames(const Instance& instance, std::span<const Chance* const> paths) {
    const NodeNames names(instance);
    for (const Chance* chance : paths) {
        const std::string* at = &instance.demands[chance->item].from;
        Path& path = paths_.emplace_back(Path{.nodes = {names.ofId(*at)}});
        for (const int index : chance->edges) {
            const Edge& edge = instance.edges[index];
            at = edge.from == *at ? &edge.to : &edge.from;
            path.nodes << names.ofId(*at);
            path.edges << displayName(edge.id);
        }
    }
}

QString PathNames::whole(int path) const {
    const Path& own = paths_[path];
    QStringList edges;
    for (const Path& other : paths_)
        if (other.nodes == own.nodes && other.edges != own.edges)
            edges << *std::ranges::mismatch(own.edges, other.edges).in1;
    edges.removeDuplicates();
    const QString nodes = own.nodes.join(QStringLiteral(" → "));
    return edges.isEmpty() ? nodes : QStringLiteral("%1 (%2)").arg(nodes, edges.join(QStringLiteral(", ")));
}

QString PathNames::withEnds(int path) const {
    const QStringList& nodes = paths_[path].nodes;
    return QStringLiteral("%1 → %2 %3").arg(nodes.first(), nodes.last(), brief(path));
}

QString PathNames::brief(int path) const {
    const Path& own = paths_[path];
    std::vector<Path> alike = paths_;
    alike.erase(alike.begin() + path);
    // Takes the stop that rules out most of the other paths, again and again.
    const auto telling = [&alike](const QStringList& stops, QStringList Path::* list) {
        QStringList taken;
        while (!stops.isEmpty()) {
            const auto lacking = [&](const QString& stop) {
                return std::ranges::count_if(
                    alike, [&](const Path& other) { return !(other.*list).contains(stop); });
            };
            const QString best = std::ranges::max(stops, {}, lacking);
            if (std::erase_if(alike, [&](const Path& other) { return !(other.*list).contains(best); }) == 0)
                break;
            taken << best;
        }
        std::ranges::sort(taken, {}, [&stops](const QString& stop) { return stops.indexOf(stop); });
        return taken;
    };
    const QStringList between = own.nodes.mid(1, std::max<qsizetype>(0, own.nodes.size() - 2));
    QStringList nodes = telling(between, &Path::nodes);
    if (nodes.isEmpty() && !between.isEmpty())
        nodes << between[between.size() / 2];
    QString name = nodes.isEmpty() ? tr("direct") : tr("via %1").arg(nodes.join(QStringLiteral(", ")));
    // What is left passes all these nodes too: on a detour, which its own name tells, or by other edges.
    std::erase_if(alike, [&own](const Path& other) { return other.nodes.size() > own.nodes.size(); });
    if (const QStringList edges = telling(own.edges, &Path::edges); !edges.isEmpty())
        name += QStringLiteral(" (%1)").arg(edges.join(QStringLiteral(", ")));
    return name;
}

} // namespace rubato::ui
