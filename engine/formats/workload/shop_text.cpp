// Telling shops apart from each other, and from the matrices and edge lists that also start with two numbers.
#include "engine/formats/importers.h"

#include "engine/base/basics.h"
#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/text/importing.h"
#include "engine/formats/text/numbers.h"
#include "engine/formats/workload/shop_reader.h"

#include <utility>

namespace rubato {
namespace {

/// Jobs, machines, a seed and two bounds. A job shop has a second seed, for its machines.
constexpr std::size_t flowShopHeaderFields = 5;

/// The first line of numbers, if it can give the numbers of jobs and machines.
struct ShopHeader {
    FieldLines lines;
    std::int64_t jobs = 0;
    std::int64_t machines = 0;
    std::size_t fields = 0;
};

std::optional<ShopHeader> findShopHeader(std::string_view text) {
    for (FieldLines lines(text); lines.next();) {
        if (static_cast<std::size_t>(lines.line().data() - text.data()) > detectionBytes)
            break;
        if (!startsShop(lines))
            continue;
        ShopHeader header{lines, toWhole(lines.fields()[0]).value_or(0),
                          toWhole(lines.fields()[1]).value_or(0), lines.fields().size()};
        if (header.jobs < 1 || header.machines < 1 || header.fields > taillardHeaderFields)
            break;
        return header;
    }
    return std::nullopt;
}

/// Whether the words after the matrix that follows announce a matrix of machines.
bool hasMachinesBelow(FieldLines lines) {
    while (nextUncommented(lines) && lines.startsWithNumber()) {
    }
    return !lines.fields().empty() && isLabel(lines, "machines") && !isLabel(lines, "jobs");
}

bool visitsEachMachineOnce(const std::vector<ShopStep>& steps, int machines) {
    std::vector<int> visited;
    std::ranges::transform(steps, std::back_inserter(visited), &ShopStep::machine);
    sortUnique(visited);
    return sizeOf(steps) == machines && sizeOf(visited) == machines;
}

/// It has a pair for each of several machines, counted from 0 or 1.
bool isPerfectRow(const FieldLines& row, std::int64_t machines) {
    std::vector<std::int64_t> named;
    for (std::size_t field = 0; field < row.fields().size(); field += 2)
        named.push_back(toWhole(row.fields()[field]).value_or(-1));
    sortUnique(named);
    return machines > 1 && std::ssize(row.fields()) == 2 * machines && std::ssize(named) == machines &&
           (named.front() == 0 || named.front() == 1) && named.back() == named.front() + machines - 1;
}

/// Whether numbers that can be read as a shop could hardly be anything else.
bool isEvident(const Shop& shop, std::int64_t firstLineWidth) {
    const auto all = [&](auto holds) { return std::ranges::all_of(shop.jobs, holds); };
    const std::size_t first = shop.jobs.front().size();

    // Two short columns are more often an edge list.
    if (all([&](const auto& steps) { return visitsEachMachineOnce(steps, shop.machines); }))
        return firstLineWidth > 2 || shop.jobs.size() > 3;

    std::vector<int> used;
    int operations = 0;
    int beyondMachines = 0;
    int ofOneOrLess = 0;
    for (const std::vector<ShopStep>& steps : shop.jobs) {
        for (const ShopStep& step : steps) {
            used.push_back(step.machine);
            ++operations;
            beyondMachines += step.duration > shop.machines ? 1 : 0;
            ofOneOrLess += step.duration <= 1 ? 1 : 0;
        }
    }
    sortUnique(used);
    const bool isRectangle = all([&](const auto& steps) { return steps.size() == first; });
    // "Rows, columns" heads a matrix, unless durations and machines plainly differ in their range.
    if (isRectangle && firstLineWidth == shop.machines && 2 * beyondMachines < operations)
        return false;
    const bool isEdgeList = isRectangle && firstLineWidth <= 2;
    return !isEdgeList && ofOneOrLess < operations && operations > shop.machines &&
           2 * sizeOf(used) > shop.machines;
}

/// The whole numbers of a flexible shop, one after the other.
class WholeNumbers {
public:
    explicit WholeNumbers(FieldLines header) : lines_(std::move(header)), taken_(lines_.fields().size()) {}

    /// -1 for anything that is not between these.
    std::int64_t take(std::int64_t least, std::int64_t most) {
        if (endsLine()) {
            taken_ = 0;
            if (!nextUncommented(lines_))
                return -1;
        }
        const std::int64_t value = toWhole(lines_.fields()[taken_++]).value_or(-1);
        return value >= least && value <= most ? value : -1;
    }

