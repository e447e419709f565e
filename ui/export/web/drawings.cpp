#include "ui/export/web/drawings.h"

#include "engine/base/basics.h"
#include "ui/export/render/rendering.h"
#include "ui/export/web/hover_map.h"
#include "ui/export/web/markup.h"
#include "ui/export/web/svg_parts.h"

#include <QJsonDocument>

namespace rubato::ui::web {

int Drawings::Pool::add(const QString& key, const QJsonValue& value) {
    if (!positions_.contains(key)) {
        positions_.insert(key, sizeOf(values_));
        values_.append(value);
    }
    return positions_.value(key);
}

QJsonArray Drawings::addShapes(const Page& page) {
    std::vector<std::pair<int, int>> runs;
    for (const QString& part : svgParts(renderSvg(page))) {
        const int position = parts_.add(part, part);
        if (runs.empty() || runs.back().first + runs.back().second != position)
            runs.emplace_back(position, 0);
        ++runs.back().second;
    }
    QJsonArray pairs;
    for (const auto& [first, count] : runs)
        pairs << first << count;
    return pairs;
}

/// Equal rows make a band: its height, and then a text and a width for each run of cells. -1 is no text.
QJsonArray Drawings::bandsOf(const HoverMap& map) {
    std::vector<int> positions;
    positions.reserve(map.texts.size());
    for (const QString& text : map.texts) {
        QJsonArray lines;
        for (const QString& line : text.split(u'\n'))
            lines << lines_.add(line, typeset(line));
        positions.push_back(text.isEmpty() ? -1 : texts_.add(text, lines));
    }
    const auto forEachRun = [](const auto& list, const auto& take) {
        for (auto first = list.begin(); first != list.end();) {
            const auto next =
                std::find_if(first, list.end(), [&first](const auto& other) { return other != *first; });
            take(*first, static_cast<int>(next - first) * HoverMap::cellSize);
            first = next;
        }
    };
    QJsonArray bands;
    forEachRun(map.rows, [&](const std::vector<int>& row, int height) {
        QJsonArray band;
        band << height;
        forEachRun(row, [&](int text, int width) { band << positions[text] << width; });
        bands.append(band);
    });
    return bands;
}

QJsonArray Drawings::addMaps(const Page& page, int effort) {
    QJsonArray positions;
    for (const auto& [chart, area] : page.placedCharts()) {
        const QJsonObject map{
            {"x", area.x()}, {"y", area.y()}, {"bands", bandsOf(hoverMapOf(*chart, effort))}};
        positions << maps_.add(QString::fromUtf8(QJsonDocument(map).toJson(QJsonDocument::Compact)), map);
    }
    return positions;
}

QJsonObject Drawings::tables() const {
    return {{"parts", parts_.values()},
            {"maps", maps_.values()},
            {"texts", texts_.values()},
            {"lines", lines_.values()}};
}

} // namespace rubato::ui::web
