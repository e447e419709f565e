#include "app/figure_flags.h"

#include "engine/base/text.h"
#include "ui/base/numbers.h"
#include "ui/base/time_extent.h"

#include <QRegularExpression>

namespace rubato::app {
namespace {

using ui::FigureStyle;

struct Lengths {
    std::vector<double> pixels; ///< Empty if the text is none.
    bool isPhysical = false;
};

/// "8.5cm", "8.5x6cm", "85mm x 2in" or "1600x900". A number without a unit takes the next one, or pixels.
Lengths lengthsIn(const std::string& text) {
    static const QRegularExpression pattern(QStringLiteral(
        R"(^\s*([\d.e+]+)\s*(cm|mm|in|pt|px)?\s*(?:[x×]\s*([\d.e+]+)\s*(cm|mm|in|pt|px)?\s*)?$)"));
    const QRegularExpressionMatch match = pattern.match(QString::fromStdString(text).toLower());
    Lengths lengths;
    for (const int group : {1, 3}) {
        if (!match.hasCaptured(group))
            break;
        const QString name = match.captured(match.hasCaptured(group + 1) ? group + 1 : 5 - group);
        const auto unit = std::ranges::find_if(
            ui::lengthUnits, [&name](const auto& it) { return name == QLatin1String(it.name); });
        const double pixels = unit == ui::lengthUnits.end() ? 1 : unit->pixels;
        lengths.pixels.push_back(match.captured(group).toDouble() * pixels);
        lengths.isPhysical = lengths.isPhysical || pixels > 1;
    }
    return lengths;
}

void readSize(const std::string& text, FigureStyle& style) {
    const auto [sides, isPhysical] = lengthsIn(text);
    const auto isSide = [](double side) {
        return side >= FigureStyle::smallestSide && side <= FigureStyle::largestSide;
    };
    if (sides.empty() || !std::ranges::all_of(sides, isSide))
        badUsage(
            Text::tr("--size needs a width, or a width and a height, such as 8.5cm, 7x4in or 1600x900, each "
                     "from %1 to %2 pixels (1.1 to 105 cm), not %3",
                     FigureStyle::smallestSide, FigureStyle::largestSide, inQuotes(text)));
    style.width = qRound(sides.front());
    style.height = sides.size() > 1 ? qRound(sides.back()) : 0;
    style.isPhysical = isPhysical;
}

double typeSizeIn(const std::string& text) {
    const std::vector<double> sizes = lengthsIn(text).pixels;
    if (sizes.size() != 1 || sizes.front() < FigureStyle::smallestType ||
        sizes.front() > FigureStyle::largestType)
        badUsage(Text::tr(
            "--type-size needs a size such as 8pt or 3mm, from %1 to %2 pixels (1.2 to 60 pt), not %3",
            FigureStyle::smallestType, FigureStyle::largestType, inQuotes(text)));
    return sizes.front();
}

/// Whether anything has this name.
bool addLanes(const std::string& name, const ui::Scene& scene, ui::Excerpt& excerpt) {
    const Instance& instance = *scene.instance;
    const std::size_t before = excerpt.processors.size() + excerpt.jobs.size();
    for (int index = 0; index < std::ssize(instance.processors); ++index)
        if (instance.processors[index].id == name) {
            excerpt.processors.push_back(index);
            return true;
        }
    for (int index = 0; index < std::ssize(instance.jobs); ++index)
        if (instance.jobs[index].id == name || scene.source()->jobs[scene.originOf(index)].id == name ||
            (!name.empty() && instance.jobs[index].group == name))
            excerpt.jobs.push_back(index);
    return excerpt.processors.size() + excerpt.jobs.size() > before;
}

} // namespace

OptionGroup figureOptionGroup() {
    return {
        Text::tr("Size, looks and excerpt"),
        {{"size", "WxH",
          Text::tr("In cm, mm, in or pixels (1600). With a width alone, such as 8.5cm, the height suits the "
                   "chart.")},
         {"type-size", "SIZE", Text::tr("Of the text, in pt, mm, in or pixels (8pt).")},
         {"title", "TEXT", Text::tr("A line above the figure.")},
         {"no-legend", "", Text::tr("Leave out the legend, and print its remarks instead.")},
         {"no-fold", "", Text::tr("Keep a long schedule on one time axis.")},
         {"grey", "", Text::tr("Use greys and hatching in place of colours.")},
         {"transparent", "", Text::tr("Leave out the white background.")},
         {"from", "T", Text::tr("Show only the time from T.")},
         {"to", "T", Text::tr("Show only the time up to T.")},
         {"lanes", "NAMES",
          Text::tr(
              "Show only these processors, such as P2,P5; in the instance view, these jobs or groups.")}}};
}

FigureStyle styleFrom(const Arguments& arguments) {
    FigureStyle style{.transparent = arguments.has("transparent"),
                      .grey = arguments.has("grey"),
                      .legend = !arguments.has("no-legend"),
                      .fold = !arguments.has("no-fold")};
    if (const std::optional<std::string> size = arguments.get("size"))
        readSize(*size, style);
    if (const std::optional<std::string> size = arguments.get("type-size"))
        style.typeSize = typeSizeIn(*size);
    if (const std::optional<std::string> title = arguments.get("title"))
        style.title = ui::displayName(*title);
    return style;
}

ui::Excerpt excerptFrom(const Arguments& arguments, const ui::Scene& scene) {
    const Instance& instance = *scene.instance;
    ui::Excerpt excerpt{.from = arguments.get<double>("from"), .to = arguments.get<double>("to")};
    if (instance.kind == Kind::Network)
        return {};
    const ui::Range all = ui::extentOf(instance);
    const ui::Range wanted{excerpt.from.value_or(all.from), excerpt.to.value_or(all.to)};
    if ((excerpt.from || excerpt.to) && !(wanted.isDrawable() && wanted.meets(all)))
        badUsage(
            Text::tr("--from must lie before --to, and the two must show some of the instance's time, which "
                     "runs from %1 to %2",
                     all.from, all.to));
    for (const std::string& list : arguments.all("lanes")) {
        if (addLanes(list, scene, excerpt)) // A name may have a comma in it.
            continue;
        for (const QString& part : QString::fromStdString(list).split(u','))
            if (const std::string name = part.trimmed().toStdString(); !addLanes(name, scene, excerpt))
                badUsage(Text::tr("--lanes: no processor, job or group is called %1", inQuotes(name)));
    }
    for (std::vector<int>* lanes : {&excerpt.processors, &excerpt.jobs}) {
        std::ranges::sort(*lanes);
        lanes->erase(std::ranges::unique(*lanes).begin(), lanes->end());
    }
    return excerpt;
}

} // namespace rubato::app
