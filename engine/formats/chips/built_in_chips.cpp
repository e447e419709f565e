#include "engine/formats/chips/cores.h"

#include "engine/base/text.h"

namespace rubato {
namespace {

/// Each level is a frequency in MHz and a power in mW.
Cluster clusterOf(int count, const char* core, double speedPerMegahertz,
                  std::initializer_list<std::pair<double, double>> levels) {
    Cluster cluster{core, count};
    for (const auto& [megahertz, power] : levels)
        cluster.levels.push_back({megahertz * speedPerMegahertz, power, frequencyLabel(megahertz)});
    return cluster;
}

} // namespace

std::vector<Chip> builtInChips() {
    const std::string modelled = Text::tr(
        "Modelled, not measured: Linux's formula for dynamic power on the figures of its device trees.");
    const std::string measured =
        Text::tr("A selection of the measurements on a Pixel 6 that lcockx gave to Danny Lin's freqbench.");
    const Units milliwatts{.power = "mW"};
    return {
        {"rk3399", "Rockchip RK3399", modelled,
         coresOf({clusterOf(4, "A53", 485,
                            {{408, 28}, {600, 41}, {816, 59}, {1008, 86}, {1200, 120}, {1416, 179}}),
                  clusterOf(2, "A72", 1024,
                            {{408, 121},
                             {600, 178},
                             {816, 242},
                             {1008, 336},
                             {1200, 472},
                             {1416, 649},
                             {1608, 848},
                             {1800, 1130}})}),
         milliwatts},
        {"rk3588", "Rockchip RK3588", modelled,
         coresOf({clusterOf(4, "A55", 530, {{1008, 105}, {1200, 139}, {1416, 187}, {1608, 265}, {1800, 370}}),
                  clusterOf(4, "A76", 1024,
                            {{1200, 227},
                             {1416, 310},
                             {1608, 388},
                             {1800, 541},
                             {2016, 718},
                             {2208, 895},
                             {2400, 998}})}),
         milliwatts},
        {"tensor-g1", "Google Tensor G1", measured,
         coresOf({clusterOf(4, "A55", 3.71,
                            {{300, 56}, {738, 95}, {1098, 128}, {1401, 157}, {1704, 189}, {1803, 237}}),
                  clusterOf(2, "A76", 7.75,
                            {{400, 23}, {799, 52}, {1197, 94}, {1663, 176}, {1999, 273}, {2253, 400}}),
                  clusterOf(2, "X1", 9.29,
                            {{500, 53}, {984, 124}, {1582, 277}, {2048, 488}, {2507, 945}, {2850, 1517}})}),
         milliwatts}};
}

std::string builtInChipNames() {
    std::string names;
    for (const Chip& chip : builtInChips())
        names += (names.empty() ? "" : ", ") + chip.name;
    return names;
}

} // namespace rubato
