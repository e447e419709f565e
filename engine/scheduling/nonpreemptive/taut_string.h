// Internal. The best speeds for a fixed order of jobs on one processor.
#pragma once

#include "engine/base/basics.h"
#include "engine/model/schedule_problem.h"

namespace rubato::nonpreemptive {

/// A job's turn on a processor. TautString fills in the last four members.
struct Stint {
    int job = 0;
    double release = 0;
    double deadline = 0;
    double weight = 0;
    double start = 0;
    double end = 0;
    double speed = 0; ///< In weight per unit of time.
    double energy = 0;

    static Stint of(int job, const Choice& choice) {
        return {job, choice.release, choice.deadline, choice.weight, choice.release, choice.deadline};
    }
    double middle() const { return start / 2 + end / 2; }
};

/// Plot time against the weight done. Between two jobs the curve must pass a gate: above every release so
/// far, the next job's included, and below every deadline to come, the last job's included. A string pulled
/// taut through the gates is the cheapest curve for every convex power. Takes linear time, and reuses its
/// memory.
class TautString {
public:
    /// Times the stints in their order, between `earliest` and `latest`, and returns their energy.
    /// That is infinite if the order leaves a job no time.
    double pull(std::span<Stint> stints, const Power& power, double earliest = -infinity,
                double latest = infinity);

private:
    struct Point {
        int done = 0; ///< How many stints end by here.
        double time = 0;
        double pace = 0; ///< The slope from the point before.
    };
    /// The corners where the string may yet bend, on one side of the funnel.
    struct Wall {
        std::vector<Point> points;
        int front = 0;
        bool isEmpty() const { return front == sizeOf(points); }
    };

    void pullBusyStretch(int first, int end);
    template <class Beyond>
    void addCorner(Point corner, Wall& own, Wall& opposite, const Beyond& isBeyond);
    double paceBetween(const Point& from, const Point& to) const;
    void fixUpTo(const Point& corner);

    std::span<Stint> stints_;
    const Power* power_ = nullptr;
    double energy_ = 0;
    std::vector<double> opens_;  ///< For each stint, the latest release up to it.
    std::vector<double> closes_; ///< For each stint, the earliest deadline from it on.
    std::vector<double> weightBefore_;
    Point apex_; ///< The string is final up to here.
    Wall deadlines_;
    Wall releases_;
};

} // namespace rubato::nonpreemptive
