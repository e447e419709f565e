// Rubato's own table of a network: a row for each edge, and one for each demand.
#include "engine/formats/table/table_kinds.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/table/csv_writer.h"
#include "engine/formats/table/problem_columns.h"
#include "engine/model/limits.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace rubato {

void readNetworkTable(std::string_view text, const TableHeader& header, Reading& reading) {
    Instance& network = reading.instance;
    network.kind = Kind::Network;
    CsvRows rows(text.substr(header.offset), header.separator, header.line);
    std::map<std::string_view, std::size_t> positions;
    for (const std::string_view column : {"edge", "demand", "from", "to", "alpha", "coefficient", "count"})
        positions[column] = positionAmong(header.names, column).value_or(-1);
    const auto cell = [&](std::string_view column) {
        const std::size_t position = positions[column];
        return position < rows.cells().size() ? withoutApostrophe(rows.cells()[position]) : std::string();
    };
    const auto fail = [&](std::string cause) { refuseFaults({faultInRow(rows.line(), std::move(cause))}); };
    const auto number = [&](std::string_view column, double usual) {
        const std::optional<double> value = cell(column).empty() ? usual : toLenientReal(cell(column));
        if (!value)
            fail(whyNoNumber(cell(column)));
        return *value;
    };

    ProblemColumns problem(header);
    std::set<std::string> nodes;
    for (rows.next(); rows.next();) {
        if (std::ranges::all_of(rows.cells(), isBlank))
            continue;
        if (rows.isUnclosed() || usedCells(rows.cells()) > std::ssize(header.names) ||
            cell("edge").empty() == cell("demand").empty() || cell("from").empty() || cell("to").empty())
            fail(Text::tr("each row must name one edge or one demand, and both its ends"));
        problem.take(rows);
        nodes.insert({cell("from"), cell("to")});
        const double count = number("count", 1);
        if (count != std::floor(count) || count < 1 || count > limits::demands)
            fail(Text::tr("the count must be a whole number from 1 to 1,000,000"));
        if (cell("edge").empty())
            network.demands.push_back(
                {cell("demand"), cell("from"), cell("to"), static_cast<std::int64_t>(count)});
        else
            network.edges.push_back({cell("edge"), cell("from"), cell("to"),
                                     number("alpha", *reading.applied.alpha), number("coefficient", 1)});
        requireWithinLimit(Counted::Nodes, std::ssize(nodes));
        requireWithinLimit(Counted::Edges, std::ssize(network.edges));
        requireWithinLimit(Counted::Demands, std::ssize(network.demands));
    }
    for (const std::string& node : nodes)
        network.nodes.push_back({node});
    std::ranges::stable_sort(network.nodes, comesBefore, &Node::id);
    problem.apply(reading);
    if (positionAmong(header.names, "alpha"))
        reading.applied.alpha.reset();
}

} // namespace rubato
