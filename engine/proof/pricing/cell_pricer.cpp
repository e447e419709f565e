#include "engine/proof/pricing/cell_pricer.h"

#include "engine/base/basics.h"

#include <algorithm>
#include <bit>

namespace rubato {

void CellPricer::rank(std::span<const double> lengths, std::span<const double> prices) {
    distinct_.clear();
    std::unique_copy(prices.begin(), prices.end(), std::back_inserter(distinct_));
    sortUnique(distinct_);

    bits_ = static_cast<int>(std::bit_width(distinct_.size() - 1));
    levels_.clear();
    for (const double price : distinct_)
        levels_.push_back({price, price > 0 ? power_.cheapestTime(weight_, price) : infinity});
    levels_.resize(std::size_t{1} << bits_);

    cells_.clear();
    for (int cell = 0, level = 0; cell < cellCount_; ++cell) {
        if (prices[cell] != distinct_[level])
            level = static_cast<int>(std::ranges::lower_bound(distinct_, prices[cell]) - distinct_.begin());
        cells_.push_back({level, lengths[cell]});
    }
}

void CellPricer::open(double weight, const Power& power, std::span<const double> lengths,
                      std::span<const double> prices) {
    weight_ = weight;
    power_ = power;
    cellCount_ = sizeOf(lengths);
    rank(lengths, prices);

    prefixes_.resize((bits_ + 1) * (cellCount_ + 1));
    auto prefix = prefixes_.begin();
    for (int bit = bits_ - 1; bit >= -1; --bit) {
        const int mask = bit < 0 ? 0 : 1 << bit;
        Prefix sum;
        *prefix++ = sum;
        higher_.clear();
        for (const Ranked cell : cells_) {
            if ((cell.rank & mask) != 0) {
                higher_.push_back(cell);
            } else {
                sum.time += cell.length;
                sum.timeCost += cell.length * levels_[cell.rank].price;
                cells_[sum.count++] = cell;
            }
            *prefix++ = sum;
        }
        std::ranges::copy(higher_, cells_.begin() + sum.count);
    }
}

double CellPricer::cost(int first, int end) const {
    if (power_.isLinear())
        return weight_; // A sliver of time is enough.
    double owned = 0;
    double paid = 0;
    int level = 0;
    const Prefix* layer = prefixes_.data();
    for (int half = (1 << bits_) / 2; half > 0; half /= 2, layer += cellCount_ + 1) {
        const Prefix& from = layer[first];
        const Prefix& to = layer[end];
        const double cheaper = to.time - from.time;
        if (owned + cheaper < levels_[level + half].wanted) {
            owned += cheaper;
            paid += to.timeCost - from.timeCost;
            level += half;
            first += layer[cellCount_].count - from.count;
            end += layer[cellCount_].count - to.count;
        } else {
            first = from.count;
            end = to.count;
        }
    }
    const double available = layer[end].time - layer[first].time;
    const double bought = std::clamp(levels_[level].wanted - owned, 0.0, available);
    return weight_ * power_.quickEnergyPerWork(weight_ / (owned + bought)) + paid +
           levels_[level].price * bought;
}

} // namespace rubato
