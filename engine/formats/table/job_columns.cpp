#include "engine/formats/table/job_columns.h"

#include "engine/base/spelling.h"
#include "engine/formats/table/problem_columns.h"
#include "engine/formats/table/written_time.h"
#include "engine/formats/text/numbers.h"
#include "engine/formats/units.h"

namespace rubato {
namespace {

constexpr std::string_view submitWords = " submit submitted submission subtime ";
constexpr std::string_view startWords = " start starting started begin ";
constexpr std::string_view rateWords = " rate frequency freq frequenz fréquence hz khz ";
constexpr std::string_view placeWords = " task stage sequence seq order position index ";

Vocabulary jobVocabulary() {
    using enum Term::Trait;
    static const std::vector<Term> terms = withProblemColumns({
        {"id", " id ", Names | Whole},
        {"id", " job jobid ", Names | Whole},
        {"id", " name jobname jobnumber task auftrag tâche nom ", Names | Whole},
        {"id", " taskname jobidraw process pid workorder i j ", Names | Whole},
        {"release", " release "},
        {"release", " arrival r "},
        {"release", " released ready freigabe ankunft ankunftszeit arrivée" + std::string(submitWords)},
        {"release", " arrive earlieststart releaseoffset offset activation" + std::string(startWords)},
        {"release", " phase at ", Whole},
        {"deadline", " deadline "},
        {"deadline", " due d "},
        {"deadline", " frist échéance "},
        {"deadline", " end finish "},
        {"relative-deadline", " relativedeadline reldeadline deadlinerel deadlinerelative drel "},
        {"period", " period "},
        {"period", " periode période interarrival "},
        {"period", std::string(rateWords)},
        {"period", " t ", Whole},
        {"work", " work "},
        {"work", " volume workload workvolume cycles arbeit travail "},
        {"work",
         " processing proctime runtime runningtime duration burst cpuburst execution exec wcet "
         "worstcaseexecution computation servicetime elapsed dauer bearbeitungszeit laufzeit durée p c e "},
        {"work", " elapsedraw ", Whole},
        {"work", " cputime bt time zeit temps ", Whole},
        {"work", " w size ", Whole},
        {"date", " date day datum tag jour ", Whole},
        {"processor", " processor ", Names},
        {"processor", " machine maschine prozessor processeur ", Names},
        {"processor", " resource station workstation workcenter m ", Names | Whole},
        {"processor", " core cores cpu cpus processors machines affinity cluster pin pinned ", Names | Hint},
        {"operation", " operation ", Names},
        {"operation", " step op opération étape arbeitsgang schritt ", Names},
        {"operation", " stage sequence seq order position index ", Names | Whole},
        {"link", " edge demand from to ", Names | Whole},
        {"predecessor",
         " predecessor predecessors pred preds successor successors precedence prerequisite prerequisites "
         "depends dependson dependency dependencies after parent parents vorgänger ",
         Names | Hint},
    });
    return terms;
}

/// Whatever else its name holds, such a column cannot change the problem.
bool isHarmless(const Column& column) {
    return column.role == "id" || column.role == "link" ||
           (!column.words.empty() &&
            isAmong(column.words.back(), " priority description comment comments note notes remark remarks "
                                         "status utilization utilisation usage load "));
}

std::string whyDoubtful(const std::string& name, std::string_view meant, std::string_view role) {
    if (role == "predecessor")
        return Text::tr(
            "the column %1 puts jobs in an order, which Rubato cannot keep; --ignore %1 passes over it",
            name);
    if (isLaw(role))
        return Text::tr("the column %1 counts only beside one called \"alpha\"; --ignore %1 passes over it",
                        name);
    if (meant.empty())
        return Text::tr(
            "the column %1 may change the problem; --column ROLE=%1 takes it, and --ignore %1 passes over it",
            name);
    if (std::ranges::count(roles, meant, &FieldInfo::key) == 0)
        return Text::tr("the column %1 looks like %2; --ignore %1 passes over it", name, inQuotes(meant));
    return Text::tr(
        "the column %1 may be meant as %2; --column %3=%1 takes it, and --ignore %1 passes over it", name,
        inQuotes(meant), meant);
}

} // namespace

std::string_view roleNamed(const std::string& name) {
    Column column(name);
    column.lookUp(jobVocabulary());
    const std::string_view role =
        column.isRelative == true && column.role == "deadline" ? "relative-deadline" : column.role;
    return column.fit == Column::Exact && std::ranges::count(roles, role, &FieldInfo::key) > 0 ? role : "";
}

std::optional<JobTable> JobTable::find(std::string_view text, const ImportOptions& options,
                                       bool mayLackHeader, const std::optional<Chip>& chip) {
    std::optional<Table> table = Table::find(text, jobVocabulary(), options, mayLackHeader);
    return table ? std::optional(JobTable(std::move(*table), options, chip)) : std::nullopt;
}

JobTable::JobTable(Table table, const ImportOptions& options, const std::optional<Chip>& chip)
    : Table(std::move(table)) {
    for (Column& column : columns)
        if (column.role == "deadline" && column.isRelative == true)
            column.role = "relative-deadline";
    isSlurm = anySays(" elapsed elapsedraw ") || (separator == '|' && anySays(" jobid jobidraw "));
    takeChoices(options);
    // A table that describes processors names those, and not a chip's.
    const bool isOnChip = chip && !anySays(" alpha ");
    const CoreNames cores(isOnChip ? chip->processors : std::vector<Processor>());
    pickRunTimes(cores);
    settleRates();
    settleLetters();
    pickNames();
    if (isOnChip)
        findPins(cores);
    pickTimes();
    namesCores = isOnChip && !isLog && !has("operation") && (has("processor") || !runTimes.empty());
    pickProblemColumns(*this);
    nameByFirstColumn();
    findDoubts();
    findMissing();
}

bool JobTable::anySays(std::string_view words) const {
    return std::ranges::any_of(columns, [&](const Column& column) { return column.says(words); });
}

bool JobTable::mayHave(std::string_view role) const {
    return has(role) || std::ranges::any_of(columns, [&](const Column& column) {
               return column.role == role && column.term && column.says(column.term->words);
           });
}

void JobTable::ignoreAll(std::string_view words) {
    for (Column& column : columns)
        column.isIgnored |= column.says(words) && !column.isLetter;
}

/// Once the user has chosen for a role, no other column is considered for it.
void JobTable::takeChoices(const ImportOptions& options) {
    const auto find = [&](const std::string& name) {
        const std::optional<int> position = positionOf(name);
        if (!position && !name.empty())
            faults.push_back(faultInRow(line, Text::tr("there is no column %1", inQuotes(name))));
        return name.empty() ? std::nullopt : position;
    };
    for (const std::string& name : options.ignoredColumns)
        if (const std::optional<int> position = find(name))
            columns[*position].isIgnored = true;
    for (const auto& [roleName, name] : options.columns) {
        const std::string_view role = *chosen_.insert(roleNamed(roleName)).first;
        positions.erase(role);
        if (const std::optional<int> position = find(name))
            positions[role] = *position;
        else if (!name.empty())
            unsettled.push_back(role);
    }
    for (Column& column : columns)
        column.isIgnored |= chosen_.contains(column.role) && !column.isLetter;
}

/// Such as "wcet A53 (us)", "C_A72", or a kind's name alone.
void JobTable::pickRunTimes(const CoreNames& cores) {
    for (int position = -1; Column & column : columns) {
        ++position;
        if (column.words.empty() || column.isIgnored || isTaken(column) ||
            (column.term && column.words.size() == 1 && column.remark.empty()))
            continue;
        const auto [named, rest] = cores.takeFrom(column.name);
        Column plain("wcet " + rest);
        if (named.empty() || (column.term && column.words.size() == 1 && plain.words.size() == 1))
            continue;
        plain = plain.words.size() == 1 ? plain : Column(rest);
        plain.lookUp(jobVocabulary());
        if (plain.role != "work" || plain.fit == Column::Mention) {
            if (!column.term) // It says something about a kind of core.
                std::tie(column.role, column.fit) = std::pair("work", Column::Mention);
            continue;
        }
        for (const RunTimes& other : runTimes)
            if (std::ranges::find_first_of(named, other.cores) != named.end())
                faults.push_back(faultInRow(line, Text::tr("the columns %1 and %2 both give a run time for "
                                                           "one core; --ignore NAME passes over one",
                                                           inQuotes(other.role), inQuotes(column.name))));
        // A row of units has added to the remark.
        column.remark = plain.remark + column.remark.substr(
                                           std::min(Column(column.name).remark.size(), column.remark.size()));
        std::tie(column.role, column.word, column.fit, column.term) =
            std::tuple("", plain.word, Column::Mention, nullptr);
        positions[column.name] = position;
        runTimes.push_back({column.name, named});
    }
    for (Column& column : columns) // "X1 time" is then no work, but that of a core which the chip lacks.
        if (!runTimes.empty() && column.role == "work" && column.fit == Column::KindOf)
            column.fit = Column::Mention;
}

/// With a chip, "core" says where a job may run. But "cores" may say how many it needs, and "preferred core"
/// is only a wish.
void JobTable::findPins(const CoreNames& cores) {
    for (std::size_t position = 0; Column & column : columns) {
        bool hasNames = false;
        bool hasOthers = false;
        bool mayCount = true;
        for (const Row& row : firstRows) {
            const std::string_view cell = row[position];
            hasNames |= !startsLikeNumber(cell) && !cores[cell].empty();
            hasOthers |= startsLikeNumber(cell);
            mayCount &= toWhole(cell) > 0;
        }
        ++position;
        const bool isHinted = column.role == "processor" && column.fit == Column::Mention;
        if (isTaken(column) || !(isHinted || (hasNames && !column.term && !isHarmless(column))))
            continue;
        const bool isPlain = std::ranges::all_of(column.words, [&](std::string_view word) {
            return isAmong(word, " core cpu processor affinity pin pinned allowed assigned bound run runs on "
                                 "to of linux id no number name target ") ||
                   (isAmong(word, " cores cpus processors ") && !mayCount) ||
                   (isAmong(word, " cluster kind type ") && !hasOthers);
        });
        column.role = "processor";
        column.fit = isPlain && column.remark.find_first_of("%0123456789") == std::string::npos &&
                             !isUnit(wordsOf("a " + column.remark).back())
                         ? Column::Exact
                         : Column::Mention;
        column.isIgnored |= chosen_.contains("processor");
    }
}

/// A rate in Hz stands for a period. An hourly rate does not, nor does the frequency of a processor.
void JobTable::settleRates() {
    const bool hasPeriod = has("period") || anySays(" period periode période interarrival ");
    const bool hasWindows = mayHave("release") && (mayHave("deadline") || mayHave("relative-deadline"));
    for (std::size_t position = 0; Column & column : columns) {
        const WrittenTime first = WrittenTime::read(firstRows.empty() ? "" : firstRows[0][position]);
        ++position;
        if (!isAmong(column.word, rateWords))
            continue;
        if (hertzIn(column.word) || isAmong(column.remark, " (1/s) [1/s] "))
            column.remark = '(' + (hertzIn(column.word) ? column.word : "Hz") + ')';
        const std::string unit = wordsOf("a " + column.remark).back();
        const std::optional<double> hertz = first.hertz ? first.hertz : hertzIn(unit);
        const bool hasUnit = hertz || first.unit || TimeUnit::named(unit);
        const bool isOfProcessor = hertz > 1e3 || isAmong(column.words.front(), " cpu core clock processor ");
        if (!hasUnit &&
            (hasPeriod || column.fit == Column::Mention || (hasWindows && column.fit != Column::Exact)))
            column.role = {};
        else if (isOfProcessor || (!hasUnit && hasWindows))
            column.fit = Column::Mention;
        else if (hertz && column.fit == Column::KindOf)
            column.fit = Column::Exact;
        if (!hasUnit && column.remark.empty() && column.word != "rate")
            column.remark = "(Hz)";
    }
}

/// In a task table C is the work, and T or P the period. In a table of jobs p is the work, and C and T are
/// something else.
void JobTable::settleLetters() {
    const bool hasWork =
        has("work") || !runTimes.empty() || std::ranges::any_of(columns, [](const Column& column) {
            return column.role == "work" && column.term && column.says(column.term->words) &&
                   !column.says(" p w size ");
        });
    const bool isTasks = hasWork && !anySays(" release arrival r ");
    const auto letterT = std::ranges::find(jobVocabulary(), " t ", &Term::words);
    for (Column& column : columns) {
        if (column.says(" p ") && isTasks)
            std::tie(column.role, column.term) = std::pair("period", &*letterT);
        else if (column.says(" t ") && !isTasks && !anySays(" c wcet "))
            column.role = {};
    }
    const bool mayBeWork = mayHave("period") || anySays(" p t ");
    for (Column& column : columns) {
        if (column.says(" c e ") && !mayBeWork)
            column.role = {};
        column.isIgnored |= chosen_.contains(column.role);
    }
}

void JobTable::pickNames() {
    // "Preferred machine" need not be the one that a job must use.
    for (Column& column : columns)
        if (column.fit == Column::KindOf && column.term && (column.term->traits & Term::Names))
            column.fit = Column::Mention;
    const bool hasMachines = mayHave("processor");
    if (hasMachines && anySays(" job jobid ") && (has("operation") || anySays(" operation step op ")))
        ignoreAll(" id "); // It numbers the rows.
    pick("id", true);
    // A column such as "task" or "stage" numbers operations if it tells the rows of one job apart.
    for (std::size_t position = 0; Column & column : columns) {
        std::map<std::string_view, std::string_view> firstOfJob;
        const auto differs = [&](const Row& row) {
            return firstOfJob.try_emplace(cell(row, "id"), row[position]).first->second != row[position];
        };
        if (column.says(placeWords) && !isTaken(column)) {
            column.isIgnored = !hasMachines || !has("id") || chosen_.contains("operation") ||
                               std::ranges::none_of(firstRows, differs);
            if (column.role == "id" && !mayHave("operation"))
                column.role = "operation";
        }
        ++position;
    }
    if (hasMachines)
        pick("operation");
    if (!has("operation")) {
        ignoreAll(" resource station workstation workcenter time zeit temps ");
        for (Column& column : columns)
            column.role = column.says(" m ") ? "" : column.role;
    }
}

void JobTable::pickTimes() {
    pick("work");
    pick("release");
    for (Column& column : columns) // Beside releases, a "grace period" makes no task table.
        if (column.role == "period" && column.fit == Column::KindOf && has("release"))
            column.fit = Column::Mention;
    pick("period");
    // In a log, whose work is a measured time, the end is what happened and not what was asked for.
    const bool isSubmitted = anySays(submitWords);
    const bool isMeasured = !has("work") || !(*this)["work"].says(" work volume workload w size ");
    if (isSubmitted || mayHave("relative-deadline"))
        ignoreAll(mayHave("relative-deadline") || (isMeasured && (anySays(startWords) || isSlurm))
                      ? " end finish "
                      : " finish ");
    for (Column& column : columns)
        if (column.says(" end finish ") && has("period"))
            column.fit = Column::Mention;
    if (!has("relative-deadline"))
        pick("deadline");
    if (has("deadline"))
        positions.erase("relative-deadline");
    else if (!chosen_.contains("deadline"))
        pick("relative-deadline");
    isLog = (isSubmitted || chosen_.contains("deadline")) && !has(deadlineRole()) && !has("period") &&
            !has("operation");
    if (!isLog)
        pick("processor");
    // The day matters beside times of day, and adds nothing to dates.
    const auto anyRelease = [&](auto holds) {
        return std::ranges::any_of(
            firstRows, [&](const Row& row) { return holds(WrittenTime::read(cell(row, "release"))); });
    };
    if (mayHave("date") && anyRelease([](const WrittenTime& time) { return time.isClock(); }))
        pick("date", true);
    else if (mayHave("date") && (has("period") || anyRelease([](const WrittenTime& time) {
                                     return time.form == WrittenTime::Form::Date;
                                 })))
        ignoreAll(" date day datum tag jour ");
}

/// Words that differ from row to row, in a first column that means nothing else, are the names of the jobs.
void JobTable::nameByFirstColumn() {
    const Column& first = columns.front();
    std::set<std::string_view> seen{""};
    const auto isNewName = [&](const Row& row) {
        return !startsLikeNumber(row[0]) && seen.insert(row[0]).second;
    };
    if (!has("id") && !chosen_.contains("id") && !has("processor") && !first.term && !first.isIgnored &&
        !first.isLetter && !isHarmless(first) && !first.name.empty() && !isTaken(first) &&
        misspeltRole(first).empty() && std::ranges::all_of(firstRows, isNewName))
        positions["id"] = 0;
}

/// A role that has no column yet, and could have one in this table.
std::string_view JobTable::misspeltRole(const Column& column) const {
    const std::string plain = withoutSeparators(column.name.substr(0, column.name.find_first_of("([")));
    for (const Term& term : jobVocabulary()) {
        const bool couldHave = term.role == "operation"
                                   ? has("processor")
                                   : has("alpha") || term.role == "alpha" || !isLaw(term.role);
        if (couldHave && term.role.size() > 4 && !has(term.role) && !chosen_.contains(term.role) &&
            isNearMiss(plain, withoutSeparators(term.role)))
            return term.role;
    }
    return {};
}

/// A column that is left over may be what makes this another problem.
void JobTable::findDoubts() {
    for (int position = -1; const Column& column : columns) {
        ++position;
        const std::string_view role =
            column.role == "deadline" || column.role == "relative-deadline" ? deadlineRole() : column.role;
        const bool isOutranked =
            has(role) && column.fit == Column::Exact && (!column.isLetter || column.says(" w "));
        const bool isUsualInLog = (isLog || isSlurm) && role != "predecessor";
        if (isTaken(column) || column.isIgnored || isHarmless(column) || isOutranked || isUsualInLog ||
            std::ranges::count(unsettled, role) > 0)
            continue;
        const std::string_view meant = role.empty() ? misspeltRole(column) : role;
        if (meant.empty() && !column.isLetter)
            continue;
        doubts_.push_back(position);
        faults.push_back(faultInRow(
            line, whyDoubtful(inQuotes(column.name),
                              column.fit == Column::Exact && meant == column.word ? "" : meant, role)));
    }
}

void JobTable::findMissing() {
    const bool hasWindows = has("period") || has("operation");
    isComplete = true;
    for (const auto& [role, isNeeded] : {std::pair{"release", !hasWindows && !chosen_.contains("release")},
                                         {"deadline", !hasWindows && !isLog && !has("relative-deadline")},
                                         {"work", runTimes.empty() || isLog || has("operation")},
                                         {"id", has("operation")},
                                         {"processor", has("operation")}}) {
        if (!isNeeded || has(role))
            continue;
        isComplete = false;
        const std::string_view key = unsettled.emplace_back(role);
        faults.push_back(faultInRow(
            line,
            key == "release" ? Text::tr("the column %1 is missing; --column release= releases every job at 0",
                                        inQuotes(key))
            : key == "deadline"
                ? Text::tr("the column %1 is missing; --column deadline= takes the windows from --slack",
                           inQuotes(key))
                : Text::tr("the column %1 is missing", inQuotes(key))));
    }
    if (!unsettled.empty())
        faults.push_back(faultInRow(
            line,
            Text::tr("the columns are %1; --column %2=NAME chooses one, and the same goes for each role",
                     quotedList(names()), unsettled.front())));
}

bool JobTable::isDeadlineRelative() const {
    return has("relative-deadline") ||
           (has("deadline") && (*this)["deadline"].isRelative.value_or(has("period")));
}

bool JobTable::holdsInstants(std::string_view role) const {
    return role == "release" || (role == "deadline" && !isDeadlineRelative());
}

bool JobTable::isWork(std::string_view role) {
    return !isAmong(role, " release deadline relative-deadline period ");
}

std::vector<std::string_view> JobTable::timeRoles() const {
    std::vector<std::string_view> found{"release", deadlineRole(), "period", "work"};
    std::erase_if(found, [this](std::string_view role) { return !has(role); });
    std::ranges::transform(runTimes, std::back_inserter(found), &RunTimes::role);
    return found;
}

TableOutline JobTable::outline() const {
    constexpr std::size_t shownRows = 20;
    TableOutline outline{names(), {}, {positions.begin(), positions.end()}, unsettled, doubts_};
    for (const RunTimes& column : runTimes)
        outline.positions.erase(column.role);
    for (const Row& row : std::span(firstRows).first(std::min(shownRows, firstRows.size())))
        outline.firstRows.push_back(row.cells);
    return outline;
}

} // namespace rubato
