#include "ui/export/web/web_report.h"

#include "engine/base/basics.h"
#include "engine/formats/json/instance_json.h"
#include "engine/model/unknown_keys.h"
#include "engine/model/validation.h"
#include "ui/base/theme.h"
#include "ui/export/steps/playback.h"
#include "ui/export/steps/recording.h"
#include "ui/export/steps/step_figures.h"
#include "ui/export/web/drawings.h"
#include "ui/export/web/markup.h"
#include "ui/export/web/svg_parts.h"
#include "ui/language/language.h"

#include <QCryptographicHash>
#include <QJsonDocument>
#include <QRegularExpression>

namespace rubato::ui {
namespace web {
namespace {

/// Each chart is laid out twice, so that a phone need not shrink its type. report.css picks one.
struct Layout {
    const char* name;
    int width;
};
constexpr auto layouts = std::to_array<Layout>({{"wide", 760}, {"narrow", 336}});

/// It trades how exactly hovering follows the shapes against time and the size of the file. Steps have less.
constexpr int hoverEffort = 40'000;
constexpr std::size_t mostTableRows = 1000;
constexpr int stepMilliseconds = 4000;
constexpr int longestFileName = 60;

QString hashSource(const QString& text) {
    return "'sha256-" + QCryptographicHash::hash(text.toUtf8(), QCryptographicHash::Sha256).toBase64() + '\'';
}

QString jsonOf(const QJsonDocument& document) {
    return QString::fromUtf8(document.toJson(QJsonDocument::Compact));
}

QString themeVariables() {
    const Theme theme = Theme::print();
    QString variables;
    for (const auto& [name, color] : {std::pair{"surface", theme.surface},
                                      {"stripe", theme.stripe},
                                      {"border", theme.border},
                                      {"text", theme.text},
                                      {"muted", theme.mutedText},
                                      {"accent", theme.accent},
                                      {"wash", theme.accentWash}})
        variables += QStringLiteral("--%1: %2; ").arg(name, color.name());
    return ":root { " + variables + "}\n";
}

class WebReport {
    Q_DECLARE_TR_FUNCTIONS(rubato::ui::web::WebReport)

public:
    WebReport(const FigureStyle& style, const Poll& poll) : style_(style), poll_(poll) {}

    /// Each heading begins a section of the page.
    void addCharts(const Figure& report) {
        const std::vector<Figure::Row>& rows = report.rows();
        for (auto row = rows.begin(); row != rows.end();) {
            const QString heading = row->cells.front().heading;
            Figure figure;
            QString statements;
            do {
                Figure::Row own = *row++;
                own.cells.front().heading.clear();
                if (own.isTable)
                    statements += statementOf(*own.cells.front().chart, heading);
                else
                    figure.append(std::move(own));
            } while (row != rows.end() && row->cells.front().heading.isEmpty());
            addSection(heading, stillOf(figure, heading) + statements + numbersOf(figure, heading));
        }
    }

    void addSteps(const Scene& scene) {
        const QString heading =
            scene.instance->kind == Kind::Network ? tr("Steps and playback") : tr("Steps");
        const StepFigures steps(scene);
        if (steps.count() == 0)
            return addSection(
                heading,
                remark(scene.isForeign ? whyNoSteps(scene) : tr("This method has no steps to tell here.")));
        std::vector<Figure> figures = steps.figures();
        QString captions;
        for (int step = 0; Figure & figure : figures) {
            const QString title =
                tr("Step %1 of %2: %3")
                    .arg(QString::number(step + 1), QString::number(steps.count()), steps.titleOf(step));
            ++step;
            captions += "<div><h3>" + escaped(title) + "</h3>";
            for (const QString& paragraph : figure.caption.split(u'\n'))
                captions += "<p>" + typeset(paragraph) + "</p>";
            captions += "</div>\n";
            figure.title = figure.caption = {};
        }
        QJsonObject reel{{"milliseconds", stepMilliseconds}};
        QString pictures;
        for (const Layout& layout : layouts) {
            const std::vector<Page> pages = Page::seriesOf(figures, styleFor(layout));
            QJsonArray frames;
            for (const Page& page : pages) {
                poll_();
                const QJsonArray shapes = drawings_.addShapes(page);
                frames << QJsonObject{
                    {"shapes", shapes},
                    {"maps",
                     drawings_.addMaps(page, std::max(hoverEffort / 5, 3 * hoverEffort / steps.count()))}};
            }
            reel[layout.name] = frames;
            pictures += pictureOf(layout, pages.front());
        }
        addSection(heading, addReel(reel, tr("Step"), captions, chartOf(heading, pictures)));
    }

