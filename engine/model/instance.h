// Public. An instance as its file spells it. It may be invalid, so that an editor can hold it.
#pragma once

#include "engine/model/options.h"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace rubato {

enum class Kind { Jobs, JobShop, Network };

/// One speed that a processor has, and what it draws there.
struct Level {
    double speed = 1;
    double power = 1;
    std::string label;
    double idle = 0;           ///< In a plan, what a core that has tasks draws while it waits.
    double shared = 0;         ///< In a plan, what its clock's cluster draws if any core has tasks.
    std::optional<double> khz; ///< The frequency.
    bool pinned = false;       ///< If a clock has pinned levels, a plan may use no other.
    UnknownKeys unknownKeys;
    bool operator==(const Level&) const = default;
};

/// While it runs at speed s it draws staticPower + coefficient * s^alpha, unless it has levels.
struct Processor {
    std::string id;
    double alpha = 3;
    double coefficient = 1;
    double staticPower = 0;
    std::optional<double> maxSpeed;
    /// If any, the only speeds that it has; the four numbers above are then unused.
    std::vector<Level> levels;
    /// Processors with the same clock have the same levels, and run at the same one. Empty for its own.
    std::string clock;
    std::optional<int> cpu; ///< Linux's number for the core.
    UnknownKeys unknownKeys;
    bool operator==(const Processor&) const = default;
};

/// How a job differs on one processor. While it is forbidden, its numbers wait without effect.
struct Override {
    std::string processor;
    bool forbidden = false;
    std::optional<double> release;
    std::optional<double> deadline;
    std::optional<double> work;
    UnknownKeys unknownKeys;
    bool operator==(const Override&) const = default;
};

/// One step of a job-shop job. It takes the job's window unless it gives its own.
struct Operation {
    std::string processor;
    double work = 0;
    std::optional<double> release;
    std::optional<double> deadline;
    UnknownKeys unknownKeys;
    bool operator==(const Operation&) const = default;
};

struct Job {
    std::string id;
    double release = 0;
    double deadline = 1;
    double work = 0;                   ///< Kind::Jobs only.
    std::vector<Override> on;          ///< Kind::Jobs only.
    std::vector<Operation> operations; ///< Kind::JobShop only.
    std::string group;                 ///< Jobs of a group share a colour and a legend entry.
    std::string color;                 ///< Such as "#1f77b4".
    std::optional<double> period;      ///< Makes it a task, which repeats. Kind::Jobs only.
    UnknownKeys unknownKeys;
    bool operator==(const Job&) const = default;
};

struct Node {
    std::string id;
    std::string label;
    std::optional<double> x;
    std::optional<double> y; ///< Grows upward, as on a map.
    UnknownKeys unknownKeys;
    bool operator==(const Node&) const = default;
};

/// Carrying k demands costs coefficient * (bandwidth * k)^alpha.
struct Edge {
    std::string id;
    std::string from;
    std::string to;
    double alpha = 3;
    double coefficient = 1;
    UnknownKeys unknownKeys;
    bool operator==(const Edge&) const = default;
};

struct Demand {
    std::string id;
    std::string from;
    std::string to;
    std::int64_t count = 1;
    std::string color;
    UnknownKeys unknownKeys;
    bool operator==(const Demand&) const = default;
};

/// Names for axes and results, such as "ms" and "mW". They rescale nothing.
struct Units {
    std::string time;
    std::string power;
    UnknownKeys unknownKeys;
    bool operator==(const Units&) const = default;
};

/// Where the processors came from, and what work means. It changes no number.
struct ChipRecord {
    std::string name;
    std::string measuredOn;         ///< Work is the run time at the fastest level of this chip.
    std::optional<double> speedOne; ///< That level's speed, in the unit of the chips' tables.
    std::string speedUnit;          ///< Such as "CoreMarks".
    UnknownKeys unknownKeys;
    bool operator==(const ChipRecord&) const = default;
};

/// All text is UTF-8. Lists that do not belong to the kind are empty.
struct Instance {
    Kind kind = Kind::Jobs;
    std::string name;
    std::vector<Processor> processors;
    std::vector<Job> jobs;
    bool directed = false;
    double bandwidth = 1;
    std::vector<Node> nodes;
    std::vector<Edge> edges;
    std::vector<Demand> demands;
    Units units;
    StoredOptions solve;
    std::optional<double> horizon; ///< Tasks need one. Repetitions that are released before it count.
    double maxLoad = 1;            ///< In a plan, the share of a core's time that tasks may use.
    ChipRecord chip;
    UnknownKeys unknownKeys;
    bool operator==(const Instance&) const = default;
};

/// With the repetitions of its tasks as jobs, called "gps#1" and so on. Each task's first one takes the
/// task's place, and the others follow at the end. The instance is valid. Throws Error if they are too many.
Instance unrolled(const Instance& instance);

} // namespace rubato
