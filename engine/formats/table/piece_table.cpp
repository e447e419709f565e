#include "engine/formats/table/piece_table.h"

#include "engine/base/basics.h"
#include "engine/formats/table/table.h"
#include "engine/formats/table/written_time.h"
#include "engine/formats/text/numbers.h"
#include "engine/model/id_index.h"

namespace rubato {
namespace {

std::optional<Table> findPieceTable(std::string_view text) {
    using enum Term::Trait;
    // Beside "job", an "id" numbers the pieces.
    static const Term vocabulary[] = {
        {"job", " job ", Names},
        {"job", " name task process auftrag tâche nom ", Names | Whole},
        {"job", " id ", Names | Whole},
        {"operation", " operation step op opération étape arbeitsgang schritt ", Names},
        {"processor", " processor machine prozessor processeur maschine ", Names},
        {"processor", " core cpu resource kern ", Names},
        {"start", " start starting started begin beginn anfang début from "},
        {"end", " end finish stop ende fin to "},
        {"speed", " speed geschwindigkeit vitesse "},
        {"work", " work duration burst wcet runtime processing p w "}};
    std::optional<Table> table = Table::find(text, vocabulary);
    if (table)
        for (const Term& term : vocabulary)
            table->pick(term.role, term.role == "work");
    return table;
}

class PieceTableReader {
public:
    PieceTableReader(Table& table, const Instance& instance)
        : table_(table), instance_(instance), jobs_(instance.jobs), processors_(instance.processors),
          decimalMark_(table.separator, {}), unit_(TimeUnit::named(instance.units.time)) {}

    SolutionReading read() {
        const bool isShop = instance_.kind == Kind::JobShop;
        if (!isShop)
            table_.positions.erase("operation");
        for (const std::string_view role : {"job",
                                            isShop                             ? "operation"
                                            : instance_.processors.size() != 1 ? "processor"
                                                                               : "job",
                                            "start", "end", "speed"})
            if (!table_.has(role))
                refuseFaults({faultInRow(table_.line,
                                         Text::tr("a table of pieces needs the column %1, but has only %2",
                                                  inQuotes(role), quotedList(table_.names())))});
        // A piece that was passed over by mistake cannot go unnoticed: its job's work is then not done.
        const auto isClosing = [this](const Row& row) {
            return captionOf(row.firstCell()) != Caption::None && jobs_[table_.name(row, "job")] < 0;
        };
        table_.forEachRow(
            [this](const Row& row) {
                for (const std::string_view role : {"start", "end", "speed"})
                    decimalMark_.observe(WrittenTime::read(table_.cell(row, role)).number);
            },
            isClosing);
        table_.forEachRow([this](const Row& row) { readPiece(row); }, isClosing);
        return std::move(reading_);
    }

private:
    void readPiece(const Row& row) {
        Piece piece{.job = indexIn(jobs_, row, "job"),
                    .start = number(row, "start"),
                    .end = number(row, "end"),
                    .speed = number(row, "speed")};
        if (table_.has("operation") && piece.job >= 0) {
            const double value = number(row, "operation");
            if (value >= 0 && value < sizeOf(instance_.jobs[piece.job].operations) &&
                value == std::floor(value))
                piece.operation = static_cast<int>(value);
            else
                addMisfit(row, Text::tr("the job has no operation %1; they are counted from 0", value));
        }
        if (table_.has("processor"))
            piece.processor = indexIn(processors_, row, "processor");
        else if (piece.operation >= 0)
            piece.processor = processors_[instance_.jobs[piece.job].operations[piece.operation].processor];
        reading_.solution.pieces.push_back(piece);
    }

    int indexIn(const IdIndex& ids, const Row& row, const std::string& role) {
        const std::string id = table_.name(row, role);
        if (ids[id] < 0)
            addMisfit(row, whyUnknownId(id, role + 's'));
        return ids[id];
    }

    /// Times come in the instance's unit or, if it names none, in the first that the table does.
    double number(const Row& row, std::string_view role) {
        const WrittenTime time = WrittenTime::read(table_.cell(row, role));
        const bool isTime = role == "start" || role == "end";
        const std::optional<double> value =
            isTime || !time.unit ? decimalMark_.value(time.number) : std::nullopt;
        if (!value || time.hertz)
            table_.addFault(row, role, whyNoNumber(table_.cell(row, role)));
        const auto [own, isNew] = units_.try_emplace(role);
        if (isNew && isTime)
            own->second = TimeUnit::named(wordsOf("none " + table_[role].remark).back());
        const std::optional<TimeUnit> unit = time.unit ? time.unit : own->second;
        unit_ = unit_ ? unit_ : unit;
        return unit ? unit->convert(value.value_or(0), *unit_) : value.value_or(0);
    }

    void addMisfit(const Row& row, std::string cause) {
        if (reading_.misfits.size() < mostImportFaults)
            reading_.misfits.push_back(faultInRow(row.line, std::move(cause)));
    }

    Table& table_;
    const Instance& instance_;
    IdIndex jobs_;
    IdIndex processors_;
    DecimalMark decimalMark_;
    std::optional<TimeUnit> unit_;
    std::map<std::string_view, std::optional<TimeUnit>> units_; ///< Those of the headers.
    SolutionReading reading_;
};

} // namespace

// A table of jobs may have these columns too, but then has work, and jobs of its own.
bool looksLikePieceTable(std::string_view text, const Instance& instance) {
    const std::optional<Table> table = findPieceTable(text);
    const auto isKnown = [jobs = IdIndex(instance.jobs)](const std::string& name) {
        return jobs[name] >= 0 || jobs[name.substr(0, name.rfind('#'))] >= 0;
    };
    return table && table->has("job") && table->has("start") && table->has("end") && table->has("speed") &&
           (!table->has("work") ||
            (!table->firstRows.empty() && isKnown(table->name(table->firstRows[0], "job"))));
}

SolutionReading readPieceTable(std::string_view text, const Instance& instance) {
    std::optional<Table> table = findPieceTable(text);
    if (table && instance.kind == Kind::Network)
        throw Error(Failure::WrongSolution, Text::tr("a network needs routes, which a table cannot hold"));
    if (!table || !(table->has("start") || table->has("end") || table->has("speed")))
        refuse(
            Text::tr("this is no solution: that is JSON, or a table with the columns job, processor, start, "
                     "end and speed"));
    return PieceTableReader(*table, instance).read();
}

} // namespace rubato