    void addPlayback(const Scene& scene) {
        const Playback playback(scene);
        if (playback.isEmpty())
            return;
        const std::vector<double> times = playback.frameTimes(style_.excerpt);
        QString captions;
        for (const double time : times)
            captions += "<div><p>" + escaped(playback.readoutAt(time)) + "</p></div>\n";
        Figure figure = playback.figureAt(times.back());
        figure.title = figure.caption = {};
        QJsonObject reel{{"milliseconds", Playback::milliseconds / sizeOf(times)}};
        QString pictures;
        for (const Layout& layout : layouts) {
            const Page page(figure, styleFor(layout));
            const QJsonArray maps = drawings_.addMaps(page, hoverEffort);
            QJsonArray frames;
            for (const double time : times) {
                poll_();
                moveCursor(page, time);
                frames << QJsonObject{{"shapes", drawings_.addShapes(page)}, {"maps", maps}};
            }
            reel[layout.name] = frames;
            pictures += pictureOf(layout, page);
        }
        addSection(tr("Playback"), addReel(reel, tr("Time"), captions, chartOf(tr("Playback"), pictures)));
    }

    void addDownload(const Instance& instance) {
        links_ += QStringLiteral("<a class=\"download\" download=\"%1\" "
                                 "href=\"data:application/octet-stream;base64,%2\">%3</a>\n")
                      .arg(escaped(fileNameFor(instance)),
                           QByteArray::fromStdString(instanceText(instance)).toBase64(),
                           escaped(tr("Download the instance")));
        credit_ = tr("Made with Rubato, which opens the downloaded instance. It is plain JSON.");
    }

    QByteArray finish(const Figure& report) const {
        const QString given = style_.title.value_or(report.title).trimmed();
        const QString css = themeVariables() + resourceText("report.css");
        const QString script = resourceText("report.js");
        QJsonObject data = drawings_.tables();
        data["reels"] = reels_;
        // Text in it is escaped already, so only our own end tags could end its element.
        const QString json = jsonOf(QJsonDocument(data)).replace("</", "<\\/");
        return filled(resourceText("report.html"),
                      {{"language", Language::codeFor()},
                       {"styleHash", hashSource(css)},
                       {"scriptHash", hashSource(script)},
                       {"style", css},
                       {"script", script},
                       {"data", json},
                       {"title", escaped(given.isEmpty() ? tr("Report") : given)},
                       {"summary", typeset(report.caption)},
                       {"contents", escaped(tr("Contents"))},
                       {"links", links_},
                       {"hint", escaped(tr("Point at a chart or tap it to see its numbers. By keyboard, go "
                                           "to it with Tab and use the arrow keys."))},
                       {"sections", sections_},
                       {"credit", escaped(credit_)}})
            .toUtf8();
    }

private:
    static QString fileNameFor(const Instance& instance) {
        static const QRegularExpression separators(QStringLiteral("[^\\p{L}\\p{M}\\p{N}]+"));
        const QString name =
            QString::fromStdString(instance.name).split(separators, Qt::SkipEmptyParts).join(u'-');
        return (name.isEmpty() || name.size() > longestFileName ? QStringLiteral("instance") : name) +
               ".rubato";
    }

    static QString remark(const QString& text) { return "<p class=\"remark\">" + escaped(text) + "</p>\n"; }

    static QString pictureOf(const Layout& layout, const Page& page, const QJsonArray& maps = {},
                             const QString& shapes = {}) {
        return QStringLiteral("<svg class=\"%1\" viewBox=\"0 0 %2 %3\" data-maps=\"%4\" "
                              "aria-hidden=\"true\"><g>%5</g></svg>\n")
            .arg(layout.name, QString::number(page.size().width()), QString::number(page.size().height()),
                 jsonOf(QJsonDocument(maps)), shapes);
    }

    static QString chartOf(const QString& heading, const QString& pictures) {
        return filled(resourceText("chart.html"),
                      {{"name", escaped(tr("Chart: %1").arg(heading))}, {"pictures", pictures}});
    }

