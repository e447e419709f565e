#include "ui/document/result_file.h"

#include "engine/base/basics.h"
#include "engine/formats/json/json_fields.h"
#include "engine/formats/json/json_writer.h"
#include "engine/formats/json/solution_json.h"
#include "engine/formats/text/disk.h"
#include "engine/model/limits.h"
#include "engine/model/validation.h"
#include "engine/solve.h"
#include "ui/base/paths.h"

#include <filesystem>
#include <span>

namespace rubato::ui {
namespace {

/// Over all that the checker cannot work out again, so that a change to it does not go unnoticed.
std::string sealOf(const Solution& solution, const SolveOptions& options) {
    const Rounding rounding = solution.rounding.value_or(Rounding{});
    std::vector<double> numbers = rounding.energies;
    numbers.insert(numbers.end(),
                   {solution.energy, solution.lowerBound, solution.searchBound.value_or(infinity),
                    solution.seconds, solution.relaxation.value_or(infinity), rounding.guarantee,
                    options.epsilon, static_cast<double>(options.seed)});
    for (const int whole : {static_cast<int>(solution.variant), static_cast<int>(solution.method),
                            static_cast<int>(solution.stop), rounding.overloaded,
                            static_cast<int>(options.additive), options.samples, options.slotsPerJob})
        numbers.push_back(whole);
    return digestOfNumbers(std::move(numbers)).toStdString();
}

/// What makes a solution file a result file.
struct ResultLabel {
    explicit ResultLabel(std::string_view text) {
        JsonFindings findings;
        JsonFields fields(JsonValue::parse(text), {}, findings);
        const auto count = [&](std::string_view key) {
            return static_cast<int>(fields.whole(key).value_or(0));
        };
        problem = QByteArray::fromStdString(fields.text("problem"));
        seal = fields.text("seal");
        options = {.additive = fields.flag("additive").value_or(false),
                   .samples = count("samples"),
                   .slotsPerJob = count("slots")};
        isEarlier = fields.flag("earlier").value_or(false);
        others = fields.take("others", JsonValue::Type::List, JsonFields::Optional);
        fields.finish();
        refuseFaults(std::move(findings.faults));
    }

    static std::string text(const Result& result, const Solution& solution,
                            const std::vector<std::string>& others) {
        const Question& question = result.question;
        std::string members;
        JsonObjectWriter object(members);
        object.source("additive", question.options.additive ? "true" : "false");
        object.number("samples", question.options.samples);
        object.number("slots", question.options.slotsPerJob);
        object.text("problem", question.problem.toStdString());
        object.text("seal", sealOf(solution, question.options));
        if (result.source == Result::Source::Earlier)
            object.source("earlier", "true");
        if (!others.empty())
            object.list(
                "others", others, [](std::string& out, const std::string& other) { out += other; },
                itemIndent);
        object.close();
        return members;
    }

    QByteArray problem;
    std::string seal;
    SolveOptions options; ///< Only those that a solution lacks.
    bool isEarlier = false;
    std::optional<JsonValue> others;
};

std::string resultText(const Instance& instance, const Result& result,
                       const std::vector<std::string>& others = {}) {
    Solution solution = *result.solution;
    solution.epsilon = result.question.options.epsilon;
    solution.seed = result.question.options.seed;
    return solutionText(instance, solution, ResultLabel::text(result, solution, others));
}

} // namespace

ResultFile::ResultFile(const QString& instancePath) : instancePath_(instancePath) {}

QString ResultFile::path() const {
    return instancePath_ + QStringLiteral(".result.json");
}

std::string ResultFile::text() const {
    const std::string name = bytesOfPath(path());
    std::error_code ignored;
    return std::filesystem::is_regular_file(name, ignored) ? readFile(name)
                                                           : std::string(); // A pipe would block.
}

std::vector<Result> ResultFile::read(const Instance& instance) const {
    const std::string stored = text();
    return stored.empty() || !validate(instance).empty() ? std::vector<Result>()
                                                         : readText(stored, instance, true);
}

std::vector<Result> ResultFile::readText(std::string_view text, const Instance& instance, bool withOthers) {
    ResultLabel label(text);
    if (label.problem != digestOfProblem(instance))
        return {};
    Solution solution = readSolution(text, instance);
    SolveOptions& options = label.options;
    options.variant = solution.variant;
    options.method = solution.method;
    options.epsilon = solution.epsilon;
    options.seed = solution.seed;
    if (label.seal != sealOf(solution, options))
        throw Error(Failure::WrongSolution, tr("it has been changed since it was saved").toStdString());
    refuseFaults(check(instance, solution).faults, Failure::WrongSolution);
    std::vector<Result> results{{{label.problem, options},
                                 std::make_shared<const Solution>(std::move(solution)),
                                 true,
                                 label.isEarlier ? Result::Source::Earlier : Result::Source::Stored}};
    if (label.others && withOthers)
        for (JsonCursor other(*label.others); other.next();)
            std::ranges::move(readText(other.value().source(), instance, false), std::back_inserter(results));
    return results;
}

bool ResultFile::isOutdated(const Instance& instance) const {
    try {
        const std::string stored = text();
        const ResultLabel label(stored);
        return validate(instance).empty() && label.problem != digestOfProblem(instance);
    } catch (const Error&) {
        return false; // What is no result file is not ours to remove.
    }
}

std::vector<Result> ResultFile::write(const Instance& instance, std::vector<Result> results) const {
    const std::string name = bytesOfPath(path());
    if (results.empty()) {
        if (std::error_code ignored; isOutdated(instance))
            std::filesystem::remove(name, ignored);
        return {};
    }
    std::vector<std::string> others;
    others.reserve(results.size());
    for (const Result& other : std::span(results).subspan(1))
        others.push_back(resultText(instance, other));
    std::string stored = resultText(instance, results.front(), others);
    while (stored.size() > limits::fileBytes && !others.empty()) {
        others.pop_back();
        results.pop_back();
        stored = resultText(instance, results.front(), others);
    }
    requireFileSize(stored.size());
    writeFile(name, stored, bytesOfPath(instancePath_));
    return results;
}

} // namespace rubato::ui
