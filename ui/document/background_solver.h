// Solves snapshots off the window's thread. For work other than one solve, see BackgroundWorker.
#pragma once

#include "engine/model/overload.h"
#include "engine/run/guidance.h"
#include "ui/document/background_worker.h"

namespace rubato::ui {

struct SolveRequest {
    std::shared_ptr<const Instance> instance;
    SolveOptions options;
    Guidance guidance;
    QByteArray problem; ///< Its digest, by which the answer is filed.
};

/// A solution with the request that it answers.
struct SolveResult {
    SolveRequest request;
    std::shared_ptr<const Solution> solution;
};

/// Why a solve gave no solution. False if there is no such reason.
struct SolveFailure {
    std::vector<Fault> faults;
    bool isProven = false;            ///< No solution exists.
    std::optional<Overload> overload; ///< Where the processors are too slow.

    explicit operator bool() const { return !faults.empty(); }
};

/// Signals arrive on the thread that owns the solver. Destroying it cancels the solve.
class BackgroundSolver : public QObject {
    Q_OBJECT

public:
    explicit BackgroundSolver(QObject* parent = nullptr);

    /// Supersedes the solve that is running, which is never heard of again. But one hurried solve lets
    /// another finish, so that a stream of edits cannot starve the charts.
    void solve(SolveRequest request);
    /// Ends the solve early: finished() brings the best so far.
    void stop() { worker_.stop(); }
    /// Ends the solve, and drops its result.
    void drop() { worker_.drop(); }
    bool isBusy() const { return worker_.isBusy(); }

signals:
    void busyChanged(bool busy);
    /// Hurried solves send neither progress nor improvements.
    void progressed(const rubato::Progress& progress);
    void improved(const rubato::ui::SolveResult& result);
    void finished(const rubato::ui::SolveResult& result);
    void failed(const rubato::ui::SolveFailure& failure);

private:
    void run(const SolveRequest& request, const BackgroundWorker::Job& job);

    bool lastWasHurried_ = false;
    BackgroundWorker worker_;
};

} // namespace rubato::ui
