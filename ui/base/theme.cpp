#include "ui/base/theme.h"

#include <QPalette>

#include <algorithm>
#include <array>
#include <cmath>

namespace rubato::ui {
namespace {

// Okabe and Ito's hues, then four of Paul Tol's. Neighbours also differ in lightness.
constexpr std::array<QRgb, 10> lightJobColors = {0x1f77b8, 0xeba427, 0x14a07a, 0xcf7fab, 0x6dbdec,
                                                 0xcf5a12, 0x54459f, 0xdccd72, 0x8a2d5b, 0x9aa3ad};
constexpr std::array<QRgb, 10> darkJobColors = {0x3d8fd1, 0xe8a838, 0x2bb08a, 0xd68cb5, 0x86caf2,
                                                0xe0702c, 0x8577d6, 0xdccf7e, 0xb04c7e, 0x98a2ae};
constexpr std::array<QRgb, 5> lightHeat = {0xf3c76b, 0xee8f4a, 0xd4504f, 0x932a6b, 0x43166b};
constexpr std::array<QRgb, 5> darkHeat = {0x6a4a9e, 0xae4585, 0xe3625a, 0xf7a04e, 0xfbe8a0};

/// As many as have no divisor in common with Theme::hatchings, so that neighbours differ in both.
constexpr std::array<int, 4> jobGreys = {150, 236, 92, 198};

double luminance(const QColor& color) {
    const auto linear = [](double channel) { return std::pow(channel, 2.2); };
    return 0.2126 * linear(color.redF()) + 0.7152 * linear(color.greenF()) + 0.0722 * linear(color.blueF());
}

QColor greyOf(int level) {
    return {level, level, level};
}

} // namespace

Theme Theme::light() {
    return {.window = QColor(0xf4f5f7),
            .surface = QColor(0xffffff),
            .stripe = QColor(0xf6f7f9),
            .grid = QColor(0xe9ebef),
            .border = QColor(0xd8dce2),
            .text = QColor(0x1c2128),
            .mutedText = QColor(0x5b6470),
            .faint = QColor(0x9ba3ae),
            .accent = QColor(0x2563d9),
            .onAccent = QColor(0xffffff),
            .accentWash = QColor(0xe7effd),
            .success = QColor(0x17794a),
            .warning = QColor(0x9a6200),
            .danger = QColor(0xc92f36)};
}

Theme Theme::dark() {
    return {.isDark = true,
            .window = QColor(0x14171c),
            .surface = QColor(0x1d2128),
            .stripe = QColor(0x242931),
            .grid = QColor(0x2c323b),
            .border = QColor(0x3a414c),
            .text = QColor(0xe7eaee),
            .mutedText = QColor(0xa3acb8),
            .faint = QColor(0x6c7683),
            .accent = QColor(0x6ea2ff),
            .onAccent = QColor(0x0e1626),
            .accentWash = QColor(0x24344f),
            .success = QColor(0x56c98f),
            .warning = QColor(0xe9b552),
            .danger = QColor(0xff7b7f)};
}

Theme Theme::print(bool grey) {
    Theme theme = light();
    theme.isPrint = true;
    theme.isGrey = grey;
    if (grey)
        for (QColor* color :
             {&theme.stripe, &theme.grid, &theme.border, &theme.text, &theme.mutedText, &theme.faint,
              &theme.accent, &theme.accentWash, &theme.success, &theme.warning, &theme.danger})
            *color = greyOf(qGray(color->rgb()));
    return theme;
}

Theme Theme::scaled(double factor) const {
    Theme theme = *this;
    theme.scale *= factor;
    return theme;
}

QColor Theme::jobColor(int index) const {
    const auto& colors = isDark ? darkJobColors : lightJobColors;
    const auto position = static_cast<std::size_t>(std::max(index, 0));
    if (isGrey) // The last bits tell the hatching.
        return greyOf(jobGreys[position % jobGreys.size()] + static_cast<int>(position % hatchings));
    const QColor color(colors[position % colors.size()]);
    // Every other round is shaded, which tells twice as many jobs apart.
    if (position / colors.size() % 2 == 0)
        return color;
    return luminance(color) > 0.4 ? mixed(color, Qt::black, 0.38) : mixed(color, Qt::white, 0.38);
}

int Theme::hatchingOf(const QColor& color) const {
    for (int index = 0; isGrey && index < distinctJobColors; ++index)
        if (color == jobColor(index))
            return index % hatchings;
    return 0;
}

QColor Theme::inkOf(const QColor& color) const {
    return isGrey ? greyOf(std::max(0, color.red() - 70)) : color;
}

QPen Theme::keyPen(const QColor& color, double width, Qt::PenStyle style) const {
    QPen pen(inkOf(color), width, style, Qt::FlatCap, Qt::RoundJoin);
    static const std::array<QList<qreal>, hatchings> dashes = {
        {{}, {5, 1.5}, {1, 1}, {5, 1, 1, 1}, {2.5, 2.5}}};
    if (const int hatching = hatchingOf(color); hatching > 0)
        pen.setDashPattern(dashes[hatching]);
    return pen;
}

QColor Theme::heat(double share) const {
    if (isGrey)
        return mixed(greyOf(190), Qt::black, share > 0 ? std::min(share, 1.0) : 0);
    const auto& stops = isDark ? darkHeat : lightHeat;
    const double position = (share > 0 ? std::min(share, 1.0) : 0) * static_cast<double>(stops.size() - 1);
    const std::size_t below = std::min(static_cast<std::size_t>(position), stops.size() - 2);
    return mixed(QColor(stops[below]), QColor(stops[below + 1]), position - static_cast<double>(below));
}

QColor Theme::textOn(const QColor& fill) {
    return luminance(fill) > 0.23 ? greyOf(23) : QColor(0xffffff);
}

QFont Theme::font(Type type) const {
    const int body = isPrint ? 12 : 13;
    const std::array<int, 5> sizes = {11, body, body, isPrint ? 14 : 16, 26};
    QFont font(QStringList{QStringLiteral("Inter"), QStringLiteral("Noto Sans CJK SC")});
    font.setStyleHint(QFont::SansSerif);
    font.setPixelSize(px(sizes[static_cast<std::size_t>(type)]));
    font.setWeight(type >= Type::Strong ? QFont::DemiBold : QFont::Normal);
    // Unhinted text is equally wide at every magnification, so a layout holds in every export.
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

QPalette Theme::palette() const {
    QPalette palette(surface, window);
    const auto set = [&palette](const QColor& color, std::initializer_list<QPalette::ColorRole> roles) {
        for (const QPalette::ColorRole role : roles)
            palette.setColor(role, color);
    };
    set(surface, {QPalette::Base, QPalette::Button, QPalette::ToolTipBase, QPalette::Light});
    set(stripe, {QPalette::AlternateBase, QPalette::Midlight});
    set(border, {QPalette::Mid, QPalette::Dark});
    set(text, {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText});
    set(mutedText, {QPalette::PlaceholderText});
    set(accent, {QPalette::Highlight, QPalette::Link, QPalette::LinkVisited});
    set(onAccent, {QPalette::HighlightedText});
    set(danger, {QPalette::BrightText});
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText})
        palette.setColor(QPalette::Disabled, role, faint);
    return palette;
}

QColor withAlpha(QColor color, double alpha) {
    color.setAlphaF(static_cast<float>(std::clamp(alpha, 0.0, 1.0)));
    return color;
}

QColor mixed(const QColor& first, const QColor& second, double share) {
    const auto mix = [share](int from, int to) { return qRound(from + (to - from) * share); };
    return {mix(first.red(), second.red()), mix(first.green(), second.green()),
            mix(first.blue(), second.blue())};
}

} // namespace rubato::ui
