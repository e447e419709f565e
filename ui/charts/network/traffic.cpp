#include "ui/charts/network/traffic.h"

#include "engine/base/basics.h"
#include "engine/model/power.h"

#include <algorithm>
#include <numeric>

namespace rubato::ui {

Traffic::Traffic(const Scene& scene, bool fractional) {
    const Instance& instance = *scene.instance;
    load.resize(instance.edges.size());
    routesOf.resize(instance.demands.size());
    pathsOf.resize(instance.demands.size());
    if (scene.step)
        paths = &scene.step->paths;
    else if (scene.solution->insight)
        paths = &scene.solution->insight->chances;
    isFractional = paths && !paths->empty() && (scene.step || fractional);

    for (int index = 0; paths && index < sizeOf(*paths); ++index) {
        const Chance& path = (*paths)[index];
        pathsOf[path.item].push_back(index);
        if (isFractional)
            for (const int edge : path.edges)
                load[edge] += path.chance * static_cast<double>(instance.demands[path.item].count);
    }
    if (scene.step || !isFractional)
        for (int index = 0; const Route& route : scene.routes()) {
            routesOf[route.demand].push_back(index++);
            for (const int edge : route.edges)
                load[edge] += route.count;
        }
    if (scene.step && !scene.step->edgeFlows.empty()) {
        load = scene.step->edgeFlows;
        isFractional = true;
    }

    for (int index = 0; const Edge& edge : instance.edges) {
        double& carried = load[index++];
        carried = carried > 1e-9 ? carried : 0;
        energy.push_back(carried > 0 ? Power(edge, instance.bandwidth).at(carried) : 0);
        peakLoad = std::max(peakLoad, carried);
        peakEnergy = std::max(peakEnergy, energy.back());
    }
    byLoad.resize(load.size());
    std::iota(byLoad.begin(), byLoad.end(), 0);
    std::ranges::stable_sort(byLoad, {}, [this](int edge) { return load[edge]; });
}

} // namespace rubato::ui
