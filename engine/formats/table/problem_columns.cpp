#include "engine/formats/table/problem_columns.h"

#include "engine/formats/text/numbers.h"
#include "engine/model/names.h"
#include "engine/study/variations.h"

#include <sstream>

#include <QRegularExpression>

namespace rubato {
namespace {

constexpr std::string_view ofInstance[] = {"equal_processors", "solve_variant", "time_unit",
                                           "power_unit",       "horizon",       "max_load"};
constexpr std::string_view ofNetwork[] = {"edge", "demand", "directed", "bandwidth"};

/// The keys of an item's fields, but for those that change nothing.
std::vector<std::string_view> keysOf(const auto& item) {
    std::vector<std::string_view> keys;
    const auto add = [&](const FieldInfo& info, const auto& /*member*/) {
        if (!info.is(FieldInfo::Harmless))
            keys.push_back(info.key);
    };
    forEachField(add, item);
    return keys;
}

void addTerms(std::vector<Term>& terms, std::span<const std::string_view> keys) {
    for (const std::string_view key : keys)
        terms.push_back({key, ' ' + withoutSeparators(key) + ' ', Term::Whole});
}

/// Gives why the text does not suit the member; nothing if it does.
template <class Member>
std::string assign(Member& member, const std::string& text) {
    using Value = ValueIn<Member>;
    if constexpr (OneOf<Value, std::string>) {
        member = text;
    } else if constexpr (OneOf<Value, std::vector<Level>>) {
        std::istringstream words(text);
        for (std::string word; words >> word && member.size() <= limits::levels;) {
            const QStringList numbers = QString::fromStdString(word).split(QRegularExpression("[=/]"));
            Level& level = member.emplace_back();
            const std::array figures{&level.speed, &level.power, &level.idle, &level.shared};
            bool isRead =
                word.find('=') < word.find('/') && (numbers.size() == 2 || numbers.size() == sizeOf(figures));
            for (int at = 0; isRead && at < numbers.size(); ++at)
                isRead = assign(*figures[at], numbers[at].toStdString()).empty();
            if (!isRead)
                return Text::tr("a level is a speed and its power, such as 0.2=60, not %1", inQuotes(word));
        }
    } else if constexpr (std::is_enum_v<Value>) {
        member = fromName<Value>(lowerCase(text));
        if (!member)
            return whyNoneOf(Text::tr("the cell"), namesOf(Value{}), text);
    } else {
        const std::optional<double> number = sameWord(text, "true")    ? 1
                                             : sameWord(text, "false") ? 0
                                                                       : toLenientReal(text);
        if (!number)
            return whyNoNumber(text);
        constexpr double most = OneOf<Value, bool> ? 1 : limits::demands;
        if (std::integral<Value> && (*number < 0 || *number > most || *number != std::floor(*number)))
            return Text::tr("the cell must hold a whole number from 0 to %1, not %2", most, *number);
        member = static_cast<Value>(*number);
    }
    return {};
}

bool readCell(Table& table, const Row& row, std::string_view role, auto& member) {
    const std::string text = table.name(row, role);
    if (std::string cause = text.empty() ? "" : assign(member, text); !cause.empty())
        table.addFault(row, role, std::move(cause));
    return !text.empty();
}

} // namespace

std::vector<Term> withProblemColumns(std::vector<Term> terms) {
    addTerms(terms, keysOf(Processor()));
    addTerms(terms, ofInstance);
    return terms;
}

bool isLaw(std::string_view role) {
    static const std::vector<std::string_view> keys = keysOf(Processor());
    return std::ranges::count(keys, role) > 0;
}

void pickProblemColumns(Table& table) {
    table.pick("alpha");
    for (const Column& column : table.columns)
        if (std::ranges::count(ofInstance, column.role) > 0 || (table.has("alpha") && isLaw(column.role)))
            table.pick(column.role);
}

std::string levelsText(const std::vector<Level>& levels) {
    std::string text;
    for (const Level& level : levels) {
        text += (text.empty() ? "" : " ") + exactText(level.speed) + '=' + exactText(level.power);
        if (level.idle != 0 || level.shared != 0)
            text += '/' + exactText(level.idle) + '/' + exactText(level.shared);
    }
    return text;
}

void ProblemColumns::take(const Row& row) {
    for (const auto& [role, position] : table_.positions) {
        const bool isOfProcessor = isLaw(role) && !table_.has("edge");
        if (row[position].empty() || !(isOfProcessor || std::ranges::count(ofInstance, role) > 0 ||
                                       isAmong(role, " directed bandwidth ")))
            continue;
        const Row& first =
            firstRows_.try_emplace({role, isOfProcessor ? table_.name(row, "processor") : ""}, row)
                .first->second;
        if (const std::optional<double> number = toLenientReal(row[position]);
            first[position] != row[position] && !(number && number == toLenientReal(first[position])))
            table_.addFault(row, role,
                            Text::tr("%1 contradicts %2 in row %3; --ignore %4 passes over the column",
                                     inQuotes(row[position]), inQuotes(first[position]), first.line,
                                     inQuotes(table_[role].name)));
    }
}

bool ProblemColumns::read(std::string_view role, auto& member, const std::string& processor) {
    const auto found = firstRows_.find({role, processor});
    return found != firstRows_.end() && readCell(table_, found->second, role, member);
}

void ProblemColumns::applyToTasks(Reading& reading) {
    if (read("horizon", reading.instance.horizon) &&
        (reading.table.hasUnits || !table_["horizon"].remark.empty()))
        refuse(Text::tr("the column %1 cannot be converted to the table's unit of time; --ignore %1 passes "
                        "over it, and --horizon T sets the horizon",
                        inQuotes(table_["horizon"].name)));
}

void ProblemColumns::apply(Reading& reading) {
    Instance& instance = reading.instance;
    // What the user says about the processors goes before what the table does.
    if (double count = 0; read("equal_processors", count) && reading.applied.processors == 0) {
        if (count < 1 || count > limits::processors || count != std::floor(count))
            refuse(Text::tr("the number of processors must be a whole number from 1 to %1, not %2",
                            limits::processors, count));
        reading.applied.processors = static_cast<int>(count);
        setProcessorCount(instance, *reading.applied.processors);
    }
    if (table_.has("alpha") && (!instance.jobs.empty() || !instance.edges.empty()))
        reading.applied.alpha.reset();
    for (Processor& processor :
         std::span(instance.processors).first(reading.applied.alpha ? 0 : instance.processors.size())) {
        const std::string owner = table_.has("processor") ? processor.id : "";
        if (firstRows_.contains({"alpha", owner}) == firstRows_.contains({"levels", owner}))
            refuse(Text::tr("processor %1 needs either an alpha or levels in one of its rows",
                            inQuotes(processor.id)));
        forEachField([&](const FieldInfo& info, auto& member) { read(info.key, member, owner); }, processor);
    }
    read("solve_variant", instance.solve.variant);
    if (!reading.table.hasUnits && read("time_unit", instance.units.time))
        reading.applied.timeUnit.reset();
    read("power_unit", instance.units.power);
    reading.hasOwnMaxLoad = instance.kind == Kind::Jobs && read("max_load", instance.maxLoad);
    read("directed", instance.directed);
    read("bandwidth", instance.bandwidth);
    refuseFaults(table_.faults);
}

bool isNetworkTable(const Table& table) {
    return std::ranges::all_of(std::array{"edge", "demand", "from", "to"},
                               [&](const char* name) { return table.positionOf(name).has_value(); });
}

void readNetworkTable(Table table, Reading& reading) {
    std::vector<Term> terms;
    addTerms(terms, ofNetwork);
    addTerms(terms, keysOf(Edge()));
    addTerms(terms, keysOf(Demand()));
    table.faults.clear();
    table.lookUp(terms);
    for (const Term& term : terms)
        table.pick(term.role);
    for (const Column& column : table.columns)
        for (const Term& term : terms)
            if (!column.term && !column.isIgnored && !table.has(term.role) &&
                isNearMiss(withoutSeparators(column.name), term.role))
                refuse(Text::tr("the column %1 looks like %2; --ignore %1 passes over it",
                                inQuotes(column.name), inQuotes(term.role)));
    Instance& network = reading.instance;
    network.kind = Kind::Network;
    ProblemColumns problem(table);
    std::set<std::string> nodes;
    table.forEachRow([&](const Row& row) {
        const auto add = [&](auto& items, auto item) {
            forEachField([&](const FieldInfo& info, auto& member) { readCell(table, row, info.key, member); },
                         item);
            nodes.insert({item.from, item.to});
            items.push_back(std::move(item));
        };
        const auto isEmpty = [&](std::string_view role) { return table.cell(row, role).empty(); };
        if (isEmpty("edge") == isEmpty("demand") || isEmpty("from") || isEmpty("to"))
            refuseFaults({faultInRow(
                row.line, Text::tr("each row must name one edge or one demand, and both its ends"))});
        problem.take(row);
        isEmpty("edge")
            ? add(network.demands, Demand{table.name(row, "demand")})
            : add(network.edges, Edge{.id = table.name(row, "edge"), .alpha = *reading.applied.alpha});
        requireWithinLimit(Counted::Nodes, std::ssize(nodes));
        requireWithinLimit(Counted::Edges, std::ssize(network.edges));
        requireWithinLimit(Counted::Demands, std::ssize(network.demands));
    });
    for (const std::string& node : nodes)
        network.nodes.push_back({node});
    std::ranges::stable_sort(network.nodes, comesBefore, &Node::id);
    problem.apply(reading);
    table.appendNotes(reading.notes);
}

} // namespace rubato
