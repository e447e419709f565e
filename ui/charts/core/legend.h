// Keys with their names, flowing in centred rows.
#pragma once

#include <QColor>
#include <QRectF>
#include <QString>

#include <vector>

namespace rubato::ui {

class Canvas;
struct Theme;

struct LegendEntry {
    QString name;
    QColor color;                  ///< Without one, the entry is a remark and has no key.
    Qt::PenStyle line = Qt::NoPen; ///< With no line and no symbol, the key is a box.
    int symbol = -1;
    bool operator==(const LegendEntry&) const = default;
};

class Legend {
public:
    Legend(std::vector<LegendEntry> entries, double width, const Theme& theme);

    double height() const { return rooms_.empty() ? 0 : rooms_.back().bottom(); }
    void draw(Canvas& canvas, QPointF topLeft) const;

private:
    std::vector<LegendEntry> entries_;
    std::vector<QRectF> rooms_;
};

} // namespace rubato::ui
