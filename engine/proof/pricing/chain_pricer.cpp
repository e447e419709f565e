#include "engine/proof/pricing/chain_pricer.h"

#include "engine/base/basics.h"

#include <algorithm>

namespace rubato {

void ChainPricer::beginChain() {
    solved_.clear();
    done_.clear();
    firstCells_.clear();
}

int ChainPricer::lastCellBefore(int first, CellRange window) const {
    return std::min(meeting_ == Meeting::SharedCell ? first : first - 1, window.end - 1);
}

/// Starting later is only worth it if the predecessors get cheaper.
void ChainPricer::findOpenings(CellRange window) {
    openings_.clear();
    if (solved_.empty()) {
        openings_.push_back({window.first, 0});
        return;
    }
    const CellRange before = solved_.back().window;
    double least = infinity;
    for (int cell = window.first; cell < window.end; ++cell) {
        const int last = lastCellBefore(cell, before);
        if (last >= before.first && done_[last - before.first] < least) {
            least = done_[last - before.first];
            openings_.push_back({cell, least});
        }
    }
}

void ChainPricer::add(const Link& link, bool isLast) {
    findOpenings(link.window);
    solved_.push_back({link.window, firstCells_.size()});
    firstCells_.resize(firstCells_.size() + link.window.size());
    done_.assign(std::max(link.window.size(), 1), infinity);
    if (openings_.empty() || link.window.size() == 0)
        return;
    pricer_.open(link.weight, link.power, lengths_.subspan(link.window.first, link.window.size()),
                 link.prices);
    solve({isLast ? link.window.end - 1 : openings_.front().cell, link.window.end}, 0, sizeOf(openings_) - 1);
}

void ChainPricer::solve(CellRange lasts, int lowestOpening, int highestOpening) {
    const int last = lasts.first + lasts.size() / 2;
    const auto [window, offset] = solved_.back();
    double least = infinity;
    int best = lowestOpening;
    for (int index = lowestOpening; index <= highestOpening && openings_[index].cell <= last; ++index) {
        const Opening& opening = openings_[index];
        const double cost = opening.cost + pricer_.cost(opening.cell - window.first, last + 1 - window.first);
        if (cost < least) {
            least = cost;
            best = index;
        }
    }
    done_[last - window.first] = least;
    firstCells_[offset + last - window.first] = openings_[best].cell;
    if (lasts.first < last)
        solve({lasts.first, last}, lowestOpening, best);
    if (last + 1 < lasts.end)
        solve({last + 1, lasts.end}, best, highestOpening);
}

std::vector<CellRange> ChainPricer::runs() const {
    std::vector<CellRange> runs(solved_.size());
    for (int link = sizeOf(runs) - 1; link >= 0; --link) {
        const auto [window, offset] = solved_[link];
        const int last =
            link + 1 == sizeOf(runs) ? window.end - 1 : lastCellBefore(runs[link + 1].first, window);
        runs[link] = {firstCells_[offset + last - window.first], last + 1};
    }
    return runs;
}

} // namespace rubato
