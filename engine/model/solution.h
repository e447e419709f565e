// Public. An answer and the prices that prove how good it is. Indices count into the instance's lists;
// in a timetable of tasks, which is any variant but Partitioned, into those of unrolled(instance).
#pragma once

#include "engine/model/options.h"

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace rubato {

struct Piece {
    int job = 0;
    int operation = -1; ///< Counted from 0 in a job shop, otherwise -1.
    int processor = 0;
    double start = 0;
    double end = 0;
    double speed = 0;
    bool operator==(const Piece&) const = default;
};

/// In a plan, where all repetitions of a task run, and how fast.
struct Placement {
    int job = 0;
    int processor = 0;
    double speed = 0;
    bool operator==(const Placement&) const = default;
};

struct Route {
    int demand = 0;
    std::vector<int> edges; ///< From source to target.
    int count = 1;
    bool operator==(const Route&) const = default;
};

/// Per unit of a processor's time or, in a job shop, of a job's. The other index is -1.
struct TimePrice {
    int processor = -1;
    int job = -1;
    double start = 0;
    double end = 0;
    double price = 0;
    bool operator==(const TimePrice&) const = default;
};

struct WorkPrice {
    int job = 0;
    int operation = -1;
    double price = 0;
    bool operator==(const WorkPrice&) const = default;
};

struct EdgePrice {
    int edge = 0;
    double price = 0;
    bool operator==(const EdgePrice&) const = default;
};

enum class CertificateType { TimePrices, WorkPrices, EdgePrices };

/// Only the list that matches the type is filled. What it leaves out costs 0.
struct Certificate {
    CertificateType type = CertificateType::TimePrices;
    double bound = 0;
    int subdivide = 1; ///< Cells between neighbouring times, for a job shop's time prices.
    std::vector<TimePrice> timePrices;
    std::vector<WorkPrice> workPrices;
    std::vector<EdgePrice> edgePrices;
    bool operator==(const Certificate&) const = default;
};

struct Rounding {
    /// The expected energy of a draw is at most this factor times the relaxation; the mean of `energies` can
    /// be more. It is the generalised Bell number of the largest alpha, and infinite unless every processor
    /// has the plain law.
    double guarantee = 1;
    std::vector<double> energies; ///< Of each draw that fits under the top speeds, unpolished.
    int overloaded = 0;           ///< The other draws.
    bool operator==(const Rounding&) const = default;
};

enum class Stop { Gap, Done, TimeLimit, MemoryLimit, Cancelled };

/// By a limit or a request, so that another run may well give another answer.
constexpr bool endedEarly(Stop stop) {
    return stop != Stop::Gap && stop != Stop::Done;
}

struct Insight;

struct Solution {
    Variant variant = Variant::NonMigratory;
    Method method = Method::Best;    ///< The one that answered.
    std::optional<Method> insteadOf; ///< The one that was asked for, if it could not.
    double epsilon = 0.01;
    std::uint64_t seed = 1;
    Stop stop = Stop::Done;
    double energy = 0;
    double lowerBound = 0; ///< What the certificate proves.
    /// What a search proved, if that is more than the prices do. It leaves no proof that could be checked.
    std::optional<double> searchBound;
    double seconds = 0;
    std::vector<Piece> pieces;
    std::vector<Route> routes;
    std::vector<Placement> placements; ///< A plan has these in place of pieces.
    Certificate certificate;
    std::optional<double> relaxation; ///< Value of the fractional solution that was rounded.
    std::optional<Rounding> rounding;
    std::vector<std::string> notes;         ///< For people; not stored in files.
    std::shared_ptr<const Insight> insight; ///< Internal; null when read from a file.

    Method askedMethod() const { return insteadOf.value_or(method); }
    /// The higher of lowerBound and searchBound.
    double bestBound() const;
    /// The energy is at most 1 + gap() times the optimum. Infinite when nothing is proven.
    double gap() const;
};

} // namespace rubato
