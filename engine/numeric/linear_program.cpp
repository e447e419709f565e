#include "engine/numeric/linear_program.h"

#include "engine/base/basics.h"

#include <glpk.h>

#include <algorithm>
#include <cmath>
#include <csetjmp>
#include <optional>
#include <thread>

namespace rubato {
namespace {

constexpr int pollMilliseconds = 5;
constexpr double largestRowError = 1e-5;
/// Far more than a sound run takes; it ends one that cycles.
constexpr double pivotsPerVariable = 200;
/// Smaller coefficients upset GLPK's scaling and factorisation more than they could change an answer.
constexpr double negligibleCoefficient = 1e-30;

int boundType(double lower, double upper) {
    if (lower == upper)
        return GLP_FX;
    if (lower == -infinity)
        return upper == infinity ? GLP_FR : GLP_UP;
    return upper == infinity ? GLP_LO : GLP_DB;
}

} // namespace

/// One attempt at a solve, from loading the program to freeing GLPK's environment.
///
/// GLPK aborts on errors unless its error hook jumps away. Its simplex method has no callback either, but it
/// prints its progress, so the hook that swallows the output also polls. Unlike slices of pivots or time,
/// that neither restarts the method nor lets timing choose among optima. Nothing between setjmp() and a jump
/// may have a destructor.
class LinearProgram::Session {
public:
    enum class Start { LastBasis, Afresh, AfreshUnscaled };

    Session(LinearProgram& program, const std::function<bool()>& shouldStop, Start start)
        : program_(program), shouldStop_(shouldStop), start_(start) {}

    /// A jump must free the thread's whole environment. If the program that embeds the engine has one, with
    /// its own problems and hooks, the session moves to a thread of its own.
    Status run() {
        std::optional<Status> status = runInNewEnvironment();
        if (!status)
            std::jthread([&] { status = runInNewEnvironment(); }).join();
        return status.value_or(Status::Failed);
    }

private:
    std::optional<Status> runInNewEnvironment() {
        if (glp_init_env() != 0)
            return std::nullopt;
        if (setjmp(escape_) != 0) {
            glp_free_env();
            return stopped_ ? Status::Stopped : Status::Failed;
        }
        glp_error_hook(onError, this);
        glp_term_hook(onOutput, this);

        load();
        const Status status = optimise();
        if (status == Status::Optimal)
            store();
        glp_free_env();
        return status;
    }

    static void onError(void* session) { std::longjmp(static_cast<Session*>(session)->escape_, 1); }

    static int onOutput(void* session, const char* /*text*/) {
        static_cast<Session*>(session)->poll();
        return 1;
    }

    void poll() {
        stopped_ = shouldStop_ && shouldStop_();
        if (stopped_)
            std::longjmp(escape_, 1);
    }

    void load() {
        problem_ = glp_create_prob();
        // GLPK refuses an empty program, so there is always a spare free row and a spare fixed column.
        glp_add_rows(problem_, program_.rowCount() + 1);
        glp_add_cols(problem_, program_.columnCount() + 1);
        const bool warm = start_ == Start::LastBasis;
        for (int index = 1; const Variable& row : program_.rows_) {
            glp_set_row_bnds(problem_, index, boundType(row.lower, row.upper), row.lower, row.upper);
            glp_set_row_stat(problem_, index++, warm ? row.basisStatus : GLP_BS);
        }
        for (int index = 1; const Variable& column : program_.columns_) {
            glp_set_col_bnds(problem_, index, boundType(column.lower, column.upper), column.lower,
                             column.upper);
            glp_set_obj_coef(problem_, index, column.cost);
            glp_set_col_stat(problem_, index++, warm ? column.basisStatus : GLP_NL);
        }
        poll();
        glp_load_matrix(problem_, sizeOf(program_.entries_) - 1, program_.entryRows_.data(),
                        program_.entryColumns_.data(), program_.entries_.data());
        poll();
        if (start_ != Start::AfreshUnscaled)
            glp_scale_prob(problem_, GLP_SF_EQ | GLP_SF_2N);
    }

    Status optimise() {
        const bool dualFeasible = program_.hasBasis_ ? !program_.objectiveChanged_ : hasNoNegativeCost();
        if (start_ == Start::LastBasis && dualFeasible && simplex(GLP_DUALP) == Status::Optimal)
            return Status::Optimal;
        return simplex(GLP_PRIMAL);
    }

    bool hasNoNegativeCost() const {
        return std::ranges::all_of(program_.columns_, [](const Variable& each) { return each.cost >= 0; });
    }

