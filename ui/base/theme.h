// Every colour and type size of the window and of figures.
#pragma once

#include <QColor>
#include <QFont>
#include <QPen>

class QPalette;

namespace rubato::ui {

/// The type scale: 11, 13, 13 semibold, 16 semibold and 26 semibold pixels, times Theme::scale.
/// In print, 13 becomes 12, so that the small type of an 8-point figure is above 7 points.
enum class Type { Small, Body, Strong, Title, Display };

struct Theme {
    /// Beyond this many, colours come round again.
    static constexpr int distinctJobColors = 20;

    static constexpr int hatchings = 5;

    bool isDark = false;
    bool isPrint = false;
    bool isGrey = false;
    double scale = 1; ///< Of type, and of the room that charts leave for it.

    QColor window;  ///< Behind panels.
    QColor surface; ///< Panels, fields and charts.
    QColor stripe;  ///< A shade off the surface: alternate rows, hovered controls.
    QColor grid;
    QColor border;
    QColor text;
    QColor mutedText;
    QColor faint; ///< Disabled text, and lines that only give context.
    QColor accent;
    QColor onAccent;
    QColor accentWash; ///< Behind what is selected.
    QColor success;
    QColor warning;
    QColor danger;

    static Theme light();
    static Theme dark();
    /// For figures.
    static Theme print(bool grey = false);
    Theme scaled(double factor) const;

    /// The one colour of the job, demand or series with this index. Safe for colour-blind readers.
    QColor jobColor(int index) const;
    /// In grey, each of those colours comes with a hatching, of which 0 is none. Other colours have none.
    int hatchingOf(const QColor& color) const;
    /// One of those colours for lines and symbols: in grey, dark enough to see.
    QColor inkOf(const QColor& color) const;
    /// For a line in that ink. In grey, dashes stand for the hatching.
    QPen keyPen(const QColor& color, double width, Qt::PenStyle style = Qt::SolidLine) const;
    /// From 0 (little energy) to 1 (most), ordered by lightness.
    QColor heat(double share) const;
    /// Ink or white, whichever reads better on the fill.
    static QColor textOn(const QColor& fill);

    QFont font(Type type = Type::Body) const;
    int px(double length) const { return qRound(length * scale); }
    QPalette palette() const;

    bool operator==(const Theme&) const = default;
};

QColor withAlpha(QColor color, double alpha);
/// `share` of the second colour in the first.
QColor mixed(const QColor& first, const QColor& second, double share);

} // namespace rubato::ui
