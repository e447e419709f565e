#include "tests/support/verdicts.h"

#include "engine/model/insight.h"

#include <numeric>

namespace rubato::test {

QString complaintsAbout(const Instance& instance, const Solution& solution) {
    std::string complaints;
    for (const Fault& fault : check(instance, solution).faults)
        complaints += fault.text() + "\n";
    if (solution.insight)
        for (const Fault& fault : solution.insight->dropped)
            complaints += "dropped: " + fault.text() + "\n";
    return QString::fromStdString(complaints);
}

double meanDraw(const Solution& solution) {
    const std::vector<double>& energies = solution.rounding.value().energies;
    return std::accumulate(energies.begin(), energies.end(), 0.0) / static_cast<double>(energies.size());
}

} // namespace rubato::test
