#include "tests/support/verdicts.h"

#include <numeric>

namespace rubato::test {

QString complaintsAbout(const Instance& instance, const Solution& solution) {
    std::string complaints;
    for (const Fault& fault : check(instance, solution).faults)
        complaints += fault.text() + "\n";
    for (const std::string& note : solution.notes)
        if (note.starts_with("A wrong candidate"))
            complaints += note + "\n";
    return QString::fromStdString(complaints);
}

double meanDraw(const Solution& solution) {
    const std::vector<double>& energies = solution.rounding.value().energies;
    return std::accumulate(energies.begin(), energies.end(), 0.0) / static_cast<double>(energies.size());
}

} // namespace rubato::test
