#include "ui/document/sheets.h"

#include "ui/document/edits/edit_lists.h"

#include <algorithm>

namespace rubato::ui {
namespace {

Part partOf(Sheet sheet) {
    switch (sheet) {
    case Sheet::Whole:
        return Part::Whole;
    case Sheet::Processors:
    case Sheet::Levels:
        return Part::Processor;
    case Sheet::Nodes:
        return Part::Node;
    case Sheet::Edges:
        return Part::Edge;
    case Sheet::Demands:
        return Part::Demand;
    default:
        return Part::Job;
    }
}

} // namespace

std::vector<SheetRow> rowsOf(Sheet sheet, const Instance& instance) {
    if (sheet == Sheet::Whole)
        return {SheetRow{}};
    std::vector<SheetRow> rows;
    for (int index = 0, count = countOf(instance, partOf(sheet)); index < count; ++index) {
        if (sheet != Sheet::Overrides && sheet != Sheet::Operations && sheet != Sheet::Levels) {
            rows.push_back({index});
            continue;
        }
        const auto within = sheet == Sheet::Levels      ? std::ssize(instance.processors[index].levels)
                            : sheet == Sheet::Overrides ? std::ssize(instance.jobs[index].on)
                                                        : std::ssize(instance.jobs[index].operations);
        for (int inner = 0; inner < within; ++inner)
            rows.push_back({index, inner});
    }
    return rows;
}

Sheet sheetOf(const Item& item) {
    if (item.operation >= 0)
        return Sheet::Operations;
    if (item.level >= 0)
        return Sheet::Levels;
    for (const Sheet sheet : {Sheet::Processors, Sheet::Jobs, Sheet::Nodes, Sheet::Edges, Sheet::Demands})
        if (partOf(sheet) == item.part)
            return sheet;
    return Sheet::Whole;
}

Sheet sheetOf(const Place& place) {
    const bool inOverride = place.part == Part::Job && (place.processor >= 0 || place.key == "on");
    return inOverride ? Sheet::Overrides : sheetOf(itemAt(place));
}

Item itemAt(Sheet sheet, SheetRow row) {
    return {partOf(sheet), row.index, sheet == Sheet::Operations ? row.inner : -1,
            sheet == Sheet::Levels ? row.inner : -1};
}

SheetRow rowOf(const Item& item) {
    return {item.index, std::max(item.operation, item.level)};
}

} // namespace rubato::ui
