// What a PowerChart shows of one cluster of equal processors.
#pragma once

#include "engine/model/power.h"
#include "ui/base/scene.h"

#include <QPointF>
#include <QString>

#include <map>

namespace rubato::ui {

struct PowerCurve {
    /// The processors have a valid law. `solved` tells where they spent their time, if it has a plan for as
    /// many processors; it may be of an earlier snapshot.
    PowerCurve(const Instance& instance, std::vector<int> cluster, const Scene& solved);

    double timeAt(double speed) const;
    /// A formula between these speeds, or the levels of the hull. Speed is x, and power is y.
    std::vector<QPointF> line(double from, double to) const;
    QPointF pointAt(double speed) const;

    std::vector<int> processors;
    QString name;
    Processor law;
    Power power;
    std::map<double, double> times; ///< By speed, over all the processors.
};

} // namespace rubato::ui
