#include "ui/document/result_file.h"

#include "engine/base/basics.h"
#include "engine/formats/json/json_fields.h"
#include "engine/formats/json/json_writer.h"
#include "engine/formats/json/solution_json.h"
#include "engine/formats/text/disk.h"
#include "engine/model/validation.h"
#include "engine/solve.h"
#include "ui/base/paths.h"

#include <filesystem>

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
        fields.finish();
        refuseFaults(std::move(findings.faults));
    }

    static std::string text(const Question& question, const Solution& solution) {
        std::string members;
        JsonObjectWriter object(members);
        object.source("additive", question.options.additive ? "true" : "false");
        object.number("samples", question.options.samples);
        object.number("slots", question.options.slotsPerJob);
        object.text("problem", question.problem.toStdString());
        object.text("seal", sealOf(solution, question.options));
        object.close();
        return members;
    }

    QByteArray problem;
    std::string seal;
    SolveOptions options; ///< Only those that a solution lacks.
};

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

std::optional<Result> ResultFile::read(const Instance& instance) const {
    const std::string stored = text();
    if (stored.empty() || !validate(instance).empty())
        return std::nullopt;
    ResultLabel label(stored);
    if (label.problem != digestOfProblem(instance))
        return std::nullopt;
    Solution solution = readSolution(stored, instance);
    SolveOptions& options = label.options;
    options.variant = solution.variant;
    options.method = solution.method;
    options.epsilon = solution.epsilon;
    options.seed = solution.seed;
    if (label.seal != sealOf(solution, options))
        throw Error(Failure::WrongSolution, tr("it has been changed since it was saved").toStdString());
    refuseFaults(check(instance, solution).faults, Failure::WrongSolution);
    return Result{{label.problem, options},
                  std::make_shared<const Solution>(std::move(solution)),
                  true,
                  Result::Source::Stored};
}

bool ResultFile::isOutdated(const Instance& instance) const {
    try {
        const ResultLabel label(text());
        return validate(instance).empty() && label.problem != digestOfProblem(instance);
    } catch (const Error&) {
        return false; // What is no result file is not ours to remove.
    }
}

void ResultFile::write(const Instance& instance, const std::optional<Result>& result) const {
    const std::string name = bytesOfPath(path());
    if (!result) {
        if (std::error_code ignored; isOutdated(instance))
            std::filesystem::remove(name, ignored);
        return;
    }
    Solution solution = *result->solution;
    solution.epsilon = result->question.options.epsilon;
    solution.seed = result->question.options.seed;
    const std::string stored =
        solutionText(instance, solution, ResultLabel::text(result->question, solution));
    requireFileSize(stored.size());
    writeFile(name, stored, bytesOfPath(instancePath_));
}

} // namespace rubato::ui
