// Internal. The linear system behind each step of solvePrices().
#pragma once

#include "engine/numeric/sparse_ldl.h"
#include "engine/scheduling/relaxation/price_program.h"

namespace rubato {

/// The diagonal scaling of a primal-dual method: each constraint's multiplier over its slack.
struct Scaling {
    struct Curve {
        double ofSlack = 0;
        double ofTimePrice = 0;
        double slope = 0; ///< Of the curve, by its time price.
    };
    std::vector<double> ofPrice;
    std::vector<double> ofCoupling;
    std::vector<Curve> ofCurve;

    /// Of the right sizes, and good enough to list where the system has entries.
    explicit Scaling(const PriceProgram& program)
        : ofPrice(program.priceCount()), ofCoupling(program.couplings.size()),
          ofCurve(program.curves.size(), {1, 1, 1}) {}
};

/// A curve's gradient touches all of its linear terms, so its square would be a large dense block. Where
/// there are such terms, each curve's share stays in the system as an unknown with a negative pivot, and the
/// block is not formed.
class NewtonSystem {
public:
    /// Empty if no order fits in the memory, or the deadline passed.
    static std::optional<NewtonSystem> plan(const PriceProgram& program, double mostBytes,
                                            const Deadline& deadline);

    bool factor(const Scaling& scaling, const Deadline& deadline);

    /// With e a curve's gradient and k its scaling, solves for the changes dx and dy in
    ///     (the other constraints' normal matrix) dx - sum e dy = prices,      dy = shares - k e.dx
    /// and leaves them in place of the sides.
    void solve(const Scaling& scaling, std::vector<double>& prices, std::vector<double>& shares);

private:
    NewtonSystem(const PriceProgram& program, std::vector<int> position, SparseLdl factor);

    const PriceProgram* program_;
    std::vector<int> position_;
    SparseLdl factor_;

    std::vector<double> sides_;
};

} // namespace rubato
