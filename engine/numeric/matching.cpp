#include "engine/numeric/matching.h"

#include "engine/base/basics.h"

namespace rubato {
namespace {

/// The Hungarian method by shortest augmenting paths, for rows <= columns. Returns each column's row.
template <class Weight>
std::vector<int> assignAllRows(int rows, int columns, const Weight& weight) {
    const int root = columns;
    std::vector<double> rowPotential(rows, 0);
    std::vector<double> columnPotential(columns + 1, 0);
    std::vector<int> rowOf(columns + 1, -1);
    std::vector<int> cameFrom(columns + 1, root);
    std::vector<double> distance;
    std::vector<char> isReached;
    for (int row = 0; row < rows; ++row) {
        rowOf[root] = row;
        distance.assign(columns + 1, infinity);
        isReached.assign(columns + 1, false);
        int column = root;
        while (rowOf[column] >= 0) {
            isReached[column] = true;
            const int from = rowOf[column];
            int nearest = -1;
            for (int next = 0; next < columns; ++next) {
                if (isReached[next])
                    continue;
                const double length = -weight(from, next) - rowPotential[from] - columnPotential[next];
                if (length < distance[next]) {
                    distance[next] = length;
                    cameFrom[next] = column;
                }
                // Among ties a free column ends the search, which keeps equal processors quick.
                if (nearest < 0 || distance[next] < distance[nearest] ||
                    (distance[next] == distance[nearest] && rowOf[next] < 0))
                    nearest = next;
            }
            const double step = distance[nearest];
            for (int other = 0; other <= columns; ++other) {
                if (isReached[other]) {
                    rowPotential[rowOf[other]] += step;
                    columnPotential[other] -= step;
                } else {
                    distance[other] -= step;
                }
            }
            column = nearest;
        }
        for (; column != root; column = cameFrom[column])
            rowOf[column] = rowOf[cameFrom[column]];
    }
    rowOf.pop_back();
    return rowOf;
}

} // namespace

Matching heaviestMatching(std::span<const double> weights, int rows, int columns) {
    const auto weight = [&](int row, int column) { return weights[std::size_t{1} * row * columns + column]; };
    Matching matching{0, std::vector<int>(rows, -1)};
    if (rows <= columns) {
        const std::vector<int> rowOf = assignAllRows(rows, columns, weight);
        for (int column = 0; column < columns; ++column)
            if (rowOf[column] >= 0)
                matching.columnOfRow[rowOf[column]] = column;
    } else {
        matching.columnOfRow =
            assignAllRows(columns, rows, [&](int one, int two) { return weight(two, one); });
    }
    for (int row = 0; row < rows; ++row) {
        int& column = matching.columnOfRow[row];
        if (column >= 0 && weight(row, column) > 0)
            matching.weight += weight(row, column);
        else
            column = -1;
    }
    return matching;
}

} // namespace rubato
