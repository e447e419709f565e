// Internal. What a node of the exact search has decided. A handover is the moment at which an operation is
// complete and the next one of its job may begin. Once all handovers are in order, among themselves and among
// the releases and deadlines, the best schedule is a convex program.
#pragma once

#include "engine/model/time_grid.h"
#include "engine/scheduling/jobshop/shop/shop.h"

#include <bit>
#include <cstdint>

namespace rubato::jobshop {

/// A bit for each operation.
using OperationSet = std::uint64_t;
constexpr int largestSet = 64;

constexpr OperationSet only(int operation) {
    return OperationSet{1} << operation;
}

template <class Visit>
void forEachIn(OperationSet set, const Visit& visit) {
    for (; set != 0; set &= set - 1)
        visit(std::countr_zero(set));
}

template <class ValueOf>
double sumOver(OperationSet set, const ValueOf& valueOf) {
    double sum = 0;
    forEachIn(set, [&](int operation) { sum += valueOf(operation); });
    return sum;
}

/// Two moments, of which the first is to come no later. Each is an operation's handover or, as ~index, one of
/// the grid's times; at most one is a time.
struct Precedence {
    int first = 0;
    int second = 0;

    Precedence reversed() const { return {second, first}; }
};

class HandoverOrder {
public:
    /// The grid has all of the shop's releases and deadlines.
    HandoverOrder(const Shop& shop, const TimeGrid& grid);

    /// Neither it nor its reverse is implied yet.
    bool isOpen(Precedence precedence) const;
    /// With all that follows from it.
    void impose(Precedence precedence);

    /// The intervals in which the operation may run. May be empty.
    CellRange windowOf(int operation) const;
    /// The operations that are complete by this one's handover, itself included.
    OperationSet doneBy(int operation) const { return handovers_[operation].done; }
    /// The operations that cannot begin before this one's handover.
    OperationSet waitingFor(int operation) const;

private:
    struct Handover {
        OperationSet done = 0;
        int release = 0; ///< Of the operation. It counts among the grid's times, as do the next two.
        int earliest = 0;
        int latest = 0;
    };

    std::vector<Handover> handovers_;
    OperationSet followers_ = 0; ///< All but the first operation of each job.
};

} // namespace rubato::jobshop
