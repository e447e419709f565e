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

/// Jobs J1, J2, ... on machines M1, M2, ..., still without a deadline: it is minus infinity.
Instance instanceOf(const Shop& shop, double alpha);

/// Gives the job the window that covers those of its operations, which keep their own where it is narrower.
/// False if none of them has a deadline.
bool coverOperations(Job& job, bool areDeadlinesRelative = false);

/// The note that due dates, which a file may let a job miss, have become deadlines.
std::string dueDatesInWords();

/// For the jobs that have none: --deadline, or else the makespan of a greedy schedule.
void setCommonDeadline(Reading& reading);

/// Throws Error unless a file of `count` shops has the one that --instance asks for.
void requireChosenShop(int count, Reading& reading);

/// Why a shop whose operations can choose their machine is refused.
std::string whyNoFlexibleShop();

} // namespace rubato
