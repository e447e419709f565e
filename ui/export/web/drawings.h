// The drawings of a web page and their hover maps, for report.js. What several have in common is kept once.
#pragma once

#include "ui/export/layout/page.h"

#include <QHash>
#include <QJsonArray>
#include <QJsonObject>

namespace rubato::ui::web {

struct HoverMap;

/// Pages must be laid out without magnification.
class Drawings {
public:
    /// The page's shapes, as pairs of a first part and a count.
    QJsonArray addShapes(const Page& page);
    /// A number for the hover map of each of its charts, once it has been drawn.
    QJsonArray addMaps(const Page& page, int effort);
    /// The parts, maps and texts that those numbers stand for.
    QJsonObject tables() const;

private:
    class Pool {
    public:
        int add(const QString& key, const QJsonValue& value);
        const QJsonArray& values() const { return values_; }

    private:
        QHash<QString, int> positions_;
        QJsonArray values_;
    };

    QJsonArray bandsOf(const HoverMap& map);

    Pool parts_;
    Pool maps_;
    Pool texts_;
    Pool lines_;
};

} // namespace rubato::ui::web
