#include "ui/document/result_file.h"

#include "engine/base/basics.h"
#include "engine/formats/json/json_fields.h"
#include "engine/formats/json/json_writer.h"
#include "engine/formats/json/solution_json.h"
#include "engine/formats/text/disk.h"
#include "engine/model/limits.h"
#include "engine/model/validation.h"
#include "engine/solve.h"
#include "engine/solve/methods.h"
#include "ui/base/paths.h"

#include <filesystem>
#include <span>

namespace rubato::ui {
namespace {

/// Version 1 sealed the positions of names in these lists, whatever the order of the enumerations is today.
constexpr std::string_view sealedVariants[] = {"non-migratory", "migratory", "non-preemptive", "job-shop",
                                               "routing"};
constexpr std::string_view sealedMethods[] = {"best", "rounding", "paper", "exact",         "greedy", "yds",
                                              "avr",  "oa",       "bkp",   "shortest-path", "race"};
constexpr std::string_view sealedStops[] = {"gap", "done", "time-limit", "memory-limit", "cancelled"};

/// Over all that the checker cannot work out again, so that a change to it does not go unnoticed.
std::string sealOf(const Solution& solution, const SolveOptions& options) {
    const Rounding rounding = solution.rounding.value_or(Rounding{});
    std::vector<double> numbers = rounding.energies;
    numbers.insert(numbers.end(),
                   {solution.energy, solution.lowerBound, solution.searchBound.value_or(infinity),
                    solution.seconds, solution.relaxation.value_or(infinity), rounding.guarantee,
                    options.epsilon, static_cast<double>(options.seed)});
    const auto addName = [&](std::string_view name, std::span<const std::string_view> sealed) {
        if (const auto found = std::ranges::find(sealed, name); found != sealed.end())
            numbers.push_back(static_cast<double>(found - sealed.begin()));
        else
            numbers.insert(numbers.end(), name.begin(), name.end());
    };
    addName(nameOf(solution.variant), sealedVariants);
    addName(nameOf(solution.method), sealedMethods);
    addName(nameOf(solution.stop), sealedStops);
    for (const int whole :
         {rounding.overloaded, static_cast<int>(options.additive), options.samples, options.slotsPerJob})
        numbers.push_back(whole);
    if (solution.insteadOf)
        addName(nameOf(*solution.insteadOf), {});
    return digestOfNumbers(std::move(numbers)).toStdString();
}

/// What makes a solution file a result file.
struct ResultLabel {
    explicit ResultLabel(std::string_view text) {
        std::vector<Fault> faults;
        JsonFields fields(JsonValue::parse(text), faults);
        problem = QByteArray::fromStdString(fields.get<std::string>("problem").value_or(""));
        fields.read("seal", seal);
        fields.read("lower_bound", statedBound);
        fields.read("search_bound", statedSearchBound, JsonFields::Optional);
        forEachField(
            [&](const FieldInfo& info, auto& option) { fields.read(info.key, option, JsonFields::Optional); },
            options);
        fields.read("earlier", isEarlier, JsonFields::Optional);
        others = fields.take("others", JsonValue::Type::List, JsonFields::Optional).value_or(others);
        fields.finish();
        refuseFaults(std::move(faults));
    }

    static UnknownKeys keysOf(const Result& result, const Solution& solution,
                              const std::vector<std::string>& others) {
        const SolveOptions& options = result.question.options;
        UnknownKeys keys{{"additive", jsonOf(options.additive)},
                         {"samples", jsonOf(options.samples)},
                         {"slots", jsonOf(options.slotsPerJob)},
                         {"problem", jsonOf(result.question.problem.toStdString())},
                         {"seal", jsonOf(sealOf(solution, options))}};
        if (result.source == Result::Source::Earlier)
            keys.push_back({"earlier", "true"});
        std::string list;
        for (const std::string& other : others)
            list.append(list.empty() ? "[" : ",").append(itemIndent).append(other);
        if (!list.empty())
            keys.push_back({"others", list + ']'});
        return keys;
    }

    QByteArray problem;
    std::string seal;
    double statedBound = 0;
    std::optional<double> statedSearchBound;
    SolveOptions options;
    bool isEarlier = false;
    JsonValue others;
};

std::string resultText(const Instance& instance, const Result& result,
                       const std::vector<std::string>& others = {}) {
    Solution solution = *result.solution;
    solution.epsilon = result.question.options.epsilon;
    solution.seed = result.question.options.seed;
    return solutionText(instance, solution, ResultLabel::keysOf(result, solution, others));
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
    return stored.empty() || !validateForSolving(instance).empty() ? std::vector<Result>()
                                                                   : readText(stored, instance, true);
}

std::vector<Result> ResultFile::readText(std::string_view text, const Instance& instance, bool withOthers) {
    ResultLabel label(text);
    if (label.problem != digestOfProblem(instance))
        return {};
    Solution solution = readSolution(text, instance);
    SolveOptions& options = label.options;
    options.method = solution.askedMethod();
    Solution stated = solution; // Reading migrates the bounds of version 1.
    stated.lowerBound = label.statedBound;
    stated.searchBound = label.statedSearchBound;
    if (label.seal != sealOf(stated, options))
        throw Error(Failure::WrongSolution, tr("it has been changed since it was saved").toStdString());
    refuseFaults(check(instance, solution).faults, Failure::WrongSolution);
    std::vector<Result> results{{{label.problem, options},
                                 std::make_shared<const Solution>(std::move(solution)),
                                 true,
                                 label.isEarlier ? Result::Source::Earlier : Result::Source::Stored}};
    for (const JsonValue other : withOthers ? label.others : JsonValue())
        std::ranges::move(readText(other.source(), instance, false), std::back_inserter(results));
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
