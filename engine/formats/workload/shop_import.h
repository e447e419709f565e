// Internal. What the readers of job shops share.
#pragma once

#include "engine/formats/reading.h"

namespace rubato {

struct ShopStep {
    int machine = 0;
    double duration = 0;
};

struct Shop {
    std::string name;
    int machines = 0;
    std::vector<std::vector<ShopStep>> jobs; ///< Each job's steps, in order.
};

/// Jobs J1, J2, ... on machines M1, M2, ..., still without a deadline.
Instance instanceOf(const Shop& shop, double alpha);

/// For a file that gives none: --deadline, or else the makespan of a greedy schedule.
void setCommonDeadline(Reading& reading);

/// Throws Error unless a file of `count` shops has the one that --instance asks for.
void requireChosenShop(int count, Reading& reading);

/// Why a shop whose operations can choose their machine is refused.
std::string whyNoFlexibleShop();

} // namespace rubato