    static QString scrolling(const QString& tables, const QString& heading) {
        return QStringLiteral(
                   "<div class=\"numbers\" tabindex=\"0\" role=\"group\" aria-label=\"%1\">%2</div>\n")
            .arg(escaped(tr("Table: %1").arg(heading)), tables);
    }

    QString numbersOf(const Figure& figure, const QString& heading) const {
        QString tables;
        for (Table& table : figure.tables(style_.excerpt)) {
            if (const std::size_t count = table.rows.size(); count > mostTableRows) {
                tables += remark(tr("These are the first %L1 of %L2 rows.").arg(mostTableRows).arg(count));
                table.rows.resize(mostTableRows);
            }
            if (!table.rows.empty())
                tables += tableHtml(table);
        }
        return tables.isEmpty() ? tables
                                : "<details><summary>" + escaped(tr("The numbers as a table")) +
                                      "</summary>" + scrolling(tables, heading) + "</details>\n";
    }

    FigureStyle styleFor(const Layout& layout) const {
        return {.width = layout.width,
                .typeSize = 1.0 * Theme::print().font().pixelSize(),
                .transparent = true,
                .grey = style_.grey,
                .legend = style_.legend,
                .fold = style_.fold,
                .excerpt = style_.excerpt};
    }

    QString stillOf(const Figure& figure, const QString& heading) {
        if (figure.rows().empty())
            return {};
        QString pictures;
        for (const Layout& layout : layouts) {
            poll_();
            const Page page(figure, styleFor(layout));
            const QString shapes = svgParts(renderSvg(page)).join(u'\n');
            pictures += pictureOf(layout, page, drawings_.addMaps(page, hoverEffort), shapes);
        }
        return chartOf(heading, pictures);
    }

    /// A table among the charts becomes one of the page's own, which wraps and can be read aloud.
    QString statementOf(const Chart& chart, const QString& heading) const {
        const Table table = tableOf(chart, style_.excerpt);
        return table.titles().isEmpty() ? tableHtml(table) : scrolling(tableHtml(table), heading);
    }

    void addSection(const QString& heading, const QString& content) {
        const QString id = "section-" + QString::number(++sectionCount_);
        links_ += QStringLiteral("<a href=\"#%1\">%2</a>\n").arg(id, typeset(heading));
        sections_ += QStringLiteral("<section id=\"%1\">\n<h2>%2</h2>\n%3</section>\n")
                         .arg(id, typeset(heading), content);
    }

    /// Frames behind a slider. Returns their markup.
    QString addReel(const QJsonObject& reel, const QString& slider, const QString& captions,
                    const QString& chart) {
        reels_ << reel;
        return filled(resourceText("reel.html"),
                      {{"back", escaped(tr("Back"))},
                       {"forward", escaped(tr("Forward"))},
                       {"play", escaped(tr("Play"))},
                       {"pause", escaped(tr("Pause"))},
                       {"slider", escaped(slider)},
                       {"noScript", escaped(tr("These pictures need JavaScript."))},
                       {"captions", captions},
                       {"chart", chart}});
    }

    const FigureStyle& style_;
    const Poll& poll_;
    Drawings drawings_;
    QJsonArray reels_;
    QString links_;
    QString credit_ = tr("Made with Rubato.");
    QString sections_;
    int sectionCount_ = 0;
};

/// Without private remarks, and with the options that give the page's answer again.
Instance downloadOf(const Scene& scene, SolveOptions options) {
    if (scene.isForeign)
        options = withStored({}, scene.source()->solve);
    if (scene.solution)
        options.variant = scene.solution->variant;
    if (scene.solution && !scene.isForeign) { // The window's options may have changed since.
        options.method = scene.solution->method;
        options.epsilon = scene.solution->epsilon;
        options.seed = scene.solution->seed;
    }
    Instance instance = withoutUnknownKeys(*scene.source());
    storeOptions(instance, options);
    return instance;
}

} // namespace
} // namespace web

QByteArray renderWebReport(const Figure& report, const Scene& scene, const SolveOptions& options,
                           const FigureStyle& style, const Poll& poll) {
    const bool isWhole = style.excerpt == Excerpt();
    web::WebReport page(style, poll);
    page.addCharts(report);
    if (scene.solution && isWhole)
        page.addSteps(scene);
    page.addPlayback(scene);
    if (isWhole)
        page.addDownload(web::downloadOf(scene, options));
    return page.finish(report);
}

} // namespace rubato::ui
