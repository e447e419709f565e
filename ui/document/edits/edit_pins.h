// Pins: a job may use only some cores, or a plan only one level of a clock.
#pragma once

#include "engine/model/instance.h"

#include <QString>

namespace rubato::ui {

struct Pin {
    QString name;
    std::vector<int> cores; ///< Ascending.
};

/// Any core, and then each shared clock before its cores.
std::vector<Pin> pinsOf(const Instance& instance);
/// That of the pin, or else those of the job's cores.
QString nameOfPin(const Instance& instance, int job);

/// A job with run times for some cores cannot be given one for which it has none. False, and no change, if
/// that leaves it no core.
bool pinJob(Instance& instance, int job, const std::vector<int>& cores);
/// For the core's whole clock. No speed lets the solver choose again.
void pinLevel(Instance& instance, int core, std::optional<double> speed);

void releasePins(Instance& instance);

} // namespace rubato::ui
