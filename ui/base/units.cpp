#include "ui/base/units.h"

#include "engine/formats/units.h"
#include "ui/base/numbers.h"

#include <cmath>

namespace rubato::ui {

QString Unit::format(double value, int digits) const {
    return after(formatNumber(value * factor, digits));
}

QString Unit::formatBound(double value, int digits) const {
    return after(ui::formatBound(value * factor, digits));
}

QString Unit::after(const QString& number) const {
    return name.isEmpty() ? number : number + QChar::Nbsp + name;
}

QString Unit::title(const QString& quantity) const {
    if (name.isEmpty())
        return quantity;
    return quantity.isEmpty() ? name : QStringLiteral("%1 (%2)").arg(quantity, name);
}

Unit timeUnit(const Instance& instance) {
    return {displayName(instance.units.time)};
}

Unit powerUnit(const Instance& instance) {
    return {displayName(instance.units.power)};
}

Unit rawEnergyUnit(const Instance& instance) {
    const Unit unit = energyUnit(instance, 2);
    return {std::abs(unit.factor - 1) < 1e-9 ? unit.name
                                             : powerUnit(instance).name + u'·' + timeUnit(instance).name};
}

Unit energyUnit(const Instance& instance, double typical) {
    const EnergyUnit unit = EnergyUnit::of(instance.units, typical);
    return {displayName(unit.symbol), unit.factor};
}

Unit unitOfAnswer(const Instance& instance, Variant variant, double typical) {
    return variant == Variant::Partitioned ? Unit{powerUnit(instance).name, 1 / instance.horizon.value_or(1)}
                                           : energyUnit(instance, typical);
}

QString formatEnergy(const Instance& instance, double energy, int digits) {
    return energyUnit(instance, energy).format(energy, digits);
}

} // namespace rubato::ui
