#include "engine/scheduling/partitioned/packing_program.h"

#include "engine/numeric/linear_program.h"

namespace rubato::partitioned {
namespace {

class PackingProgram {
public:
    PackingProgram(const Packing& packing, std::span<const int> placed)
        : packing_(packing), spans_(packing.spans.count()),
          rateUnit_(sumOf(packing.bins, &Packing::Bin::capacity) / sizeOf(packing.bins)),
          priceUnit_(packing.tasks.ceiling / sizeOf(packing.bins) / rateUnit_) {
        for (const Packing::Bin& bin : packing.bins)
            rooms_.emplace_back(spans_, bin.capacity * (1 + fitSlack));
        for (int rank = 0; const int bin : placed)
            take(rooms_[bin], rank++, bin, 1);
        for (int rank = sizeOf(placed); rank < packing.tasks.count(); ++rank) {
            const int row = linear_.addRow(1, 1);
            std::vector<Share>& own = shares_.emplace_back();
            for (int bin = 0; bin < sizeOf(rooms_); ++bin)
                if (packing.fitsAlone(rank, packing.bins[bin]) &&
                    std::equal(rooms_[bin].begin(), rooms_[bin].end(), packing.needs(rank, bin),
                               std::greater_equal()))
                    own.push_back({rank, bin,
                                   linear_.addColumn(packing.powerOf(rank, bin) / priceUnit_ / rateUnit_, 0,
                                                     infinity, {{row, 1}})});
        }
        overload_ = linear_.addColumn(overloadPrice, 0, infinity);
        for (int bin = 0; bin < sizeOf(rooms_); ++bin)
            addLimit(bin, 0);
    }

    double solve(double enough, double& effort) {
        if (std::ranges::any_of(shares_, &std::vector<Share>::empty))
            return infinity;
        double best = 0;
        do {
            const long long pivots = linear_.pivots();
            if (linear_.solve([this] { return packing_.run.stopped(); }) != LinearProgram::Status::Optimal)
                break;
            effort +=
                30 + linear_.columnCount() * (1 + 0.04 * static_cast<double>(linear_.pivots() - pivots));
            best = std::max(best, bound());
        } while (best < enough && addBrokenLimits());
        return best;
    }

private:
    struct Share {
        int rank = 0;
        int bin = 0;
        int column = 0;
    };
    struct Limit {
        int bin = 0;
        int span = 0;
        int row = 0;
    };

    void take(std::vector<double>& rooms, int rank, int bin, double share) const {
        for (int span = 0; span < spans_; ++span)
            rooms[span] -= share * packing_.needs(rank, bin)[span];
    }

    void addLimit(int bin, int span) {
        std::vector<LinearProgram::Term> terms{{overload_, -1}};
        for (const std::vector<Share>& own : shares_)
            for (const Share& share : own)
                if (share.bin == bin)
                    terms.push_back({share.column, packing_.needs(share.rank, bin)[span] / rateUnit_});
        limits_.push_back({bin, span, linear_.addRow(-infinity, rooms_[bin][span] / rateUnit_, terms)});
    }

    /// Each core's worst.
    bool addBrokenLimits() {
        constexpr double tolerance = 1e-4;
        std::vector<std::vector<double>> left = rooms_;
        for (const std::vector<Share>& own : shares_)
            for (const auto& [rank, bin, column] : own)
                if (linear_.value(column) > 0)
                    take(left[bin], rank, bin, linear_.value(column));
        const std::size_t before = limits_.size();
        for (int bin = 0; bin < sizeOf(left); ++bin)
            if (const auto worst = std::ranges::min_element(left[bin]);
                *worst / rateUnit_ < -linear_.value(overload_) - tolerance)
                addLimit(bin, static_cast<int>(worst - left[bin].begin()));
        return limits_.size() > before;
    }

    /// From the prices alone, so the program's tolerances do not matter.
    double bound() const {
        const auto priceOf = [this](const Limit& limit) {
            return std::max(0.0, -linear_.dual(limit.row)) * priceUnit_;
        };
        const auto paidFor = [&](const Share& share) {
            return packing_.powerOf(share.rank, share.bin) + sumOf(limits_, [&](const Limit& limit) {
                       return limit.bin == share.bin
                                  ? priceOf(limit) * packing_.needs(share.rank, limit.bin)[limit.span]
                                  : 0;
                   });
        };
        return sumOf(shares_, [&](const std::vector<Share>& own) { return leastOf(own, paidFor); }) *
                   lessRounding -
               sumOf(limits_,
                     [&](const Limit& limit) { return priceOf(limit) * rooms_[limit.bin][limit.span]; });
    }

    const Packing& packing_;
    int spans_;
    double rateUnit_;
    double priceUnit_;
    std::vector<std::vector<double>> rooms_; ///< By bin and span.
    std::vector<std::vector<Share>> shares_; ///< Of each task that is left.
    std::vector<Limit> limits_;
    LinearProgram linear_;
    int overload_ = 0;
};

} // namespace

double relaxedRest(const Packing& packing, std::span<const int> placed, double enough, double& effort) {
    return PackingProgram(packing, placed).solve(enough, effort);
}

} // namespace rubato::partitioned
