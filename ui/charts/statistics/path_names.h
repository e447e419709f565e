// The paths of one demand, named by their nodes.
#pragma once

#include "engine/model/insight.h"
#include "engine/model/instance.h"

#include <QCoreApplication>
#include <QStringList>

#include <span>

namespace rubato::ui {

class PathNames {
    Q_DECLARE_TR_FUNCTIONS(rubato::ui::PathNames)

public:
    /// The paths are all of one demand.
    PathNames(const Instance& instance, std::span<const Chance* const> paths);

    /// "A → B → C". Where paths differ only in parallel edges, it names one of those too.
    QString whole(int path) const;
    /// Only what sets it apart from the others: "via B".
    QString brief(int path) const;
    /// "A → C via B"
    QString withEnds(int path) const;

private:
    struct Path {
        QStringList nodes;
        QStringList edges;
    };

    std::vector<Path> paths_;
};

} // namespace rubato::ui
