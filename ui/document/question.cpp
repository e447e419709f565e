#include "ui/document/question.h"

#include "engine/base/basics.h"
#include "engine/model/id_index.h"
#include "ui/document/document_file.h"

#include <QtEndian>

namespace rubato::ui {
namespace {

/// Each list goes in with its length, so that no two problems give the same numbers.
class ProblemNumbers {
public:
    explicit ProblemNumbers(const Instance& instance)
        : processors_(instance.processors), nodes_(instance.nodes) {
        add(static_cast<int>(instance.kind), instance.directed, instance.bandwidth, instance.processors,
            instance.jobs, instance.nodes.size(), instance.edges, instance.demands);
    }

    std::vector<double> take() { return std::move(numbers_); }

private:
    template <class... Values>
    void add(const Values&... values) {
        (put(values), ...);
    }

    template <class Number>
    void put(Number number) {
        numbers_.push_back(static_cast<double>(number));
    }

    template <class Item>
    void put(const std::vector<Item>& items) {
        put(items.size());
        for (const Item& item : items)
            put(item);
    }

    void put(const std::optional<double>& value) { put(value.value_or(infinity)); }
    void put(const Level& level) { add(level.speed, level.power); }
    void put(const Job& job) { add(job.release, job.deadline, job.work, job.on, job.operations); }
    void put(const Edge& edge) { add(nodes_[edge.from], nodes_[edge.to], edge.alpha, edge.coefficient); }
    void put(const Demand& demand) { add(nodes_[demand.from], nodes_[demand.to], demand.count); }

    // What a file does not store is left out, or the digest would change by saving and opening.
    void put(const Processor& processor) {
        put(processor.levels);
        if (processor.levels.empty())
            add(processor.alpha, processor.coefficient, processor.staticPower, processor.maxSpeed);
    }

    void put(const Override& own) {
        add(processors_[own.processor], own.forbidden);
        if (!own.forbidden)
            add(own.release, own.deadline, own.work);
    }

    void put(const Operation& operation) {
        add(processors_[operation.processor], operation.work, operation.release, operation.deadline);
    }

    IdIndex processors_;
    IdIndex nodes_;
    std::vector<double> numbers_;
};

} // namespace

QByteArray digestOfNumbers(std::vector<double> numbers) {
    for (double& number : numbers)
        number = qToLittleEndian(number == 0 ? 0.0 : number); // Zero has two signs.
    return digestOf({reinterpret_cast<const char*>(numbers.data()), numbers.size() * sizeof(double)});
}

QByteArray digestOfProblem(const Instance& instance) {
    return digestOfNumbers(ProblemNumbers(instance).take());
}

Question::Question(QByteArray problemDigest, const SolveOptions& asked)
    : problem(std::move(problemDigest)), options(asked) {
    options.timeLimit = SolveOptions{}.timeLimit;
    options.threads = SolveOptions{}.threads;
}

// With other slots, the paper's method solves another program.
bool Question::isAlike(const Question& other) const {
    return problem == other.problem && options.variant == other.options.variant &&
           options.method == other.options.method &&
           (options.method != Method::Paper || options.slotsPerJob == other.options.slotsPerJob);
}

} // namespace rubato::ui
