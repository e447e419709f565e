#include "engine/formats/solution_reading.h"

#include "engine/base/basics.h"
#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/json/instance_json.h"
#include "engine/formats/json/json.h"
#include "engine/formats/json/solution_json.h"
#include "engine/formats/table/piece_table.h"
#include "engine/formats/text/importing.h"
#include "engine/model/schedule_problem.h"
#include "engine/model/tasks.h"
#include "engine/model/validation.h"
#include "engine/solve.h"
#include "engine/solve/methods.h"

#include <algorithm>
#include <utility>

namespace rubato {
namespace {

std::string solutionTextIn(std::string_view bytes) {
    Reading ignored;
    return textOf(bytes, {}, ignored);
}

bool isJsonText(std::string_view text) {
    return trimmed(text).starts_with('{') || trimmed(text).starts_with('[');
}

/// It has no prices, and so proves the bound 0.
Certificate emptyCertificate(Variant variant) {
    return {.type = variant == Variant::Routing ? CertificateType::EdgePrices
                    : variant == Variant::Migratory || variant == Variant::Partitioned
                        ? CertificateType::WorkPrices
                        : CertificateType::TimePrices};
}

Solution planOf(const Solution& solution) {
    return {.variant = solution.variant,
            .pieces = solution.pieces,
            .routes = solution.routes,
            .placements = solution.placements,
            .certificate = emptyCertificate(solution.variant),
            .notes = solution.notes};
}

/// What it claims about one variant says nothing about another. Its prices may still prove something there.
void changeVariant(Solution& solution, Variant variant) {
    solution.variant = variant;
    solution.lowerBound = solution.certificate.bound = 0;
    solution.searchBound.reset();
    if (variant == Variant::Migratory && solution.certificate.type == CertificateType::TimePrices)
        solution.certificate = {};
}

SolutionReading completedReading(std::string_view bytes, const Instance& instance,
                                 std::optional<Variant> variant) {
    if (variant && kindOf(*variant) != instance.kind)
        refuse(whyNot(instance, *variant, Method::Best));
    const std::string text = solutionTextIn(bytes);
    if (trimmed(text).empty())
        refuse(Text::tr("the file is empty"));
    if (hasTasks(instance)) // Only valid ones can be unrolled.
        refuseFaults(validate(instance));
    SolutionReading reading =
        isJsonText(text) ? readSolutionJson(text, instance) : readPieceTable(text, unrolled(instance));
    Solution& solution = reading.solution;
    const bool isPlan = solution.variant == Variant::Partitioned;
    if (variant && isPlan != (variant == Variant::Partitioned))
        refuse(isPlan
                   ? Text::tr("this is a plan, which cannot be checked as %1", nameOf(*variant))
                   : Text::tr(
                         "this is a timetable of pieces, but the variant partitioned needs \"placements\""));
    if (isPlan && !whyNoPlan(instance).empty())
        throw Error(Failure::WrongSolution, whyNoPlan(instance));
    const Variant usual = instance.solve.variant.value_or(defaultVariant(instance));
    if (!reading.hasVariant && !isPlan)
        solution.variant = variant.value_or(usual == Variant::Partitioned ? Variant::NonMigratory : usual);
    else if (variant && variant != solution.variant)
        changeVariant(solution, *variant);
    if (!reading.hasVariant && !isPlan && !variant && instance.kind == Kind::Jobs)
        solution.notes.push_back(
            Text::tr("The solution names no variant, and was checked as %1; --variant NAME picks another.",
                     nameOf(solution.variant)));
    if (solution.certificate == Certificate{})
        solution.certificate = emptyCertificate(solution.variant);
    if (!reading.hasEnergy)
        solution.energy = check(instance, planOf(solution)).energy;
    return reading;
}

/// Each piece that goes has a fault. One far outside all windows would shrink the others to nothing.
void dropUndrawablePieces(const Instance& instance, std::vector<Piece>& pieces) {
    constexpr double mostHorizonsAway = 10;
    constexpr double largestFigure = 1e200; // Sums of them stay within what an axis can show.
    const ScheduleProblem problem(instance);
    const auto [first, last] = problem.horizon();
    const double reach = mostHorizonsAway * (last - first);
    std::erase_if(pieces, [&, from = first - reach, to = last + reach](const Piece& piece) {
        const int firstOperation = problem.isJobShop() ? 0 : -1;
        return !(
            piece.operation >= firstOperation &&
            piece.operation < sizeOf(instance.jobs[piece.job].operations) && from <= piece.start &&
            piece.start < piece.end && piece.end <= to && piece.speed > 0 && piece.speed < largestFigure &&
            problem.powerOf(piece).energy(piece) < largestFigure * std::min(1.0, piece.end - piece.start));
    });
}

} // namespace

bool looksLikeSolution(std::string_view bytes, const Instance& instance) {
    try {
        const std::string text = solutionTextIn(bytes);
        if (!isJsonText(text))
            return looksLikePieceTable(text, instance);
        if (namesFormat(text, instanceFormat))
            return false;
        if (text.find('"' + std::string(solutionFormat) + '"') < detectionBytes)
            return true;
        const JsonValue object = JsonValue::parse(text);
        return (object.member("pieces") || object.member("routes") || object.member("placements")) &&
               !object.member("nodes");
    } catch (const Error&) {
        return false;
    }
}

Solution readSolution(std::string_view bytes, const Instance& instance, std::optional<Variant> variant) {
    SolutionReading reading = completedReading(bytes, instance, variant);
    if (!reading.misfits.empty()) // What does fit may have faults too.
        refuseFaults(judgeSolution(bytes, instance, variant).faults, Failure::WrongSolution);
    return std::move(reading.solution);
}

JudgedSolution judgeSolution(std::string_view bytes, const Instance& instance,
                             std::optional<Variant> variant) {
    SolutionReading reading = completedReading(bytes, instance, variant);
    Solution& stated = reading.solution;
    std::erase_if(stated.pieces, [](const Piece& piece) { return piece.job < 0 || piece.processor < 0; });
    std::erase_if(stated.routes, [](const Route& route) {
        return route.demand < 0 || std::ranges::count(route.edges, -1) > 0;
    });
    std::erase_if(stated.placements, [](const Placement& it) { return it.job < 0 || it.processor < 0; });
    if (stated.pieces.empty() && stated.routes.empty() && stated.placements.empty())
        refuseFaults(reading.misfits, Failure::WrongSolution);

    const Verdict verdict = check(instance, stated);
    JudgedSolution judged{planOf(stated), std::move(reading.misfits)};
    judged.faults.insert(judged.faults.end(), verdict.faults.begin(), verdict.faults.end());
    Solution& shown = judged.solution;
    shown.energy = verdict.energy;
    if (judged.faults.empty()) {
        shown.certificate = std::move(stated.certificate);
        shown.lowerBound = shown.certificate.bound = verdict.provenBound;
        return judged;
    }
    if (!shown.pieces.empty())
        dropUndrawablePieces(unrolled(instance), shown.pieces);
    std::erase_if(shown.routes, [](const Route& route) { return route.count < 1; });
    shown.energy = check(instance, shown).energy;
    return judged;
}

} // namespace rubato
