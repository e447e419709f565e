#include "engine/scheduling/relaxation/newton_system.h"

#include "engine/base/basics.h"

#include <algorithm>

namespace rubato {
namespace {

/// Lists the matrix as add(row, column, value), always in the same order. Repeated entries add up.
template <class Add>
void listEntries(const PriceProgram& program, const Stiffness& stiffness, const Add& add) {
    for (int price = program.incomes; price < program.priceCount(); ++price)
        add(price, price, stiffness.ofPrice[price]);
    for (int index = 0; const auto& [first, second, needed] : program.covers) {
        const double value = stiffness.ofCover[index++];
        add(first, first, value);
        add(second, second, value);
        add(needed, needed, value);
        add(first, second, value);
        add(first, needed, -value);
        add(second, needed, -value);
    }
    const bool keepsShares = !program.rents.empty();
    for (int index = 0; index < sizeOf(program.curves); ++index) {
        const PriceProgram::Curve& curve = program.curves[index];
        const auto [ofMargin, ofTimePrice, slope] = stiffness.ofCurve[index];
        const int share = program.priceCount() + index;
        const int partner = keepsShares ? share : curve.income;
        const double own = keepsShares ? ofTimePrice : ofTimePrice + ofMargin * slope * slope;
        const double across = keepsShares ? -slope : -ofMargin * slope;
        add(curve.first, curve.first, own);
        add(curve.first, partner, across);
        if (curve.second >= 0) {
            add(curve.second, curve.second, own);
            add(curve.second, partner, across);
            add(curve.first, curve.second, own);
        }
        add(partner, partner, keepsShares ? -1 / ofMargin : ofMargin);
        if (keepsShares)
            add(share, curve.income, 1);
        for (const PriceProgram::Rent& rent : program.rentsOf(curve))
            add(share, rent.price, rent.length);
    }
}

Stiffness anyStiffness(const PriceProgram& program) {
    return {std::vector<double>(program.priceCount()), std::vector<double>(program.covers.size()),
            std::vector<Stiffness::Curve>(program.curves.size(), {1, 1, 1})};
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
    std::vector<MatrixEntry> entries;
    listEntries(program, anyStiffness(program), [&](int row, int column, double) {
        if (row != column)
            entries.push_back({row, column});
    });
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
    listEntries(program, anyStiffness(program), [&](int row, int column, double) {
        slots_.push_back(static_cast<std::uint32_t>(factor_.slot(position_[row], position_[column])));
    });
}

bool NewtonSystem::factor(const Stiffness& stiffness, const Deadline& deadline) {
    std::vector<double>& values = factor_.values();
    std::ranges::fill(values, 0);
    auto slot = slots_.begin();
    listEntries(*program_, stiffness, [&](int, int, double value) { values[*slot++] += value; });
    return factor_.factor(deadline);
}

void NewtonSystem::solve(const Stiffness& stiffness, std::vector<double>& prices,
                         std::vector<double>& shares) {
    const PriceProgram& program = *program_;
    const int priceCount = program.priceCount();
    const bool keepsShares = !program.rents.empty();
    for (int index = 0; index < sizeOf(shares); ++index) {
        const PriceProgram::Curve& curve = program.curves[index];
        if (keepsShares) {
            sides_[position_[priceCount + index]] = -shares[index] / stiffness.ofCurve[index].ofMargin;
            continue;
        }
        prices[curve.income] -= shares[index];
        for (const int price : {curve.first, curve.second})
            if (price >= 0)
                prices[price] += stiffness.ofCurve[index].slope * shares[index];
    }
    for (int price = 0; price < priceCount; ++price)
        sides_[position_[price]] = prices[price];
    factor_.solve(sides_);
    for (int price = 0; price < priceCount; ++price)
        prices[price] = sides_[position_[price]];
    for (int index = 0; index < sizeOf(shares); ++index) {
        const PriceProgram::Curve& curve = program.curves[index];
        const Stiffness::Curve& own = stiffness.ofCurve[index];
        if (keepsShares)
            shares[index] = sides_[position_[priceCount + index]];
        else
            shares[index] -= own.ofMargin * (own.slope * curve.timePrice(prices) - prices[curve.income]);
    }
}

} // namespace rubato