    Status simplex(int method) {
        glp_smcp settings;
        glp_init_smcp(&settings);
        settings.meth = method;
        settings.msg_lev = GLP_MSG_ON;
        settings.out_frq = pollMilliseconds;
        const double variables = 50.0 + program_.rowCount() + program_.columnCount();
        settings.it_lim = static_cast<int>(std::min(1e9, pivotsPerVariable * variables));
        glp_set_it_cnt(problem_, 0);
        const int failure = glp_simplex(problem_, &settings);
        program_.pivots_ += glp_get_it_cnt(problem_);
        if (failure != 0)
            return Status::Failed;
        switch (glp_get_status(problem_)) {
        case GLP_OPT:
            return isSound() ? Status::Optimal : Status::Failed;
        case GLP_NOFEAS:
            return Status::Infeasible;
        case GLP_UNBND:
            return Status::Unbounded;
        default:
            return Status::Failed;
        }
    }

    /// On a nearly singular basis, GLPK can call a solution optimal that is far from meeting its rows.
    bool isSound() const {
        double absolute = 0;
        double relative = 0;
        int row = 0;
        glp_check_kkt(problem_, GLP_SOL, GLP_KKT_PE, &absolute, &row, &relative, &row);
        return relative <= largestRowError && std::isfinite(glp_get_obj_val(problem_));
    }

    void store() {
        for (int index = 1; Variable & row : program_.rows_) {
            row.value = glp_get_row_dual(problem_, index);
            row.basisStatus = glp_get_row_stat(problem_, index++);
        }
        for (int index = 1; Variable & column : program_.columns_) {
            column.value = glp_get_col_prim(problem_, index);
            column.basisStatus = glp_get_col_stat(problem_, index++);
        }
        program_.objective_ = glp_get_obj_val(problem_);
        program_.hasBasis_ = true;
        program_.objectiveChanged_ = false;
    }

    LinearProgram& program_;
    const std::function<bool()>& shouldStop_;
    Start start_;
    glp_prob* problem_ = nullptr;
    bool stopped_ = false;
    std::jmp_buf escape_{};
};

int LinearProgram::addRow(double lower, double upper, const std::vector<Term>& columns) {
    const int row = rowCount();
    rows_.push_back({.basisStatus = GLP_BS});
    setRowBounds(row, lower, upper);
    for (const Term& term : merged(columns, columnCount()))
        addEntry(row, term.index, term.coefficient);
    return row;
}

int LinearProgram::addColumn(double cost, double lower, double upper, const std::vector<Term>& rows) {
    const int column = columnCount();
    columns_.push_back({.basisStatus = GLP_NL});
    setCost(column, cost);
    setColumnBounds(column, lower, upper);
    for (const Term& term : merged(rows, rowCount()))
        addEntry(term.index, column, term.coefficient);
    return column;
}

void LinearProgram::setCost(int column, double cost) {
    if (column < 0 || column >= columnCount() || !std::isfinite(cost))
        malformed_ = true;
    else
        columns_[column].cost = cost;
    objectiveChanged_ = true;
}

void LinearProgram::setColumnBounds(int column, double lower, double upper) {
    setBounds(columns_, column, lower, upper);
}

void LinearProgram::setRowBounds(int row, double lower, double upper) {
    setBounds(rows_, row, lower, upper);
}

LinearProgram::Status LinearProgram::solve(const std::function<bool()>& shouldStop) {
    if (malformed_)
        return Status::Failed;
    const auto admitsNothing = [](const Variable& variable) {
        return variable.lower > variable.upper || variable.lower == infinity || variable.upper == -infinity;
    };
    if (std::ranges::any_of(rows_, admitsNothing) || std::ranges::any_of(columns_, admitsNothing))
        return Status::Infeasible;
    using enum Session::Start;
    for (const Session::Start start : {LastBasis, Afresh, AfreshUnscaled}) {
        const Status status = Session(*this, shouldStop, start).run();
        // A bad basis can also make a sound program look infeasible or unbounded.
        const bool isDoubtful =
            start == LastBasis && (status == Status::Infeasible || status == Status::Unbounded);
        if (status != Status::Failed && !isDoubtful)
            return status;
    }
    return Status::Failed;
}

std::vector<LinearProgram::Term> LinearProgram::merged(std::vector<Term> terms, int count) {
    std::ranges::stable_sort(terms, {}, &Term::index);
    std::vector<Term> sums;
    for (const Term& term : terms) {
        if (term.index < 0 || term.index >= count)
            malformed_ = true;
        else if (!sums.empty() && sums.back().index == term.index)
            sums.back().coefficient += term.coefficient;
        else
            sums.push_back(term);
    }
    return sums;
}

void LinearProgram::setBounds(std::vector<Variable>& variables, int index, double lower, double upper) {
    if (index < 0 || index >= sizeOf(variables) || std::isnan(lower) || std::isnan(upper)) {
        malformed_ = true;
        return;
    }
    variables[index].lower = lower;
    variables[index].upper = upper;
}

void LinearProgram::addEntry(int row, int column, double coefficient) {
    if (!std::isfinite(coefficient)) {
        malformed_ = true;
    } else if (std::abs(coefficient) > negligibleCoefficient) {
        entryRows_.push_back(row + 1);
        entryColumns_.push_back(column + 1);
        entries_.push_back(coefficient);
    }
}

} // namespace rubato
