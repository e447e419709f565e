#include "engine/formats/text/disk.h"
#include "engine/solve.h"
#include "tests/support/instances.h"
#include "tests/ui/window_rig.h"
#include "ui/charts/timeline/gantt_chart.h"
#include "ui/export/export_dialog.h"
#include "ui/language/language.h"

#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QDir>
#include <QLabel>
#include <QMimeData>
#include <QProgressDialog>
#include <QPushButton>
#include <QSpinBox>
#include <QTest>
#include <QTimer>

using namespace rubato;
using namespace rubato::ui;

namespace {

Scene twoJobs(const std::vector<double>& alphas = {3, 2}) {
    const Instance instance = test::jobsInstance(alphas, {{0, 4, 6}, {2, 8, 5}});
    return {std::make_shared<Instance>(instance),
            std::make_shared<Solution>(solve(instance, {.method = Method::Rounding, .samples = 50}))};
}

QComboBox& boxCalled(const QWidget& dialog, const QString& name) {
    const QList<QComboBox*> boxes = dialog.findChildren<QComboBox*>();
    return **std::ranges::find(boxes, name, &QWidget::accessibleName);
}

bool isReady(const ExportDialog& dialog) {
    return dialog.findChild<QDialogButtonBox*>()->buttons().first()->isEnabled();
}

QSize sizeIn(const ExportDialog& dialog) {
    return {dialog.figureStyle().width, dialog.figureStyle().height};
}

QString copiedSvg(const ExportDialog& dialog) {
    const QList<QPushButton*> buttons = dialog.findChildren<QPushButton*>();
    (*std::ranges::find(buttons, "Co&py", &QPushButton::text))->click();
    return QApplication::clipboard()->mimeData()->data("image/svg+xml");
}

} // namespace

