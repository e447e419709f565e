#include "engine/formats/reading.h"
#include "engine/formats/text/disk.h"
#include "engine/solve.h"
#include "tests/support/instances.h"
#include "ui/base/numbers.h"
#include "ui/base/terms.h"
#include "ui/charts/timeline/gantt_chart.h"
#include "ui/export/figure_files.h"
#include "ui/export/layout/time_bands.h"
#include "ui/export/steps/films.h"
#include "ui/export/steps/playback.h"
#include "ui/export/views.h"

#include <QApplication>
#include <QBuffer>
#include <QClipboard>
#include <QImageReader>
#include <QMimeData>
#include <QTemporaryDir>
#include <QTest>
#include <QXmlStreamReader>

#include <cmath>

using namespace rubato;
using namespace rubato::ui;

namespace {

Scene sceneOf(const Instance& instance) {
    return {std::make_shared<Instance>(instance),
            std::make_shared<Solution>(solve(instance, {.method = Method::Rounding, .samples = 50}))};
}

Instance twoJobs() {
    return test::jobsInstance({3, 2}, {{0, 4, 6}, {2, 8, 5}});
}

/// Empty if the document is not well-formed.
QStringList textsOf(const QByteArray& svg) {
    QStringList texts;
    QXmlStreamReader reader(svg);
    while (!reader.atEnd())
        if (reader.readNext() == QXmlStreamReader::StartElement && reader.name() == u"text")
            texts << reader.readElementText();
    return reader.hasError() ? QStringList() : texts;
}

} // namespace

class FiguresTest : public QObject {
    Q_OBJECT

private slots:
    void everyViewOfEveryKindIsDrawn() {
        Random random(3);
        for (const Instance& instance :
             {test::randomUnrelatedJobs(random, 6, 3), test::randomJobShop(random, 3, 3),
              test::randomNetwork(random, 8, 5, true)}) {
            const Scene scene = sceneOf(instance);
            for (const View view : viewsOf(instance.kind)) {
                const Figure figure = figureOf(scene, view);
                QVERIFY(!renderImage(Page(figure, {.width = 500})).allGray());
                QCOMPARE(renderImage(Page(figure, {.width = 100, .height = 100, .typeSize = 200})).size(),
                         QSize(100, 100));
                QVERIFY(textsOf(renderSvg(Page(figure))).size() >= 5);
                QVERIFY(renderCsv(figure.tables()).count('\n') > 3);
            }
        }
    }

    void aReportClaimsNoMoreThanIsProven() {
        Scene scene = sceneOf(twoJobs());
        const auto captionFor = [&scene](double energy, double bound) {
            Solution solution = *scene.solution;
            solution.energy = energy;
            solution.lowerBound = bound;
            scene.solution = std::make_shared<Solution>(solution);
            return figureOf(scene, View::Report).caption;
        };
        QVERIFY(captionFor(126.7835, 119.43858).contains(formatNumber(119.438, 6)));
        QVERIFY(captionFor(126.7835, 119.43858).contains(formatPercent(0.062)));
        QVERIFY(captionFor(110, 100).contains(formatPercent(0.1)));
        QVERIFY(captionFor(74.80746, 74.80746).endsWith(u"Energy 74.8075, which is optimal."));
        QVERIFY(captionFor(5, 0).endsWith(u"no bound is proven."));
        QVERIFY(captionFor(110, 100).contains(titleOf(Method::Rounding)));
        scene.isForeign = true;
        QVERIFY(!captionFor(110, 100).contains(titleOf(Method::Rounding)));
    }

    void aFigureIgnoresTheScreen() {
        GanttChart chart;
        chart.setScene(sceneOf(twoJobs()));
        const QImage plain = renderImage(Page(Figure(chart)));
        chart.setTheme(Theme::dark().scaled(1.5));
        chart.resize(333, 777);
        chart.zoom({200, 20}, 4, 2);
        chart.setDimmed(true);
        QCOMPARE(renderImage(Page(Figure(chart))), plain);
        QCOMPARE(plain.pixelColor(0, 0), QColor(Qt::white));
        QCOMPARE(renderImage(Page(Figure(chart), {.transparent = true})).pixelColor(0, 0).alpha(), 0);
    }

