// A flow shop as a matrix whose rows and columns have labels.
#include "engine/formats/importers.h"

#include "engine/formats/table/table.h"
#include "engine/formats/text/numbers.h"
#include "engine/formats/workload/shop_import.h"

#include <QRegularExpression>

namespace rubato {

bool readFlowTable(std::string_view text, Reading& reading) {
    static const QRegularExpression label(R"(^(?:(j|job|order|task)|m|machine|stage|station)[ _#]*\d*$)",
                                          QRegularExpression::CaseInsensitiveOption);
    const auto match = [](std::string_view cell) { return label.match(QString::fromUtf8(cell)); };
    std::optional<Table> table = Table::find(text, {});
    if (!table || table->firstRows.empty())
        return false;
    const QRegularExpressionMatch ofRows =
        match(table->columns[0].name.empty() ? table->firstRows[0][0] : table->columns[0].name);
    const QRegularExpressionMatch ofColumns = match(table->columns[1].name);
    if (!ofRows.hasMatch() && !ofColumns.hasMatch())
        return false;
    const bool rowsAreJobs = ofColumns.hasMatch() ? !ofColumns.hasCaptured(1) : ofRows.hasCaptured(1);
    // The first column has labels, unless it is named like the second.
    const std::size_t first = ofColumns.hasMatch() && !table->columns[0].name.empty() && ofRows.hasMatch() &&
                                      ofRows.hasCaptured(1) == ofColumns.hasCaptured(1)
                                  ? 0
                                  : 1;
    Shop shop;
    std::size_t rows = 0;
    table->forEachRow([&](const Row& row) {
        requireWithinLimit(Counted::Operations,
                           static_cast<std::int64_t>(++rows * (table->columns.size() - first)));
        for (std::size_t at = first; at < table->columns.size(); ++at) {
            const std::optional<double> duration = toLenientReal(row[at]);
            if (!duration || (ofColumns.hasMatch() && !match(table->columns[at].name).hasMatch()) ||
                captionOf(row.firstCell()) != Caption::None)
                table->addFault(row, table->columns[at].name,
                                duration ? Text::tr("the cell belongs to no job and machine")
                                         : whyNoNumber(row[at]));
            const std::size_t job = rowsAreJobs ? rows - 1 : at - first;
            shop.jobs.resize(std::max(shop.jobs.size(), job + 1));
            shop.jobs[job].push_back({sizeOf(shop.jobs[job]), duration.value_or(0)});
            shop.machines = sizeOf(shop.jobs[job]);
        }
    });
    requireChosenShop(1, reading);
    reading.instance = instanceOf(shop, *reading.applied.alpha);
    setCommonDeadline(reading);
    return true;
}

} // namespace rubato
