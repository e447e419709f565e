// Internal. From times per interval to pieces.
#pragma once

#include "engine/scheduling/relaxation/migration_relaxation.h"

namespace rubato::migratory {

/// Places feasible times on processors and in time, so that jobs change processor seldom. Pieces shorter than
/// `negligible` of their interval and their job give their time to their neighbours. The pieces have no
/// speeds yet.
std::vector<Piece> layOutTimes(const MigrationRelaxation& relaxation, const std::vector<PoolUse>& uses,
                               double negligible);

} // namespace rubato::migratory
