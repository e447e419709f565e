#include "engine/formats/table/piece_table.h"

#include "engine/base/basics.h"
#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/table/csv_writer.h"
#include "engine/formats/table/table_header.h"
#include "engine/formats/text/decimal_mark.h"
#include "engine/formats/text/importing.h"
#include "engine/model/id_index.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace rubato {
namespace {

enum class PieceColumn { Job, Operation, Processor, Start, End, Speed };

constexpr auto pieceColumnKeys =
    std::to_array<std::string_view>({"job", "operation", "processor", "start", "end", "speed"});

[[noreturn]] void refuseAsNoSolution() {
    refuse(Text::tr("this is no solution: that is JSON, or a table with the columns job, processor, start, "
                    "end and speed"));
}

struct PieceHeading {
    PieceColumn column;
    Heading::Rank rank = Heading::Own;

    static std::optional<PieceHeading> read(const std::string& name) {
        const Heading heading = Heading::read(name);
        const ChipHeading chip = ChipHeading::read(name);
        if (heading.sense == Heading::Start || isAmong(heading.plain, " begin beginn anfang début from "))
            return {{PieceColumn::Start}};
        if (heading.sense == Heading::End || heading.sense == Heading::Finish ||
            isAmong(heading.plain, " stop ende fin to "))
            return {{PieceColumn::End}};
        if (heading.role == Role::Id) // Beside "job", an "id" numbers the pieces.
            return {{PieceColumn::Job, heading.rank == Heading::Own ? Heading::Last : heading.rank}};
        if (heading.role == Role::Operation)
            return {{PieceColumn::Operation, heading.rank}};
        if (heading.role == Role::Processor)
            return {{PieceColumn::Processor, heading.rank}};
        if (chip.role == ChipRole::Core)
            return {{PieceColumn::Processor, Heading::Last}};
        if (chip.role == ChipRole::Speed && !chip.isVague)
            return {{PieceColumn::Speed}};
        return std::nullopt;
    }
};

class PieceTableReader {
public:
    PieceTableReader(std::string_view text, TableHeader header, const Instance& instance)
        : text_(text.substr(header.offset)), header_(std::move(header)), instance_(instance),
          jobs_(instance.jobs), processors_(instance.processors), rows_({}, header_.separator),
          decimalMark_(header_.separator, {}), unit_(TimeUnit::named(instance.units.time)) {
        findColumns();
    }

    /// A table of jobs may have these columns too, but then has work, and jobs of its own.
    bool holdsPieces() {
        if (!has(Job) || !has(Start) || !has(End) || !has(Speed))
            return false;
        rewind();
        return !header_.has(Role::Work) || (nextRow() && jobs_[withoutApostrophe(cell(Job))] >= 0);
    }

    SolutionReading read() {
        requireColumns();
        for (rewind(); nextRow();)
            for (const PieceColumn column : {Start, End, Speed})
                decimalMark_.observe(WrittenTime::read(cell(column)).number);
        for (rewind(); faults_.size() < mostImportFaults && nextRow();)
            readRow();
        refuseFaults(std::move(faults_));
        return std::move(reading_);
    }

private:
    using enum PieceColumn;

    struct Found {
        int position = 0;
        Heading::Rank rank = Heading::Own;
        std::optional<TimeUnit> unit;
        std::optional<int> rival;
    };

    static std::string keyOf(PieceColumn column) {
        return inQuotes(pieceColumnKeys[static_cast<std::size_t>(column)]);
    }

    void findColumns() {
        for (int position = 0; position < sizeOf(header_.names); ++position) {
            const std::string& name = header_.names[position];
            const std::optional<PieceHeading> heading = PieceHeading::read(name);
            if (!heading)
                continue;
            if (!has(heading->column) || heading->rank < columns_[heading->column].rank)
                columns_[heading->column] = {position, heading->rank, Heading::read(name).unit};
            else if (heading->rank == columns_[heading->column].rank)
                columns_[heading->column].rival = position;
        }
    }

    void requireColumns() {
        if (!has(Start) && !has(End) && !has(Speed))
            refuseAsNoSolution();
        const bool isShop = instance_.kind == Kind::JobShop;
        if (!isShop)
            columns_.erase(Operation);
        for (const auto& [column, isNeeded] : {std::pair{Job, true},
                                               {Operation, isShop},
                                               {Processor, !isShop && instance_.processors.size() != 1},
                                               {Start, true},
                                               {End, true},
                                               {Speed, true}}) {
            if (isNeeded && !has(column))
                faults_.push_back(faultInRow(
                    header_.line, Text::tr("a table of pieces needs the column %1, but has only %2",
                                           keyOf(column), quotedList(header_.names))));
            if (has(column) && columns_[column].rival)
                faults_.push_back(faultInRow(
                    header_.line, Text::tr("the columns %1 and %2 could both be %3",
                                           inQuotes(header_.names[columns_[column].position]),
                                           inQuotes(header_.names[*columns_[column].rival]), keyOf(column))));
        }
        refuseFaults(faults_);
    }

