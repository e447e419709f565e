#include "ui/arithmetic/statement.h"

#include "ui/base/numbers.h"
#include "ui/base/terms.h"

#include <QCoreApplication>

#include <algorithm>

namespace rubato::ui {

Statement headingOf(const QString& words) {
    return {.words = words, .isHeading = true};
}

Statement paragraphOf(const QString& words) {
    return {.words = words};
}

QString briefName(const std::string& name) {
    constexpr int end = 12;
    const std::u32string whole = displayName(name).toStdU32String();
    return QString::fromStdU32String(
        whole.size() <= 2 * end + 1 ? whole : whole.substr(0, end) + U'…' + whole.substr(whole.size() - end));
}

QString briefName(const Instance& instance, const Edge& edge) {
    const auto isParallel = [&](const Edge& other) {
        return &other != &edge && std::minmax(other.from, other.to) == std::minmax(edge.from, edge.to);
    };
    const NodeNames names(instance);
    const auto nodeName = [&names](const std::string& id) { return briefName(names.ofId(id).toStdString()); };
    const QString ends = nodeName(edge.from) + (instance.directed ? u'→' : u'–') + nodeName(edge.to);
    return std::ranges::any_of(instance.edges, isParallel) ? briefName(edge.id) : ends;
}

QString timeSpanText(double start, double end, std::optional<double> resolution) {
    const double step = resolution.value_or((end - start) / 100);
    return QCoreApplication::translate("rubato::ui::Statement", "%1 to %2")
        .arg(formatToResolution(start, step), formatToResolution(end, step));
}

QString sumOf(const QStringList& terms) {
    return terms.join(QStringLiteral(" + "));
}

} // namespace rubato::ui
