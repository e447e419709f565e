// Public. What is wrong, and where.
#pragma once

#include <stdexcept>
#include <string>
#include <vector>

namespace rubato {

enum class Part { Whole, Processor, Job, Node, Edge, Demand };

/// Points into an instance, so that an editor can show the cause.
struct Place {
    Part part = Part::Whole;
    int index = -1;
    int operation = -1; ///< Within a job-shop job.
    int processor = -1; ///< The override at fault, within a job.
    int level = -1;     ///< Within a processor.
    std::string key;    ///< As spelt in the file, such as "deadline".
    bool operator==(const Place&) const = default;
};

struct Fault {
    std::string where; ///< In words, such as `job "decode"` or `line 3`. May be empty.
    std::string cause;
    Place place;

    /// "where: cause"
    std::string text() const;
};

/// The values are the program's exit codes.
enum class Failure { WrongSolution = 1, BadInput = 2, Infeasible = 3, CannotWrite = 4, Unsolved = 5 };

/// What the engine throws. what() has one line for each fault.
class Error : public std::runtime_error {
public:
    Error(Failure failure, std::vector<Fault> faults);
    Error(Failure failure, const std::string& cause);

    Failure failure() const { return failure_; }
    const std::vector<Fault>& faults() const { return faults_; }

private:
    Failure failure_;
    std::vector<Fault> faults_;
};

} // namespace rubato
