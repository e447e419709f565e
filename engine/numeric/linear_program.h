// Internal. The engine's only contact with GLPK.
#pragma once

#include <functional>
#include <vector>

namespace rubato {

/// Minimises the sum of cost * value over columns, with bounds on columns and rows (infinite for none).
/// Rows and columns may be added between solves, and each solve starts from the last optimal basis.
///
/// No input ends the process or prints: terms with one index add up, and a NaN, an infinite coefficient or
/// an index that does not exist makes solve() fail. GLPK lives only during solve(), so a program can be
/// copied and moved between threads. Tolerances are about 1e-7: scale costs and values to about 1.
class LinearProgram {
public:
    struct Term {
        int index = 0; ///< A column in addRow(), a row in addColumn().
        double coefficient = 0;
    };
    enum class Status { Optimal, Infeasible, Unbounded, Stopped, Failed };

    /// Both return the new index; they count from 0.
    int addRow(double lower, double upper, const std::vector<Term>& columns = {});
    int addColumn(double cost, double lower, double upper, const std::vector<Term>& rows = {});

    void setCost(int column, double cost);
    void setColumnBounds(int column, double lower, double upper);
    void setRowBounds(int row, double lower, double upper);

    int rowCount() const { return static_cast<int>(rows_.size()); }
    int columnCount() const { return static_cast<int>(columns_.size()); }

    /// `shouldStop` is polled every few milliseconds, maybe on another thread, and must not throw. Polling
    /// does not change the result.
    Status solve(const std::function<bool()>& shouldStop = {});

    // These describe the last solve that was optimal. They are 0 before it, and for what was added since.
    double objective() const { return objective_; }
    double value(int column) const { return columns_[column].value; }
    /// How fast the objective grows with the row's bound: >= 0 at a lower bound, <= 0 at an upper one.
    /// A column's reduced cost is its cost less the sum of coefficient * dual.
    double dual(int row) const { return rows_[row].value; }

    /// Of all solves so far: a measure of effort that does not depend on the machine.
    long long pivots() const { return pivots_; }

private:
    struct Variable {
        double lower = 0;
        double upper = 0;
        double cost = 0;
        double value = 0; ///< The dual, for a row.
        int basisStatus = 0;
    };
    class Session;

    std::vector<Term> merged(std::vector<Term> terms, int count);
    void setBounds(std::vector<Variable>& variables, int index, double lower, double upper);
    void addEntry(int row, int column, double coefficient);

    std::vector<Variable> rows_;
    std::vector<Variable> columns_;
    // The matrix as GLPK takes it: counted from 1, after an unused first entry.
    std::vector<int> entryRows_{0};
    std::vector<int> entryColumns_{0};
    std::vector<double> entries_{0};
    double objective_ = 0;
    long long pivots_ = 0;
    bool malformed_ = false;
    bool hasBasis_ = false;
    bool objectiveChanged_ = false; ///< Since the last optimum. If not, its basis is still dual feasible.
};

} // namespace rubato
