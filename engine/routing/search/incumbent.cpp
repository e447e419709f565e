#include "engine/routing/search/incumbent.h"

namespace rubato::routing {
namespace {

constexpr double energyNoise = 1e-12;

} // namespace

bool Incumbent::offer(Flow routing) {
    const double energy = traffic_.valueOf(routing);
    if (!routing_.empty() && !(energy < energy_))
        return false;
    const bool isRealGain = energy < energy_ * (1 - energyNoise);
    for (std::vector<Path>& paths : routing)
        std::erase_if(paths, std::mem_fn(&Path::isIdle));
    routing_ = std::move(routing);
    energy_ = energy;
    run_.offer(traffic_.routesOf(routing_));
    return isRealGain;
}

} // namespace rubato::routing