class ExportDialogTest : public QObject {
    Q_OBJECT

private slots:
    void savesAndReportsFailure() {
        const QTemporaryDir folder;
        ExportDialog dialog(figureChoices(twoJobs(), "two"), 1);
        dialog.grab();
        for (QCheckBox* box : dialog.findChildren<QCheckBox*>())
            box->setChecked(true);
        QVERIFY(dialog.saveTo(folder.filePath("gantt.PNG")));
        const QImage saved(folder.filePath("gantt.PNG"));
        QCOMPARE(saved.width(), 1606); // 17 cm
        QVERIFY(saved.hasAlphaChannel());
        QVERIFY(!dialog.saveTo(folder.filePath("missing/gantt.pdf")));
        QVERIFY(!dialog.saveTo(folder.filePath("gantt.doc")));
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files), QStringList{"gantt.PNG"});
    }

    void recordsStepsAndAsksBeforeItReplacesThem() {
        const QTemporaryDir folder;
        ExportDialog dialog(figureChoices(twoJobs({3}), "two"));
        boxCalled(dialog, "Figure").setCurrentText("Steps");
        QVERIFY(!dialog.saveTo(folder.filePath("early.pdf")));
        QTRY_VERIFY(isReady(dialog));
        saveBytes(folder.filePath("x-02.png"), "old");
        const auto save = [&] { dialog.saveTo(folder.filePath("x.png")); };
        QVERIFY(test::answering({test::pressing(QDialogButtonBox::Cancel)}, save));
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files), QStringList{"x-02.png"});
        QVERIFY(test::answering({test::pressing(QDialogButtonBox::Save)}, save));
        QCOMPARE(QImage(folder.filePath("x-02.png")).width(), 1606);
        QCOMPARE(QImage(folder.filePath("x-02.png")).size(), QImage(folder.filePath("x-01.png")).size());

        boxCalled(dialog, "Figure").setCurrentText("Report");
        boxCalled(dialog, "Format").setCurrentText("HTML");
        QTRY_VERIFY(isReady(dialog));
        QVERIFY(dialog.saveTo(folder.filePath("x.html")));
        QVERIFY(readFile(folder.filePath("x.html").toStdString()).find("Densest interval 1") !=
                std::string::npos);
        boxCalled(dialog, "Figure").setCurrentText("Playback");
        QCOMPARE(boxCalled(dialog, "Format").currentData(), "gif");
    }

    void hasPresetsAndFitsASmallScreen() {
        std::vector<FigureChoice> choices = figureChoices(twoJobs(), "two");
        choices[0].warning = "Out of date.";
        ExportDialog dialog(choices);
        QVERIFY(std::ranges::count(dialog.findChildren<QLabel*>(), "Out of date.", &QLabel::text) == 1);
        // 1366x768 at 150 %, less a title bar and a task bar.
        QVERIFY(dialog.minimumSizeHint().width() <= 890 && dialog.minimumSizeHint().height() <= 440);
        QComboBox& size = boxCalled(dialog, "Size");
        size.setCurrentText("One column");
        QCOMPARE(dialog.figureStyle().width, 803);
        QCOMPARE(dialog.figureStyle().typeSize, 8 * FigureStyle::pixelsPerPoint);
        size.setCurrentText("Slide, 16:9");
        boxCalled(dialog, "Unit").setCurrentText("in");
        QCOMPARE(QSize(dialog.figureStyle().width, dialog.figureStyle().height), QSize(2400, 1350));
    }

    void exportsWhatIsInView() {
        const Scene scene = twoJobs();
        GanttChart chart;
        chart.setScene(scene);
        ExportDialog whole(figureChoices(scene, "two", {&chart}), 1);
        QVERIFY(!boxCalled(whole, "Part").isEnabled());

        chart.timeView().setRange({2, 5});
        ExportDialog zoomed(figureChoices(scene, "two", {&chart}), 1);
        QVERIFY(zoomed.figureStyle().excerpt == Excerpt());
        boxCalled(zoomed, "Part").setCurrentText("What I see now");
        QVERIFY((zoomed.figureStyle().excerpt == Excerpt{.from = 2, .to = 5}));
    }

    void keepsASizeEachForFiguresAnimationsAndPages() {
        ExportDialog dialog(figureChoices(twoJobs(), "two"), 1);
        QComboBox& size = boxCalled(dialog, "Size");
        size.setCurrentText("One column");
        boxCalled(dialog, "Figure").setCurrentText("Exercise sheet");
        QVERIFY(size.currentText().startsWith("Pages of"));
        size.setCurrentText("Pages of US Letter");
        QCOMPARE(sizeIn(dialog), QSize(2040, 2640));
        const Figure report = figureOf(twoJobs(), View::Report);
        const std::vector<Page> pages = Page::sheetsOf(report, dialog.figureStyle());
        QCOMPARE(pages.back().size(), QSize(2040, 2640));
        QVERIFY(pages.front().placedCharts().front().area.left() > FigureStyle::pixelsPerCentimetre);

        boxCalled(dialog, "Figure").setCurrentText("Playback");
        QCOMPARE(sizeIn(dialog), QSize(1600, 900));
        boxCalled(dialog, "Figure").setCurrentText("Report");
        QCOMPARE(size.currentText(), "Pages of US Letter");
        boxCalled(dialog, "Format").setCurrentText("PNG");
        QCOMPARE(size.currentText(), "One column");
        QCOMPARE(sizeIn(dialog), QSize(803, 0));
    }

    void speaksTheReadersLanguageAndNotTheWindows() {
        const Language english("en");
        const QTemporaryDir folder;
        ExportDialog dialog(figureChoices(twoJobs({3}), "two"));
        boxCalled(dialog, "Figure").setCurrentText("Steps");
        QTRY_VERIFY(isReady(dialog));
        dialog.findChild<QSpinBox*>()->setValue(2);
        QVERIFY(copiedSvg(dialog).contains("2. Densest interval 1"));

        boxCalled(dialog, "Language").setCurrentText("Deutsch");
        QTRY_VERIFY(isReady(dialog));
        const QString german = copiedSvg(dialog);
        QVERIFY(german.contains("2. Dichtestes Intervall") && german.contains("1,5") &&
                german.contains(">Zeit<"));
        QVERIFY(dialog.saveTo(folder.filePath("x.svg")));
        QVERIFY(readFile(folder.filePath("x-02.svg").toStdString()).find(">Zeit<") != std::string::npos);
        QCOMPARE(titleOf(View::Steps), "Steps");
        QCOMPARE(QLocale().toString(1.5), "1.5");
    }

    void theNextOneHasTheSameLanguageAndPaper() {
        const Language english("en");
        const auto sheet = [](const char* title, const ExportHabits& habits) {
            auto dialog = std::make_unique<ExportDialog>(figureChoices(twoJobs(), "two"), 0, habits);
            boxCalled(*dialog, "Figure").setCurrentText(title);
            return dialog;
        };
        const auto first = sheet("Exercise sheet", {});
        QVERIFY(first->habits().language.isEmpty());
        boxCalled(*first, "Language").setCurrentText("Deutsch");
        boxCalled(*first, "Size").setCurrentText("Slide, 16:9");
        const auto second = sheet("Solution sheet", first->habits());
        QTRY_VERIFY(isReady(*second));
        QCOMPARE(sizeIn(*second), QSize(2400, 1350));
        QVERIFY(copiedSvg(*second).contains("Lösung"));
    }

    void copiesThePageOfASheetThatItShows() {
        ExportDialog dialog(figureChoices(twoJobs(), "two"));
        boxCalled(dialog, "Figure").setCurrentText("Solution sheet");
        QTRY_VERIFY(isReady(dialog));
        QVERIFY(copiedSvg(dialog).contains("Its energy"));
        QVERIFY(!copiedSvg(dialog).contains("The program that was solved"));
        auto* pager = dialog.findChild<QSpinBox*>();
        pager->setValue(pager->maximum());
        QVERIFY(!copiedSvg(dialog).contains("Its energy"));
    }

    void aLongExportCanBeStopped() {
        const QTemporaryDir folder;
        std::vector<FigureChoice> choices = figureChoices(twoJobs(), "two");
        const auto play = std::ranges::find(choices, "Playback", &FigureChoice::title);
        play->own.front().render = [](const FigureStyle&, const Poll& poll) {
            for (const QDeadlineTimer giveUp(60'000); !giveUp.hasExpired();)
                poll();
            return QByteArray("not stopped");
        };
        ExportDialog dialog(choices, static_cast<int>(play - choices.begin()));
        QTimer::singleShot(0, &dialog, [&dialog] {
            dialog.findChild<QProgressDialog*>()->findChild<QPushButton*>()->click();
        });
        QVERIFY(!dialog.saveTo(folder.filePath("x.gif")));
        QVERIFY(QDir(folder.path()).isEmpty());
    }
};

QTEST_MAIN(ExportDialogTest)
#include "export_dialog_test.moc"
