// Keys with their names, in as many columns as fit, and remarks below them.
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
    QColor color;                  ///< Without one, the entry is a remark: a sentence with no key.
    Qt::PenStyle line = Qt::NoPen; ///< With no line and no symbol, the key is a box.
    int symbol = -1;

    bool isRemark() const { return !color.isValid(); }
    bool operator==(const LegendEntry&) const = default;
};

class Legend {
public:
    Legend() = default;
    Legend(const std::vector<LegendEntry>& entries, double width, const Theme& theme);

    double height() const { return remarksRoom_.bottom(); }
    void draw(Canvas& canvas, QPointF topLeft) const;

private:
    double placeKeys(double width, const Theme& theme);

    std::vector<LegendEntry> keys_;
    std::vector<QRectF> rooms_;
    QString remarks_;
    QRectF remarksRoom_;
};

} // namespace rubato::ui
