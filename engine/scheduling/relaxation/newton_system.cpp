#include "engine/scheduling/relaxation/newton_system.h"

#include "engine/base/basics.h"

namespace rubato {
namespace {

/// Lists the matrix as add(row, column, value), always in the same order. Repeated entries add up.
template <class Add>
void listEntries(const PriceProgram& program, const Scaling& scaling, const Add& add) {
    for (int price = program.workPrices; price < program.priceCount(); ++price)
        add(price, price, scaling.ofPrice[price]);
    for (int index = 0; const auto& [first, second, lower] : program.couplings) {
        const double value = scaling.ofCoupling[index++];
        add(first, first, value);
        add(second, second, value);
        add(lower, lower, value);
        add(first, second, value);
        add(first, lower, -value);
        add(second, lower, -value);
    }
    const bool keepsShares = !program.linearTerms.empty();
    for (int index = 0; index < sizeOf(program.curves); ++index) {
        const PriceProgram::Curve& curve = program.curves[index];
        const auto [ofSlack, ofTimePrice, slope] = scaling.ofCurve[index];
        const int share = program.priceCount() + index;
        const int partner = keepsShares ? share : curve.workPrice;
        const double own = keepsShares ? ofTimePrice : ofTimePrice + ofSlack * slope * slope;
        const double across = keepsShares ? -slope : -ofSlack * slope;
        add(curve.first, curve.first, own);
        add(curve.first, partner, across);
        if (curve.second >= 0) {
            add(curve.second, curve.second, own);
            add(curve.second, partner, across);
            add(curve.first, curve.second, own);
        }
        add(partner, partner, keepsShares ? -1 / ofSlack : ofSlack);
        if (keepsShares)
            add(share, curve.workPrice, 1);
        for (const PriceProgram::LinearTerm& term : program.linearTermsOf(curve))
            add(share, term.price, term.length);
    }
}

std::vector<int> inverse(const std::vector<int>& order) {
    std::vector<int> position(order.size());
    for (int step = 0; step < sizeOf(order); ++step)
        position[order[step]] = step;
    return position;
}

} // namespace

std::optional<NewtonSystem> NewtonSystem::plan(const PriceProgram& program, double mostBytes,
                                               const Deadline& deadline) {
    constexpr double bytesPerEntry = 12; // The value, and its part of the indices.
    std::vector<MatrixEntry> entries =
        patternOf([&](const auto& add) { listEntries(program, Scaling(program), add); });
    std::optional<Supernodes> cheapest;
    std::vector<int> position;
    for (const std::vector<int>& order : program.orders) {
        std::vector<int> tried = inverse(order);
        const double toBeat = cheapest ? cheapest->multiplications : infinity;
        auto nodes = findSupernodes(entries, tried, toBeat, mostBytes / bytesPerEntry, deadline);
        if (nodes && nodes->multiplications < toBeat) {
            cheapest = std::move(nodes);
            position = std::move(tried);
        }
    }
    if (!cheapest || deadline.passed())
        return std::nullopt;
    entries = {};
    std::vector<char> isNegative(position.size(), false);
    for (int share = program.priceCount(); share < sizeOf(position); ++share)
        isNegative[position[share]] = true;
    SparseLdl factor(std::move(*cheapest), std::move(isNegative));
    if (deadline.passed())
        return std::nullopt;
    return NewtonSystem(program, std::move(position), std::move(factor));
}

NewtonSystem::NewtonSystem(const PriceProgram& program, std::vector<int> position, SparseLdl factor)
    : program_(&program), position_(std::move(position)), factor_(std::move(factor)),
      sides_(position_.size()) {
    factor_.locate([&](const auto& add) {
        listEntries(program, Scaling(program), [&](int row, int column, double value) {
            add(position_[row], position_[column], value);
        });
    });
}

bool NewtonSystem::factor(const Scaling& scaling, const Deadline& deadline) {
    return factor_.factor([&](const auto& add) { listEntries(*program_, scaling, add); }, deadline);
}

void NewtonSystem::solve(const Scaling& scaling, std::vector<double>& prices, std::vector<double>& shares) {
    const PriceProgram& program = *program_;
    const int priceCount = program.priceCount();
    const bool keepsShares = !program.linearTerms.empty();
    for (int index = 0; index < sizeOf(shares); ++index) {
        const PriceProgram::Curve& curve = program.curves[index];
        if (keepsShares) {
            sides_[position_[priceCount + index]] = -shares[index] / scaling.ofCurve[index].ofSlack;
            continue;
        }
        prices[curve.workPrice] -= shares[index];
        for (const int price : {curve.first, curve.second})
            if (price >= 0)
                prices[price] += scaling.ofCurve[index].slope * shares[index];
    }
    for (int price = 0; price < priceCount; ++price)
        sides_[position_[price]] = prices[price];
    factor_.solve(sides_);
    for (int price = 0; price < priceCount; ++price)
        prices[price] = sides_[position_[price]];
    for (int index = 0; index < sizeOf(shares); ++index) {
        const PriceProgram::Curve& curve = program.curves[index];
        const Scaling::Curve& own = scaling.ofCurve[index];
        if (keepsShares)
            shares[index] = sides_[position_[priceCount + index]];
        else
            shares[index] -= own.ofSlack * (own.slope * curve.timePrice(prices) - prices[curve.workPrice]);
    }
}

} // namespace rubato
