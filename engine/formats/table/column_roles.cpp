// Which column of a table holds what.
#include "engine/formats/table/table_header.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/table/problem_columns.h"
#include "engine/formats/text/importing.h"
#include "engine/formats/text/written_number.h"

#include <algorithm>
#include <functional>
#include <map>

namespace rubato {
namespace {

using Sense = Heading::Sense;

const std::string* misspellingOf(Role role, const TableHeader& header) {
    for (std::size_t position = 0; position < header.names.size(); ++position)
        if (const Heading& heading = header.headings[position];
            !heading.role && isNearMiss(heading.plain, keyOf(role)))
            return &header.names[position];
    return nullptr;
}

std::string whyMissing(Role role, const TableHeader& header) {
    const std::string name = inQuotes(keyOf(role));
    if (const std::string* slip = misspellingOf(role, header))
        return Text::tr("the column %1 is missing; is %2 a misspelling of it?", name, inQuotes(*slip));
    if (role == Role::Release)
        return Text::tr("the column %1 is missing; --column release= releases every job at 0", name);
    if (role == Role::Deadline)
        return Text::tr("the column %1 is missing; --column deadline= takes the windows from --slack", name);
    return Text::tr("the column %1 is missing", name);
}

/// Such as 20250130, in a year that a plan could have.
bool isCompactDate(std::string_view cell) {
    const WrittenTime time = WrittenTime::read(cell, true);
    return toLenientReal(cell) && time.form == WrittenTime::Form::Date && time.instant(true) &&
           time.year >= 1900 && time.year < 2200;
}

class RoleAssigner {
public:
    explicit RoleAssigner(TableHeader& header) : header_(header) {}

    void assign(const ImportOptions& options) {
        readHeadings();
        takeChoices(options);
        settleLetters();
        pick(Role::Period, [&](int at) { return header_.firstRows.size() < 2 || anyCell(at, hasDigit); });
        pickId();
        pickOperation();
        pickWork();
        pick(Role::Release);
        pickDeadline();
        header_.isLog = (has(Sense::Submit) || isChosen_[Role::Deadline]) &&
                        !header_.has(header_.deadlineRole()) && !header_.has(Role::Period) &&
                        !header_.has(Role::Operation);
        if (header_.isLog && !isChosen_[Role::Processor])
            header_.positions[Role::Processor].reset();
        findDates();
        findMissing();
        findSlips();
    }

private:
    static bool hasDigit(std::string_view cell) {
        return cell.find_first_of("0123456789") != std::string_view::npos;
    }

    static std::string_view cellAt(const Cells& row, int position) {
        return position < std::ssize(row) ? trimmed(row[position]) : "";
    }

    bool anyCell(int position, const std::function<bool(std::string_view)>& holds) const {
        return std::ranges::any_of(header_.firstRows,
                                   [&](const Cells& row) { return holds(cellAt(row, position)); });
    }

    Sense senseAt(int position) const { return header_.headings[position].sense; }
    bool has(Sense sense) const { return std::ranges::count(header_.headings, sense, &Heading::sense) > 0; }

    void drop(Role role, std::initializer_list<Sense> senses) {
        std::erase_if(candidates_[role], [&](int at) { return std::ranges::count(senses, senseAt(at)) > 0; });
    }

    void addFault(std::string cause) { header_.faults.push_back(faultInRow(header_.line, std::move(cause))); }

    void readHeadings() {
        const bool hasMaximum = std::ranges::any_of(
            header_.names, [](const std::string& name) { return lowerCase(name).ends_with("max"); });
        header_.headings.clear();
        header_.positions = {};
        header_.unsettled.clear();
        header_.faults.clear();
        for (int position = 0; const std::string& name : header_.names) {
            const Heading heading =
                isProblemColumn(header_, position) ? Heading() : Heading::read(name, hasMaximum);
            if (const std::optional<Role> role = header_.headings.emplace_back(heading).role)
                candidates_[*role].push_back(position);
            ++position;
        }
    }

    void takeChoices(const ImportOptions& options) {
        for (const auto& [roleName, column] : options.columns) {
            const Role role = *roleNamed(roleName);
            std::optional<int>& position = header_.positions[role];
            isChosen_[role] = true;
            position = column.empty() ? std::nullopt : findColumn(column);
            if (!position && !column.empty()) {
                addFault(Text::tr("there is no column %1", inQuotes(column)));
                header_.unsettled.push_back(role);
            }
        }
        for (std::vector<int>& candidates : candidates_)
            std::erase_if(candidates,
                          [this](int at) { return std::ranges::count(header_.positions, at) > 0; });
    }

