#include "engine/numeric/minimum_degree.h"

#include <Eigen/OrderingMethods>
#include <Eigen/SparseCore>

namespace rubato {

std::vector<int> minimumDegreeOrder(int size, std::span<const MatrixEntry> entries) {
    std::vector<Eigen::Triplet<float>> triplets;
    triplets.reserve(entries.size() + size);
    // Eigen takes a row without its diagonal for a dense one.
    for (int row = 0; row < size; ++row)
        triplets.emplace_back(row, row, 1);
    for (const auto& [row, column] : entries)
        triplets.emplace_back(row, column, 1);
    Eigen::SparseMatrix<float> matrix(size, size);
    matrix.setFromTriplets(triplets.begin(), triplets.end());
    Eigen::AMDOrdering<int>::PermutationType order;
    Eigen::AMDOrdering<int>()(matrix, order);
    return {order.indices().begin(), order.indices().end()};
}

} // namespace rubato
