// Opening, saving, and that no work is lost.
#include "engine/formats/json/instance_json.h"
#include "engine/formats/text/disk.h"
#include "tests/support/instances.h"
#include "tests/support/paths.h"
#include "tests/ui/window_rig.h"
#include "ui/base/paths.h"
#include "ui/document/starters.h"
#include "ui/editors/instance_editor.h"
#include "ui/widgets/number_field.h"
#include "ui/window/panels/side_panel.h"
#include "ui/window/work_area.h"

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QDropEvent>
#include <QMenu>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QProcess>
#include <QTest>

#include <cstdio>
#include <filesystem>

using namespace rubato;
using namespace rubato::test;
using namespace rubato::ui;
using Button = QDialogButtonBox;

namespace {

constexpr int patience = 60'000;
constexpr int bulkyJobCount = 3000;
constexpr const char* workload = "1 0 0 10 1 -1 -1 1 10 -1 1 1 1 1 1 1 -1 -1\n"
                                 "2 5 0 0 1 -1 -1 1 10 -1 1 1 1 1 1 1 -1 -1\n"
                                 "3 7 0 20 1 -1 -1 1 10 -1 1 1 1 1 1 1 -1 -1\n"
                                 "4 9 0 30 1 -1 -1 1 10 -1 1 1 1 1 1 1 -1 -1\n";

Instance twoJobs(double work = 1) {
    return jobsInstance({3}, {{0, 2, work}, {1, 4, 3}});
}

QString write(const QString& path, const std::string& bytes) {
    writeFile(bytesOfPath(path), bytes);
    return path;
}

QString openTwoJobs(const WindowRig& rig) {
    rig.window().opener().open(write(rig.path("two.rubato"), instanceText(twoJobs())));
    return rig.path("two.rubato");
}

void setWork(const WindowRig& rig, double work) {
    rig.document().edit("Work", [work](Instance& edited) { edited.jobs[0].work = work; });
}

double savedWork(const QString& path) {
    return loadInstance(bytesOfPath(path)).jobs[0].work;
}

QString noticeOn(const WindowRig& rig, Topic topic) {
    const auto& notices = rig.session().notices.all();
    return notices.contains(topic) ? notices.at(topic).text : QString();
}

qsizetype copyCount(const QString& home) {
    return QDir(home + "/recovery").entryList({"*.rubato"}).size();
}

/// The other process: it edits, or edits and saves, until it is killed.
int workForEver(const QString& home, bool saves) {
    const WindowRig rig(home);
    rig.workspace().setLive(false);
    rig.window().opener().open(rig.path("work.rubato"));
    rig.workspace().stop();
    QTimer pace;
    QObject::connect(&pace, &QTimer::timeout, [&] {
        rig.document().edit("Work", [](Instance& edited) {
            edited.jobs.front().work = edited.jobs.back().work = edited.jobs.front().work + 1;
        });
        if (saves && rig.window().saver().save()) {
            std::puts("saved");
            std::fflush(stdout);
        }
    });
    pace.start(saves ? 0 : 50);
    return QApplication::exec();
}

void kill(QProcess& process) {
    process.kill();
    process.waitForFinished(patience);
}

} // namespace

class WindowFilesTest : public QObject {
    Q_OBJECT

private slots:
    void savesAndReopensEvenAnInvalidInstance() {
        const WindowRig rig;
        setWork(rig, -1);
        const Instance edited = rig.document().instance();
        QVERIFY(rig.window().isWindowModified());
        QVERIFY(answering({choosePath(rig.path("mine"))}, [&] { rig.trigger("save"); }));
        QVERIFY(!rig.window().isWindowModified());
        QVERIFY(rig.window().windowTitle().startsWith("mine.rubato"));

        rig.trigger("detours");
        rig.window().opener().open(rig.path("mine.rubato"));
        QVERIFY(rig.document().instance() == edited);
    }

