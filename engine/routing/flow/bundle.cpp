#include "engine/routing/flow/bundle.h"

#include "engine/base/parallel.h"

namespace rubato::routing {
namespace {

constexpr int idlePathsKept = 6;
constexpr double arcsWorthAThread = 10'000;
constexpr int mostPieces = 16;

/// Some idle paths must stay: forgetting them all makes the prices swing, as the same paths come and go.
void forgetExpensiveIdlePaths(std::vector<Path>& paths, const std::vector<double>& prices) {
    const auto priceIfIdle = [&](const Path& path) { return path.isIdle() ? path.price(prices) : -1; };
    while (std::ranges::count_if(paths, &Path::isIdle) > idlePathsKept)
        paths.erase(std::ranges::max_element(paths, {}, priceIfIdle));
}

Pricing searchPiece(const Traffic& traffic, std::span<Bundle> bundles, EdgePriceBound& bound,
                    const Deadline& deadline) {
    const auto ends = [&](const Bundle& bundle) { return traffic.commodities()[bundle.commodity]; };
    const std::vector<double>& prices = bound.prices();
    ShortestPaths search(traffic.network());
    std::vector<int> targets;
    double paid = 0;
    while (!bundles.empty() && !deadline.passed()) {
        const Bundle& first = bundles.front();
        targets.clear();
        for (const Bundle& bundle : bundles) {
            if (ends(bundle).source != ends(first).source || bundle.closed != first.closed)
                break;
            targets.push_back(ends(bundle).target);
        }
        const auto priceIfOpen = [&](int node, int edge) {
            return first.isOpen({node, edge}) ? prices[edge] : infinity;
        };
        if (first.closed.empty())
            bound.search(search, ends(first).source, targets);
        else
            search.search(ends(first).source, targets, priceIfOpen);
        for (Bundle& bundle : bundles.first(targets.size())) {
            paid += bundle.count * search.distance(ends(bundle).target);
            forgetExpensiveIdlePaths(bundle.paths, prices);
            addFlow(bundle.paths, search.pathTo(ends(bundle).target), 0);
        }
        bundles = bundles.subspan(targets.size());
    }
    return {paid, static_cast<double>(search.arcsScanned())};
}

} // namespace

Pricing addCheapestPaths(const Traffic& traffic, std::span<Bundle> bundles, EdgePriceBound& bound,
                         int threads, const Deadline& deadline) {
    std::vector<Pricing> pieces(static_cast<std::size_t>(
        std::clamp<double>(traffic.searchEffort() / arcsWorthAThread, 1, mostPieces)));
    parallelFor(sizeOf(pieces), threads, [&](int piece) {
        const std::size_t first = bundles.size() * piece / pieces.size();
        const std::size_t end = bundles.size() * (piece + 1) / pieces.size();
        pieces[piece] = searchPiece(traffic, bundles.subspan(first, end - first), bound, deadline);
    });
    return {sumOf(pieces, &Pricing::paid), sumOf(pieces, &Pricing::arcsScanned)};
}

} // namespace rubato::routing