    /// Its unit may be left out.
    std::optional<int> findColumn(const std::string& column) const {
        if (const std::optional<int> position = positionAmong(header_.names, column))
            return position;
        const std::string plain = Heading::read(column).plain;
        const std::vector<Heading>& headings = header_.headings;
        if (plain.empty() || std::ranges::count(headings, plain, &Heading::plain) != 1)
            return std::nullopt;
        return static_cast<int>(std::ranges::find(headings, plain, &Heading::plain) - headings.begin());
    }

    /// In a task set, C is the work, T the period, and P the priority or the period. In a table of jobs, p is
    /// the work, and C and T are something else.
    void settleLetters() {
        if (!has(Sense::LetterC) && std::ranges::count(header_.headings, "wcet", &Heading::plain) == 0)
            drop(Role::Period, {Sense::LetterT});
        const bool isPeriodic = mayHave(Role::Period);
        if (isPeriodic && candidates_[Role::Work].size() > 1)
            drop(Role::Work, {Sense::LetterP});
        else if (!isPeriodic && !has(Sense::LetterP))
            drop(Role::Work, {Sense::LetterC});
    }

    /// Takes the best-named of the candidates that `suits`, unless the user has chosen.
    void pick(Role role, const std::function<bool(int)>& suits = [](int) { return true; }) {
        std::vector<int>& found = candidates_[role];
        std::erase_if(found, std::not_fn(suits));
        if (isChosen_[role] || found.empty())
            return;
        const auto rankAt = [this](int at) { return header_.headings[at].rank; };
        std::ranges::stable_sort(found, {}, rankAt);
        header_.positions[role] = found[0];
        if (found.size() > 1 && rankAt(found[0]) == rankAt(found[1]) && role != Role::Id &&
            role != Role::Date) {
            addFault(Text::tr("the columns %1 and %2 could both be %3; --column %4=NAME picks one",
                              inQuotes(header_.names[found[0]]), inQuotes(header_.names[found[1]]),
                              inQuotes(keyOf(role)), keyOf(role)));
            header_.unsettled.push_back(role);
        }
    }

    bool mayHave(Role role) const { return header_.has(role) || !candidates_[role].empty(); }

    /// In a job shop that has a column "job", the column "id" numbers the rows.
    void pickId() {
        const auto isJob = [this](int at) { return header_.headings[at].rank == Heading::Usual; };
        const bool hasSteps = header_.has(Role::Operation) ||
                              std::ranges::any_of(candidates_[Role::Operation],
                                                  [this](int at) { return senseAt(at) != Sense::Place; });
        const bool needsJob =
            hasSteps && mayHave(Role::Processor) && std::ranges::any_of(candidates_[Role::Id], isJob);
        pick(Role::Id, [&](int at) { return !needsJob || isJob(at); });
    }

    /// A column such as "task" or "stage" numbers operations if it tells the rows of one job apart.
    bool variesWithinAJob(int position) const {
        std::map<std::string_view, std::string_view> firstOfJob;
        return header_.has(Role::Id) && std::ranges::any_of(header_.firstRows, [&](const Cells& row) {
                   const std::string_view cell = cellAt(row, position);
                   return firstOfJob.try_emplace(header_.cell(row, Role::Id), cell).first->second != cell;
               });
    }

    /// Without machines there is no job shop, and "operation" is some remark.
    void pickOperation() {
        for (const int at : candidates_[Role::Id])
            if (senseAt(at) == Sense::Place && at != header_.positions[Role::Id] &&
                candidates_[Role::Operation].empty())
                candidates_[Role::Operation].push_back(at);
        if (mayHave(Role::Processor))
            pick(Role::Operation,
                 [this](int at) { return senseAt(at) != Sense::Place || variesWithinAJob(at); });
        if (!header_.has(Role::Operation))
            for (const Role role : {Role::Processor, Role::Work})
                drop(role, {Sense::InShops});
        pick(Role::Processor);
    }

    /// Beside a processing time, w is a weight and size a number of nodes.
    void pickWork() {
        if (std::ranges::any_of(candidates_[Role::Work],
                                [this](int at) { return header_.headings[at].rank == Heading::Rare; }))
            drop(Role::Work, {Sense::Weight});
        pick(Role::Work);
    }

    /// In a log, which has a measured time for its work, the end is what happened, not what was asked for.
    void pickDeadline() {
        const bool isMeasured = !header_.has(Role::Work) || !header_.heading(Role::Work).role ||
                                header_.heading(Role::Work).rank > Heading::Usual;
        if (has(Sense::Submit))
            drop(Role::Deadline, {Sense::Finish});
        if ((has(Sense::Submit) && isMeasured && (has(Sense::Start) || has(Sense::Elapsed))) ||
            header_.has(Role::Period) || !candidates_[Role::RelativeDeadline].empty())
            drop(Role::Deadline, {Sense::End, Sense::Finish});
        if (!header_.has(Role::RelativeDeadline))
            pick(Role::Deadline);
        if (header_.has(Role::Deadline))
            header_.positions[Role::RelativeDeadline].reset();
        else if (!isChosen_[Role::Deadline])
            pick(Role::RelativeDeadline);
    }