    bool has(PieceColumn column) const { return columns_.contains(column); }

    std::string_view cell(PieceColumn column) const {
        const int position = columns_.at(column).position;
        return position < sizeOf(rows_.cells()) ? std::string_view(rows_.cells()[position]) : "";
    }

    void rewind() {
        rows_ = CsvRows(text_, header_.separator, header_.line);
        rows_.next();
    }

    /// A piece that was passed over by mistake cannot go unnoticed: its job's work is then not done.
    bool nextRow() {
        while (rows_.next()) {
            const Cells& cells = rows_.cells();
            const auto first = std::ranges::find_if_not(cells, isRule);
            if (rows_.isUnclosed() || jobs_[withoutApostrophe(cell(Job))] >= 0 ||
                (first != cells.end() && cells != header_.names && !first->starts_with('#') &&
                 !isSentence(cells) && captionOf(*first) == Caption::None))
                return true;
        }
        return false;
    }

    void readRow() {
        if (rows_.isUnclosed())
            return fail(Text::tr("a quote is opened and never closed"));
        if (std::optional<Fault> misfit = header_.misfitOf(rows_))
            return faults_.push_back(std::move(*misfit));
        Piece piece{.job = indexIn(jobs_, Job, "jobs"),
                    .start = number(Start),
                    .end = number(End),
                    .speed = number(Speed)};
        if (has(Operation))
            piece.operation = operationOf(piece.job);
        if (has(Processor))
            piece.processor = indexIn(processors_, Processor, "processors");
        else if (piece.operation >= 0)
            piece.processor = processors_[instance_.jobs[piece.job].operations[piece.operation].processor];
        reading_.solution.pieces.push_back(piece);
    }

    int indexIn(const IdIndex& ids, PieceColumn column, std::string_view list) {
        const std::string id = withoutApostrophe(cell(column));
        if (ids[id] < 0)
            addMisfit(whyUnknownId(id, list));
        return ids[id];
    }

    int operationOf(int job) {
        const double value = number(Operation);
        if (job < 0)
            return -1;
        if (value >= 0 && value < sizeOf(instance_.jobs[job].operations) && value == std::floor(value))
            return static_cast<int>(value);
        addMisfit(Text::tr("the job has no operation %1; they are counted from 0", value));
        return -1;
    }

    /// Times come in the instance's unit or, if it names none, in the first that the table does.
    double number(PieceColumn column) {
        const WrittenTime time = WrittenTime::read(cell(column));
        const bool isTime = column == Start || column == End;
        const std::optional<double> value = time.form == WrittenTime::Form::Number && (isTime || !time.unit)
                                                ? decimalMark_.value(time.number)
                                                : std::nullopt;
        if (!value) {
            fail(keyOf(column) + ": " +
                 (isBlank(cell(column)) ? Text::tr("the cell is empty") : whyNoNumber(cell(column))));
            return 0;
        }
        const std::optional<TimeUnit> unit = time.unit ? time.unit : columns_[column].unit;
        if (!isTime || !unit)
            return *value;
        unit_ = unit_.value_or(*unit);
        return unit->convert(*value, *unit_);
    }

    void fail(std::string cause) { faults_.push_back(faultInRow(rows_.line(), std::move(cause))); }

    void addMisfit(std::string cause) {
        if (reading_.misfits.size() < mostImportFaults)
            reading_.misfits.push_back(faultInRow(rows_.line(), std::move(cause)));
    }

    std::string_view text_;
    TableHeader header_;
    const Instance& instance_;
    IdIndex jobs_;
    IdIndex processors_;
    CsvRows rows_;
    DecimalMark decimalMark_;
    std::optional<TimeUnit> unit_;
    std::map<PieceColumn, Found> columns_;
    std::vector<Fault> faults_;
    SolutionReading reading_;
};

} // namespace

bool looksLikePieceTable(std::string_view text, const Instance& instance) {
    std::optional<TableHeader> header = findTableHeader(text, {});
    return header && PieceTableReader(text, std::move(*header), instance).holdsPieces();
}

SolutionReading readPieceTable(std::string_view text, const Instance& instance) {
    std::optional<TableHeader> header = findTableHeader(text, {});
    if (!header)
        refuseAsNoSolution();
    if (instance.kind == Kind::Network)
        throw Error(Failure::WrongSolution, Text::tr("a network needs routes, which a table cannot hold"));
    return PieceTableReader(text, std::move(*header), instance).read();
}

} // namespace rubato