    bool endsLine() const { return taken_ == lines_.fields().size(); }

private:
    FieldLines lines_;
    std::size_t taken_;
};

} // namespace

/// Each job has its number of operations; each of those has its number of choices, and a pair for each.
bool looksLikeFlexibleShop(std::string_view text) {
    constexpr std::int64_t any = std::numeric_limits<std::int64_t>::max();
    const std::optional<ShopHeader> header = findShopHeader(text);
    if (!header || header->fields > 3)
        return false;
    // An edge list could pass otherwise, and no job has just two numbers.
    if (FieldLines first = header->lines; !nextUncommented(first) || first.fields().size() == 2)
        return false;
    WholeNumbers numbers(header->lines);
    for (std::int64_t job = 0; job < header->jobs; ++job) {
        std::int64_t operations = numbers.take(1, any);
        for (; operations > 0; --operations) {
            std::int64_t choices = numbers.take(1, header->machines);
            for (; choices > 0; --choices)
                if (numbers.take(0, header->machines) < 0 || numbers.endsLine() || numbers.take(0, any) < 0)
                    return false;
            if (choices < 0)
                return false;
        }
        if (operations < 0 || !numbers.endsLine())
            return false;
    }
    return true;
}

/// Taillard's open shops have the matrices of his job shops, under other captions.
bool looksLikeOpenShop(std::string_view text) {
    std::optional<ShopHeader> header = findShopHeader(text);
    if (!header)
        return false;
    const std::string above = lowerCase(text.substr(0, header->lines.line().data() - text.data()));
    const auto says = [&](std::string_view words) { return above.find(words) != std::string::npos; };
    if (says("open shop") || says("open-shop") || says("openshop"))
        return !says("job shop") && !says("job-shop") && !says("jobshop");
    FieldLines& lines = header->lines;
    return says("number of jobs") && nextUncommented(lines) && isLabel(lines, "processing times") &&
           hasMachinesBelow(lines);
}

std::optional<Format> shopFormatOf(std::string_view text) {
    std::optional<ShopHeader> header = findShopHeader(text);
    if (!header || !nextUncommented(header->lines))
        return std::nullopt;
    const auto& [lines, jobs, machines, fields] = *header;
    if (isLabel(lines, "times")) {
        const bool isFlowShop = fields == flowShopHeaderFields ||
                                (fields != taillardHeaderFields && isLabel(lines, "processing times"));
        return isFlowShop && !hasMachinesBelow(lines) ? Format::FlowShop : Format::Taillard;
    }

    const std::int64_t width = std::ssize(lines.fields());
    std::vector<Format> possible;
    if (width == machines && (fields == 2 || fields == taillardHeaderFields))
        possible.push_back(Format::Taillard);
    if (fields == 2 || (width == 2 * machines && std::cmp_not_equal(width, fields)))
        possible.push_back(Format::OrLibrary);
    if (fields == flowShopHeaderFields && width == jobs && jobs > 5)
        possible.push_back(Format::FlowShop);
    for (const Format format : possible) {
        try {
            ShopReader reader(text, format);
            if (!isEvident(*reader.next(), width))
                continue;
            while (reader.next()) {
            }
            return format;
        } catch (const Error&) {
            // With one perfect row it is a damaged shop, and the reader can say where.
            FieldLines second = lines;
            const bool isMatrix = width == jobs && blockAt(lines) == std::pair(machines, true);
            if (format == Format::OrLibrary && !isMatrix &&
                (isPerfectRow(lines, machines) ||
                 (nextUncommented(second) && isPerfectRow(second, machines))))
                return format;
        }
    }
    return std::nullopt;
}

void readShopText(std::string_view text, Reading& reading) {
    if (reading.format == Format::FlowShop && readFlowTable(text, reading))
        return;
    ShopReader reader(text, *reading.format);
    Shop chosen;
    int count = 0;
    while (std::optional<Shop> shop = reader.next())
        if (++count == reading.applied.instance)
            chosen = std::move(*shop);
    requireChosenShop(count, reading);
    if (reader.skippedLines() > 0)
        reading.notes.push_back(Text::tr("Lines of text skipped: %1", reader.skippedLines()));
    // The same would come of a row that has lost its end.
    const auto uneven = std::ranges::count_if(
        chosen.jobs, [&](const std::vector<ShopStep>& steps) { return sizeOf(steps) != chosen.machines; });
    if (uneven > 0)
        reading.notes.push_back(
            Text::tr("Jobs with more or fewer operations than there are machines: %1", uneven));
    reading.instance = instanceOf(chosen, *reading.applied.alpha);
    setCommonDeadline(reading);
}

} // namespace rubato