    /// A column of dates only matters beside times of day.
    void findDates() {
        const auto isClock = [](std::string_view cell) { return WrittenTime::read(cell).isClock(); };
        pick(Role::Date, [&](int) {
            return header_.has(Role::Release) && anyCell(*header_.positions[Role::Release], isClock);
        });
        header_.hasCompactDates = holdsCompactDates(Role::Release) || holdsCompactDates(Role::Deadline);
    }

    /// "Release date" is also what textbooks call a plain number, so most of the cells must look the part.
    bool holdsCompactDates(Role role) const {
        const auto isDate = [&](const Cells& row) { return isCompactDate(header_.cell(row, role)); };
        return header_.has(role) && header_.heading(role).saysDate && !header_.firstRows.empty() &&
               2 * std::ranges::count_if(header_.firstRows, isDate) >= std::ssize(header_.firstRows);
    }

    void findMissing() {
        const bool hasWindows = header_.has(Role::Period) || header_.has(Role::Operation);
        std::vector<Role> needed{Role::Work};
        if (!hasWindows && !header_.isLog && !header_.has(Role::RelativeDeadline))
            needed.insert(needed.begin(), Role::Deadline);
        if (!hasWindows && !isChosen_[Role::Release])
            needed.insert(needed.begin(), Role::Release);
        if (header_.has(Role::Operation))
            needed.insert(needed.end(), {Role::Id, Role::Processor});
        std::erase_if(needed, [this](Role role) { return header_.has(role); });
        header_.isComplete = needed.empty();
        for (const Role role : needed) {
            if (std::ranges::count(header_.unsettled, role) > 0)
                continue;
            header_.unsettled.push_back(role);
            addFault(whyMissing(role, header_));
        }
        if (!header_.unsettled.empty())
            addFault(
                Text::tr("the columns are %1; --column %2=NAME chooses one, and the same goes for each role",
                         quotedList(header_.names), keyOf(header_.unsettled.front())));
    }

    /// Without one of these columns the table would still be read, as another problem.
    void findSlips() {
        for (const Role role : {Role::Processor, Role::Period, Role::Operation}) {
            const std::string* slip = misspellingOf(role, header_);
            if (!slip || header_.has(role) || isChosen_[role] || header_.isLog || !header_.isComplete ||
                std::ranges::count(header_.positions, slip - header_.names.data()) > 0)
                continue;
            header_.unsettled.push_back(role);
            addFault(Text::tr(
                "the column %1 looks like %2; --column %3=NAME takes it, and --column %3= does without",
                inQuotes(*slip), inQuotes(keyOf(role)), keyOf(role)));
        }
    }

    TableHeader& header_;
    ByRole<std::vector<int>> candidates_;
    ByRole<bool> isChosen_{};
};

} // namespace

void assignRoles(TableHeader& header, const ImportOptions& options) {
    RoleAssigner(header).assign(options);
}

std::vector<std::string> notesOn(const TableHeader& header, const ImportOptions& options) {
    std::vector<std::string> notes;
    if (header.titleLines > 0)
        notes.push_back(Text::tr("Rows skipped above the header: %1", header.titleLines));
    std::string guesses;
    for (std::size_t index = 0; index < roleKeys.size(); ++index) {
        const auto role = static_cast<Role>(index);
        const bool isChosen = std::ranges::any_of(
            options.columns, [&](const auto& choice) { return roleNamed(choice.first) == role; });
        if (header.has(role) && role != Role::Id && !isChosen && header.heading(role).plain != keyOf(role))
            guesses.append(guesses.empty() ? "" : ", ")
                .append(keyOf(role))
                .append(" = " + inQuotes(header.name(role)));
    }

    IgnoredNames ignored;
    for (int position = 0; position < std::ssize(header.names); ++position)
        if (!header.names[position].empty() && std::ranges::count(header.positions, position) == 0 &&
            (header.isLog || !isProblemColumn(header, position)))
            ignored.add(header.names[position]);
    // Where every column has a role, there was nothing else to choose.
    if (!guesses.empty() && ignored.count() > 0)
        notes.push_back(
            Text::tr("Columns taken by their names: %1; --column ROLE=NAME picks others.", guesses));
    if (ignored.count() > 0)
        notes.push_back(Text::tr("Columns ignored: %1 (%2)", ignored.count(), ignored.list()));
    if (const std::string* slip = header.has(Role::Id) ? nullptr : misspellingOf(Role::Id, header))
        notes.push_back(Text::tr("The column %1 is unknown and has no effect. Did you mean %2?",
                                 inQuotes(*slip), inQuotes(keyOf(Role::Id))));
    return notes;
}

} // namespace rubato
