// Internal. The known paths of a commodity, and the search for cheaper ones.
#pragma once

#include "engine/proof/edge_price_bound.h"
#include "engine/routing/flow/traffic.h"

namespace rubato::routing {

/// An edge, taken from one of its ends.
struct Exit {
    int node = 0;
    int edge = 0;
    bool operator==(const Exit&) const = default;
};

/// Demands of one commodity that are treated alike. There is one for each commodity until branching splits
/// it.
struct Bundle {
    int commodity = 0;
    int count = 0;
    std::vector<Path> paths;
    std::vector<Exit> closed;

    bool isOpen(const Exit& exit) const { return std::ranges::find(closed, exit) == closed.end(); }
};

struct Pricing {
    double paid = 0; ///< By all demands on their cheapest paths. Too low if the deadline has passed.
    double arcsScanned = 0;
};

/// Gives each bundle its cheapest open path at the bound's prices, with one search for neighbours that share
/// a source.
Pricing addCheapestPaths(const Traffic& traffic, std::span<Bundle> bundles, EdgePriceBound& bound,
                         int threads, const Deadline& deadline);

} // namespace rubato::routing