    void savingTakesWhatIsStillBeingTyped() {
        const WindowRig rig;
        const QString path = openTwoJobs(rig);
        rig.workspace().selection().select({Part::Job, 0});
        QCoreApplication::processEvents();
        NumberField* work = nullptr;
        for (NumberField* field : rig.window().area().side().findChildren<NumberField*>())
            if (field->isVisible() && !work && !field->isBlank() && field->value() == 1)
                work = field;
        QVERIFY(work);
        work->setFocus();
        work->selectAll();
        QTest::keyClicks(work, "7");
        QTest::keyClick(work, Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(savedWork(path), 7.0);
    }

    void asksBeforeDiscarding() {
        const WindowRig rig;
        const QString path = openTwoJobs(rig);
        setWork(rig, 5);
        QVERIFY(answering({pressing(Button::Cancel)}, [&] { rig.trigger("detours"); }));
        QVERIFY(answering({pressing(Button::Cancel)}, [&] { rig.window().close(); }));
        QVERIFY(rig.window().isVisible());
        QVERIFY(rig.document().instance() == twoJobs(5));

        QVERIFY(answering({pressing(Button::Save)}, [&] { rig.trigger("workshop"); }));
        QCOMPARE(savedWork(path), 5.0);
        rig.document().edit("Name", [](Instance& edited) { edited.name = "other"; });
        QVERIFY(answering({pressing(Button::Discard)}, [&] { rig.window().close(); }));
        QVERIFY(!rig.window().isVisible());
    }

    void aFailedSaveIsReportedAndKeepsTheWindowOpen() {
        const WindowRig rig;
        const QString path = openTwoJobs(rig);
        setWork(rig, 5);
        QFile::setPermissions(path, QFile::ReadOwner);
        QString report;
        QVERIFY(answering({pressing(Button::Save), pressing(Button::Ok, &report)},
                          [&] { rig.window().close(); }));
        QVERIFY2(report.contains("could not be saved"), qPrintable(report));
        QVERIFY(rig.window().isVisible() && rig.document().isModified());
        QCOMPARE(savedWork(path), 1.0);
    }

    void savesASolutionThatPassesTheCheck() {
        const WindowRig rig;
        QVERIFY(rig.settle());
        QVERIFY(answering({choosePath(rig.path("answer"))}, [&] { rig.trigger("saveSolution"); }));
        const Instance& instance = rig.document().instance();
        QVERIFY(
            check(instance, loadSolution(rig.path("answer.json").toStdString(), instance)).faults.empty());
    }

    void refusesANewerVersionUntouched() {
        const WindowRig rig;
        const Instance before = rig.document().instance();
        const std::string newer = R"({"format": "rubato-instance", "version": 4, "kind": "jobs"})";
        const QString path = write(rig.path("newer.rubato"), newer);
        QString report;
        QVERIFY(answering({pressing(Button::Ok, &report)}, [&] { rig.window().opener().open(path); }));
        QVERIFY2(report.contains("version"), qPrintable(report));
        QVERIFY(rig.document().instance() == before);
        QCOMPARE(readFile(path.toStdString()), newer);
    }

    void previewsAnImportAndNeverSavesOverIt() {
        const WindowRig rig;
        const QString path = write(rig.path("log.swf"), workload);
        const Answer keepTwo = [](QDialog& dialog) {
            const auto* notes = dialog.findChild<QPlainTextEdit*>();
            auto* first = dialog.findChild<NumberField*>("first");
            const bool explains = QTest::qWaitFor([&] { return notes->toPlainText().contains("kipped"); });
            if (!explains || !first->isVisible() || dialog.findChild<NumberField*>("demands")->isVisible())
                return dialog.reject();
            QTest::keyClicks(first, "2");
            pressing(Button::Ok)(dialog);
        };
        QVERIFY(answering({keepTwo}, [&] { rig.window().opener().open(path); }));
        QCOMPARE(rig.document().instance().jobs.size(), 2U);

        setWork(rig, 5);
        QVERIFY(
            answering({pressing(Button::Save)}, [&] { rig.trigger("save"); })); // Takes the suggested name.
        QCOMPARE(readFile(path.toStdString()), std::string(workload));
        QCOMPARE(savedWork(rig.path("log.rubato")), 5.0);
    }

    void asksForTheColumnsOfAForeignTable() {
        const WindowRig rig;
        const QString path =
            write(rig.path("plan.csv"), "Zadanie;Od;Do;Czas (h)\nA;03/04/2025;04/04/2025;1,5\n");
        QStringList asked;
        const Answer choosing = [&](QDialog& dialog) {
            const auto* notes = dialog.findChild<QPlainTextEdit*>();
            for (const auto& [key, entry] : {std::pair{"column-id", "Zadanie"},
                                             {"column-release", "Od"},
                                             {"column-deadline", "Do"},
                                             {"column-work", "Czas (h)"},
                                             {"dates", "Day first"}}) {
                auto* list = dialog.findChild<QComboBox*>(key);
                if (!QTest::qWaitFor([&] { return list->isVisible(); }))
                    return dialog.reject();
                asked << notes->toPlainText();
                list->setCurrentText(entry);
                emit list->activated(list->currentIndex());
            }
            pressing(Button::Ok)(dialog);
        };
        QVERIFY(answering({choosing}, [&] { rig.window().opener().open(path); }));
        QVERIFY((rig.document().instance().jobs == std::vector<Job>{{"A", 0, 24, 1.5}}));
        QVERIFY(asked.first().contains("\"deadline\" is missing") && asked.last().contains("03/04/2025") &&
                !asked.join("").contains("--"));
    }

    void asksForTheEncodingAndAboutAColumnInDoubt() {
        const WindowRig rig;
        const QString path = write(rig.path("plan.csv"), "job,r,d,work,core\n\xAF\xF3\xB3\xE6,0,4,2,1\n");
        const Answer settling = [&](QDialog& dialog) {
            auto* encodings = dialog.findChild<QComboBox*>("encoding");
            if (!QTest::qWaitFor([&] { return encodings->isVisible(); }))
                return dialog.reject();
            encodings->setCurrentText("windows-1250");
            emit encodings->activated(encodings->currentIndex());
            if (!QTest::qWaitFor([&] { return dialog.findChild<QAbstractButton*>("core") != nullptr; }))
                return dialog.reject();
            dialog.findChild<QAbstractButton*>("core")->click();
            pressing(Button::Ok)(dialog);
        };
        QVERIFY(answering({settling}, [&] { rig.window().opener().open(path); }));
        QVERIFY((rig.document().instance().jobs == std::vector<Job>{{"Żółć", 0, 4, 2}}));
    }

    void keepsANameThatIsNotUtf8() {
        const QTemporaryDir home;
        const QString path =
            write(home.filePath(pathFromBytes("caf\xE9 🎵.rubato")), instanceText(twoJobs()));
        WindowRig first(home.path());
        QMimeData data;
        data.setData("text/uri-list",
                     "file://" + QByteArray::fromStdString(bytesOfPath(path)).toPercentEncoding("/"));
        QDragEnterEvent enter({50, 200}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop({50, 200}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(&first.window(), &enter);
        QApplication::sendEvent(&first.window(), &drop);
        QTRY_VERIFY(first.document().instance() == twoJobs());
        setWork(first, 7);
        QTRY_COMPARE_WITH_TIMEOUT(copyCount(home.path()), 1, patience);
        first.destroy();

        const WindowRig second(home.path());
        QVERIFY(noticeOn(second, Topic::AbandonedWork).contains("caf\\xE9 🎵.rubato"));
        QVERIFY(second.session().settings.recentFiles() == QStringList(path));
        QVERIFY(second.click("Restore"));
        QVERIFY(answering({}, [&] { second.trigger("save"); }));
        QCOMPARE(savedWork(path), 7.0);
        std::filesystem::remove(bytesOfPath(path));
        QTRY_VERIFY_WITH_TIMEOUT(noticeOn(second, Topic::Disk).contains("deleted"), patience);
    }

    void importsAtOnceWithTheCommandLinesOptions() {
        const WindowRig rig;
        const QString path = write(rig.path("log.swf"), workload);
        QVERIFY(answering({}, [&] { rig.window().opener().openAtOnce(path, {.processors = 7}); }));
        QCOMPARE(rig.document().instance().processors.size(), 7U);
        QVERIFY(noticeOn(rig, Topic::Opening).contains("kipped"));
    }

    void noticesChangesOnDiskButNotItsOwn() {
        const WindowRig rig;
        const QString path = openTwoJobs(rig);
        setWork(rig, 2);
        rig.trigger("save");
        QTest::qWait(500);
        QVERIFY(noticeOn(rig, Topic::Disk).isEmpty());

        for (const double work : {8.0, 9.0}) { // The second replacement must be seen too.
            write(path, instanceText(twoJobs(work)));
            QTRY_VERIFY_WITH_TIMEOUT(noticeOn(rig, Topic::Disk).contains("changed"), patience);
            QVERIFY(rig.click("Reload"));
            QVERIFY(rig.document().instance() == twoJobs(work));
        }
        QFile::remove(path);
        QTRY_VERIFY_WITH_TIMEOUT(noticeOn(rig, Topic::Disk).contains("deleted"), patience);
        QVERIFY(rig.document().isModified());
    }

    void asksBeforeSavingOverAnotherWindowsWork() {
        const WindowRig rig;
        const QString path = openTwoJobs(rig);
        setWork(rig, 2);
        write(path, instanceText(twoJobs(8)));
        QVERIFY(answering({pressing(Button::Cancel)}, [&] { rig.trigger("save"); }));
        QCOMPARE(savedWork(path), 8.0);
        QVERIFY(answering({pressing(Button::Save)}, [&] { rig.trigger("save"); }));
        QCOMPARE(savedWork(path), 2.0);
    }

    void aFileThatOutgrewTheLimitCountsAsChanged() {
        const WindowRig rig;
        QVERIFY(QFile::resize(openTwoJobs(rig), qint64{65} << 20));
        QVERIFY(rig.session().file.differsOnDisk());
    }

    void opensWhatIsDroppedAndListsItAsRecent() {
        const WindowRig rig;
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(write(rig.path("a&b.rubato"), instanceText(twoJobs())))});
        const auto offered = Qt::MoveAction | Qt::CopyAction;
        QDragEnterEvent enter({50, 200}, offered, &data, Qt::LeftButton, Qt::ShiftModifier);
        QDropEvent drop({50, 200}, offered, &data, Qt::LeftButton, Qt::ShiftModifier);
        QApplication::sendEvent(&rig.window(), &enter);
        QApplication::sendEvent(&rig.window(), &drop);
        QCOMPARE(drop.dropAction(), Qt::CopyAction);
        QTRY_VERIFY(rig.document().instance() == twoJobs());

        rig.trigger("detours");
        auto* recent = rig.window().findChild<QMenu*>("recent");
        emit recent->aboutToShow();
        QCOMPARE(recent->actions().first()->text(), "a&&b.rubato");
        recent->actions().first()->trigger();
        QVERIFY(rig.document().instance() == twoJobs());
    }

    void offersWorkOnceItsProcessIsKilledAndNotBefore() {
        const QTemporaryDir home;
        const QString path = write(home.filePath("work.rubato"), instanceText(twoJobs()));
        QProcess other;
        other.start(QCoreApplication::applicationFilePath(), {"--edit", home.path()});
        QTRY_COMPARE_WITH_TIMEOUT(copyCount(home.path()), 1, patience);
        QVERIFY(noticeOn(WindowRig(home.path()), Topic::AbandonedWork).isEmpty());
        kill(other);

        const WindowRig rig(home.path());
        QVERIFY(noticeOn(rig, Topic::AbandonedWork).contains("work.rubato"));
        QVERIFY(noticeOn(WindowRig(home.path()), Topic::AbandonedWork).isEmpty());
        QVERIFY(rig.click("Restore"));
        const double work = rig.document().instance().jobs[0].work;
        QVERIFY(work > 1 && rig.document().isModified());
        QCOMPARE(savedWork(path), 1.0);
        QCOMPARE(copyCount(home.path()), 1);

        QVERIFY(answering({}, [&] { rig.trigger("save"); }));
        QCOMPARE(savedWork(path), work);
        QCOMPARE(copyCount(home.path()), 0);
    }

    void aFileIsWholeWheneverItsSavingIsKilled() {
        const QTemporaryDir home;
        const QString path = write(home.filePath("work.rubato"),
                                   instanceText(generatedInstance(Kind::Jobs, bulkyJobCount, 1, 1)));
        double workBefore = savedWork(path);
        for (int delay = 0; delay < 30; delay += 6) {
            QProcess other;
            other.start(QCoreApplication::applicationFilePath(), {"--save", home.path()});
            QVERIFY(other.waitForReadyRead(patience));
            QTest::qSleep(delay + 1);
            kill(other);
            const Instance saved = loadInstance(path.toStdString());
            QCOMPARE(std::ssize(saved.jobs), bulkyJobCount);
            QCOMPARE(saved.jobs.front().work, saved.jobs.back().work);
            QVERIFY(std::exchange(workBefore, saved.jobs.front().work) < saved.jobs.front().work);
        }
    }

    void twoWindowsKeepTheirOwnCopies() {
        const QTemporaryDir home;
        WindowRig first(home.path());
        const WindowRig second(home.path());
        setWork(first, 11);
        setWork(second, 22);
        QTRY_COMPARE_WITH_TIMEOUT(copyCount(home.path()), 2, patience);
        QVERIFY(answering({pressing(Button::Discard)}, [&] { second.window().close(); }));
        first.destroy();

        QVERIFY(!noticeOn(WindowRig(home.path()), Topic::AbandonedWork).isEmpty()); // Unanswered, it stays.
        const WindowRig third(home.path());
        QVERIFY(third.click("Restore"));
        QCOMPARE(third.document().instance().jobs[0].work, 11.0);
        QVERIFY(noticeOn(third, Topic::AbandonedWork).isEmpty());
    }

    void saysSoWhenNoCopyCanBeKept() {
        const WindowRig rig;
        write(rig.path("recovery"), "a file where the folder should be");
        setWork(rig, 2);
        QTRY_VERIFY_WITH_TIMEOUT(!noticeOn(rig, Topic::RecoveryFailure).isEmpty(), patience);
    }

    void readsTheFrozenSettingsAndRecoveryCopy() {
        const QTemporaryDir home;
        const auto thaw = [&](const std::string& from, const QString& to) {
            write(home.filePath(to), readFile(sourcePath("tests/frozen/" + from)));
        };
        QDir(home.path()).mkdir("recovery");
        thaw("settings-1.ini", "settings.ini");
        thaw("recovery-1/copy.json", "recovery/copy.json");
        thaw("recovery-1/copy.rubato", "recovery/copy.rubato");

        const WindowRig rig(home.path());
        QVERIFY(rig.workspace().theme().isDark && !rig.workspace().isLive());
        QCOMPARE(rig.session().settings.recentFiles().last(), "/home/ada/jobs, sorted.csv");
        QCOMPARE(rig.window().area().side().width(), 400);
        QCOMPARE(rig.window().area().editor().height(), 300);
        QVERIFY(rig.click("Restore"));
        QCOMPARE(rig.document().instance().jobs[1].id, "half typed");
        QCOMPARE(rig.workspace().variant(), Variant::Migratory);
        QCOMPARE(rig.session().file.savePath(), "/home/ada/lecture 3.rubato");
    }

    void remembersItsLayoutAndLeavesLaterReleasesFilesAlone() {
        const QTemporaryDir home;
        {
            const WindowRig rig(home.path());
            rig.window().area().setSizes({.sideWidth = 444});
            rig.window().close();
        }
        QCOMPARE(WindowRig(home.path()).window().area().side().width(), 444);

        const QTemporaryDir later;
        const std::string settings = "[General]\nversion=2\ntheme=dark\n";
        write(later.filePath("settings.ini"), settings);
        QDir(later.path()).mkdir("recovery");
        write(later.filePath("recovery/copy.json"), R"({"format": "rubato-recovery", "version": 2})");
        write(later.filePath("recovery/copy.rubato"), "{}");
        {
            const WindowRig rig(later.path());
            QVERIFY(noticeOn(rig, Topic::AbandonedWork).isEmpty());
            rig.trigger("lightTheme");
            rig.window().close();
        }
        QCOMPARE(readFile(later.filePath("settings.ini").toStdString()), settings);
        QCOMPARE(copyCount(later.path()), 1);
    }
};

int main(int count, char** words) {
    const QApplication application(count, words);
    if (const QStringList arguments = QApplication::arguments();
        arguments.value(1) == "--edit" || arguments.value(1) == "--save")
        return workForEver(arguments.value(2), arguments[1] == "--save");
    WindowFilesTest test;
    return QTest::qExec(&test, count, words);
}

#include "window_files_test.moc"