    void namesStayText() {
        Instance instance = twoJobs();
        instance.name = "</text><a>\x01";
        instance.jobs[0].id = "<b>R&D %1</b>";
        instance.jobs[1].id = "=1+1";
        instance.processors[0].id = "処理装置";
        instance.processors[1].id = std::string(300, 'w') + "end";
        const Scene scene = sceneOf(instance);
        const QByteArray svg = renderSvg(Page(figureOf(scene, View::Report)));
        const QStringList texts = textsOf(svg);
        QVERIFY(texts.contains("<b>R&D %1</b>"));
        QVERIFY(texts.contains("処理装置"));
        QVERIFY(!texts.filter("…").filter("end").isEmpty());
        QVERIFY(!svg.contains("<image"));
        QVERIFY(renderCsv(figureOf(scene, View::Gantt).tables()).contains("'=1+1"));
    }

    void aPdfHasAPageForEachFigureAndRealText() {
        const Page page(figureOf(sceneOf(twoJobs()), View::Gantt));
        const QByteArray pdf = renderPdf({page, page, page});
        QCOMPARE(pdf.count("/Type /Page\n"), 3);
        QVERIFY(pdf.contains("/ToUnicode"));
        QVERIFY(!pdf.contains("/Subtype /Image"));
    }

    void shortPiecesGetBandsOfTheirOwn() {
        std::vector<Piece> pieces;
        pieces.reserve(51);
        for (int job = 0; job < 50; ++job)
            pieces.push_back({job, -1, 0, 1.0 * job, job + 1.0, 1});
        QVERIFY(timeBands(pieces, 900, 8).empty());
        pieces.push_back({50, -1, 0, 60, 1e6, 1});
        const std::vector<Range> bands = timeBands(pieces, 900, 8);
        QVERIFY(bands.size() >= 2);
        QVERIFY(bands.front().length() <= 60);
        for (const Piece& piece : pieces)
            for (const double time : {piece.start, (piece.start + piece.end) / 2, piece.end})
                QVERIFY(std::ranges::any_of(bands, [time](Range band) { return band.contains(time); }));
    }

    void playbackIsAGifThatLoopsInTheJobsColours() {
        Instance instance = twoJobs();
        instance.jobs[0].color = "#123457";
        const Scene scene = sceneOf(instance);
        const FigureStyle style{.width = 640, .height = 480};
        QByteArray bytes = renderPlayback(scene, style);
        QVERIFY(bytes.contains("NETSCAPE2.0") && bytes.size() < 400'000);
        QBuffer buffer(&bytes);
        QImageReader reader(&buffer);
        QCOMPARE(reader.loopCount(), -1);
        QCOMPARE(reader.imageCount(), 101);
        QImage last;
        while (reader.canRead())
            last = reader.read();
        QCOMPARE(reader.nextImageDelay(), 3000);
        // All the changes add up to the picture of the end.
        const Playback playback(scene);
        const QImage end = renderImage(Page(playback.figureAt(playback.span().to), style));
        QCOMPARE(last.size(), end.size());
        int inOwnColour = 0;
        for (int y = 0; y < end.height(); ++y)
            for (int x = 0; x < end.width(); ++x) {
                QVERIFY(std::abs(qGray(last.pixel(x, y)) - qGray(end.pixel(x, y))) < 24);
                if (end.pixel(x, y) == 0xff123457) {
                    QCOMPARE(last.pixel(x, y), end.pixel(x, y));
                    ++inOwnColour;
                }
            }
        QVERIFY(inOwnColour > 1000);
    }

    void theClipboardGetsAnImageAndAVector() {
        copyFigure(Page(figureOf(sceneOf(twoJobs()), View::Speed), {.width = 640, .height = 360}));
        QCOMPARE(QApplication::clipboard()->image().size(), QSize(640, 360));
        QVERIFY(textsOf(QApplication::clipboard()->mimeData()->data("image/svg+xml")).contains("Speed"));
    }
};

QTEST_MAIN(FiguresTest)
#include "figures_test.moc"
