// The widths of a job shop's blocks. They are not times: each has room for its label and, where it can be
// dragged or has no label, more for more work.
#pragma once

#include "engine/model/instance.h"
#include "ui/base/theme.h"

#include <span>

namespace rubato::ui {

class OperationChains {
public:
    struct Widths {
        double least = 0; ///< Of a block without work.
        double perWork = 0;
        double longestChain = 0;
        bool needsTwoLines = false; ///< For processor and work.
    };

    OperationChains() = default;
    OperationChains(const Instance& shop, std::span<const int> jobs);

    /// Such that every chain fits this room.
    Widths within(double room, const Theme& theme) const;
    /// A giant stops growing, so that it does not squeeze all others.
    double shownWork(double work) const;
    bool hasOwnTimes() const { return hasOwnTimes_; }

    static QString labelOf(const QString& processor, const QString& work) { return processor + ": " + work; }

private:
    int mostOperations_ = 1;
    double largeWork_ = 1;
    double mostWork_ = 1; ///< Shown, of a whole job.
    QString longestProcessor_;
    QString longestWork_ = QStringLiteral("00");
    bool hasOwnTimes_ = false;
};

} // namespace rubato::ui
