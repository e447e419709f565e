// The units of an instance, as they stand after numbers and on axes.
#pragma once

#include "engine/model/instance.h"

#include <QString>

namespace rubato::ui {

/// Without a name it leaves numbers and titles as they are.
struct Unit {
    QString name;
    double factor = 1; ///< From the instance's numbers to those that are shown.

    /// "4.2 mJ"
    QString format(double value, int digits = 4) const;
    /// The same, rounded down.
    QString formatBound(double value, int digits = 4) const;
    /// The same for a number that is text already.
    QString after(const QString& number) const;
    /// "Time (ms)"
    QString title(const QString& quantity) const;
};

Unit timeUnit(const Instance& instance);
Unit powerUnit(const Instance& instance);
/// Power times time, for tables, whose numbers are never rescaled.
Unit rawEnergyUnit(const Instance& instance);
/// Where both units are known, the multiple of a joule that suits this energy.
Unit energyUnit(const Instance& instance, double typical);
/// The same for the energy of a whole solution, which a plan shows as its mean power. Tasks are not unrolled.
Unit unitOfAnswer(const Instance& instance, Variant variant, double typical);

QString formatEnergy(const Instance& instance, double energy, int digits = 4);

} // namespace rubato::ui
