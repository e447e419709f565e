#include "engine/model/error.h"

namespace rubato {
namespace {

std::string oneLineEach(const std::vector<Fault>& faults) {
    std::string lines;
    for (const Fault& fault : faults)
        lines += (lines.empty() ? "" : "\n") + fault.text();
    return lines;
}

} // namespace

std::string Fault::text() const {
    return where.empty() ? cause : where + ": " + cause;
}

Error::Error(Failure failure, std::vector<Fault> faults)
    : std::runtime_error(oneLineEach(faults)), failure_(failure), faults_(std::move(faults)) {}

Error::Error(Failure failure, const std::string& cause)
    : Error(failure, std::vector{Fault{.cause = cause}}) {}

} // namespace rubato
