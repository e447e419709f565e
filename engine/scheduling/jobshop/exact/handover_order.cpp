#include "engine/scheduling/jobshop/exact/handover_order.h"

namespace rubato::jobshop {

HandoverOrder::HandoverOrder(const Shop& shop, const TimeGrid& grid) {
    for (int index = 0; const ShopOperation& operation : shop.operations()) {
        const bool follows = shop.follows(index);
        const CellRange window = grid.between(operation.release, operation.deadline);
        handovers_.push_back(
            {only(index) | (follows ? doneBy(index - 1) : 0), window.first, window.first, window.end});
        followers_ |= follows ? only(index) : 0;
        ++index;
    }
}

bool HandoverOrder::isOpen(Precedence precedence) const {
    const auto [lower, operation] = std::minmax(precedence.first, precedence.second);
    const Handover& own = handovers_[operation];
    if (lower < 0)
        return own.earliest < ~lower && ~lower < own.latest;
    const Handover& other = handovers_[lower];
    return (own.done & only(lower)) == 0 && (other.done & only(operation)) == 0 &&
           own.earliest < other.latest && other.earliest < own.latest;
}

void HandoverOrder::impose(Precedence precedence) {
    const auto [first, second] = precedence;
    const OperationSet before = first < 0 ? 0 : doneBy(first);
    const int earliest = first < 0 ? ~first : handovers_[first].earliest;
    const int latest = second < 0 ? ~second : handovers_[second].latest;
    forEachIn(before, [&](int operation) {
        handovers_[operation].latest = std::min(handovers_[operation].latest, latest);
    });
    for (Handover& handover : handovers_) {
        if (second >= 0 && (handover.done & only(second)) != 0) {
            handover.done |= before;
            handover.earliest = std::max(handover.earliest, earliest);
        }
    }
}

CellRange HandoverOrder::windowOf(int operation) const {
    const Handover& own = handovers_[operation];
    const bool follows = (followers_ & only(operation)) != 0;
    return {follows ? std::max(own.release, handovers_[operation - 1].earliest) : own.release, own.latest};
}

OperationSet HandoverOrder::waitingFor(int operation) const {
    OperationSet waiting = 0;
    forEachIn(followers_,
              [&](int other) { waiting |= (doneBy(other - 1) & only(operation)) != 0 ? only(other) : 0; });
    return waiting;
}

} // namespace rubato::jobshop
