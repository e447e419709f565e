#include "engine/formats/text/disk.h"
#include "tests/support/paths.h"
#include "tests/ui/classroom.h"
#include "ui/document/edits/edit_pins.h"
#include "ui/teaching/lessons/lesson_panel.h"
#include "ui/teaching/pages/challenge_page.h"
#include "ui/teaching/pages/play_page.h"
#include "ui/teaching/pages/step_page.h"

#include <QComboBox>
#include <QMessageBox>
#include <QPushButton>
#include <QSlider>
#include <QTemporaryDir>
#include <QTest>

#include <cmath>

using namespace rubato;
using namespace rubato::ui;
using test::Classroom;

namespace {

using Move = std::function<void(Classroom&)>;

Move editing(const Document::Change& change) {
    return [change](Classroom& room) { room.edit(change); };
}

Move moving(int job, double release, double deadline) {
    return editing([=](Instance& instance) {
        instance.jobs[job].release = release;
        instance.jobs[job].deadline = deadline;
    });
}

Move weighing(int job, double work) {
    return editing([=](Instance& instance) { instance.jobs[job].work = work; });
}

Move settingAlpha(int processor, double alpha) {
    return editing([=](Instance& instance) { instance.processors[processor].alpha = alpha; });
}

Move settingLevel(int level, double speed, double power) {
    return editing([=](Instance& instance) {
        Level& moved = instance.processors[0].levels[level];
        moved = {speed, power, moved.label};
    });
}

Move pinning(int job, int core) {
    return editing([=](Instance& instance) { pinJob(instance, job, {core}); });
}

Move settingStatic(double power) {
    return editing([=](Instance& instance) { instance.processors[0].staticPower = power; });
}

Move choosing(const QString& item, const QString& entry) {
    return [=](Classroom& room) {
        auto* box = room.control<QComboBox>(item);
        box->setFocus();
        const int wanted = box->findText(entry);
        QVERIFY(wanted >= 0);
        while (box->currentIndex() != wanted)
            QTest::keyClick(box, box->currentIndex() < wanted ? Qt::Key_Down : Qt::Key_Up);
    };
}

void stepToTheEnd(Classroom& room) {
    room.turnTo<StepPage>();
    QTest::keyClick(room.control<QSlider>("Step"), Qt::Key_End);
}

void playToTheEnd(Classroom& room) {
    room.turnTo<PlayPage>();
    QTest::keyClick(room.control<QSlider>("Time"), Qt::Key_End);
}

/// For each lesson, wrong turns and halfway moves; only the last move completes the task.
std::vector<std::vector<Move>> courseMoves() {
    return {
        {weighing(0, 1), moving(0, 0, 3), weighing(0, 4), moving(0, 0, 4)},
        {weighing(3, 6), stepToTheEnd, weighing(3, 7)},
        {moving(1, 4, 7), moving(2, 5, 8), moving(1, 7, 10)},
        {choosing("game", "big"), choosing("video", "big"), choosing("photo", "big")},
        {weighing(0, 0), weighing(0, 6), weighing(0, 8)},
        {moving(1, 0, 2), moving(2, 0, 12), moving(2, 10, 12)},
        {settingAlpha(0, 2), settingAlpha(1, 2), weighing(0, 1),
         [](Classroom& room) { room.teaching->recordCollision(); }, weighing(0, 2)},
        {playToTheEnd, moving(0, 0, 9), moving(0, 0, 7), moving(2, 0, 14), moving(1, 2, 10),
         moving(2, 0, 12)},
        {choosing("video", "A–B–D–Z"), choosing("voice", "A–C–E–Z")},
        // With "slow" at 2.1 the job does without "fast", yet "medium" is off the hull. The last is exactly
        // on it.
        {settingLevel(1, 2, 5.5), weighing(0, 4), weighing(0, 8), settingLevel(0, 2.1, 3),
         settingLevel(0, 1, 1), settingLevel(1, 2.2, 5.8)},
        {weighing(0, 16), weighing(0, 2), settingStatic(15), settingStatic(16)},
        {pinning(0, 1), pinning(1, 2), weighing(0, 2), pinning(1, 0), weighing(0, 8), pinning(0, 2)},
    };
}

std::vector<const Wording*> wordingsOf(const Lesson& lesson) {
    std::vector<const Wording*> all{&lesson.title, &lesson.text, &lesson.task, &lesson.hint, &lesson.success};
    for (const Goal& goal : lesson.goals)
        all.push_back(&goal.text);
    return all;
}

QString frozenPath() {
    return QString::fromStdString(test::sourcePath("tests/frozen/lesson-1.rubato-lesson"));
}

QString frozenText() {
    return QString::fromStdString(readFile(frozenPath().toStdString()));
}

double valueOf(const QString& formula) {
    return evaluateFormula(formula, [](const Term& term) { return term.atStart ? 2 : std::nan(""); });
}

} // namespace

class LessonsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { QLocale::setDefault(QLocale(QLocale::English)); }

    void noticesEachTaskWhenItIsDone_data() {
        QTest::addColumn<int>("number");
        QCOMPARE(builtInLessons().size(), std::ssize(courseMoves()));
        for (int number = 0; const QString& path : builtInLessons())
            QTest::newRow(qPrintable(path)) << number++;
    }

    void noticesEachTaskWhenItIsDone() {
        QFETCH(int, number);
        Classroom room;
        room.teaching->openLessonFile(builtInLessons()[number]);
        room.settle();
        const LessonProgress& progress = *room.panel().progress();
        QCOMPARE(room.requestedView, progress.lesson.view);
        const std::vector<Move> moves = courseMoves()[number];
        for (int made = 0; const Move& move : moves) {
            QVERIFY2(!progress.isDone(), qPrintable(QString("done after %1 moves").arg(made++)));
            move(room);
            room.settle();
        }
        QVERIFY(progress.isDone());
        for (const Numbers& numbers : {progress.opening, *progress.atSuccess})
            for (const auto& [formula, value] : numbers)
                QVERIFY2(std::isfinite(value), qPrintable(formula));
    }

    void speaksThreeLanguagesWithTheSameNumbers() {
        for (const QString& path : builtInLessons()) {
            const Lesson lesson = loadLesson(path);
            for (const Wording* wording : wordingsOf(lesson)) {
                QStringList english = formulasIn(wording->in("en"));
                english.sort();
                QVERIFY2(!wording->in("en").isEmpty(), qPrintable(path));
                for (const char* language : {"de", "fr"}) {
                    QVERIFY2(wording->in(language) != wording->in("en"), qPrintable(path + ' ' + language));
                    QStringList translated = formulasIn(wording->in(language));
                    translated.sort();
                    QCOMPARE(translated, english);
                }
            }
        }
    }

    void showsEachPoint() {
        const auto holds = [](int number, const QString& claim) {
            LessonProgress progress{.lesson = loadLesson(builtInLessons()[number - 1])};
            progress.lesson.goals = {{claim}};
            progress.assess(progress.lesson.instance, progress.lesson.options, {});
            return progress.isDone();
        };
        QVERIFY(holds(1, "cost(video) == 4 * cost(backup)"));
        QVERIFY(holds(
            2,
            "speed(decode) > speed(render) and speed(render) > speed(mail) and speed(mail) > speed(backup)"));
        QVERIFY(
            holds(3, "energy(yds) < energy(oa) and energy(oa) < energy(avr) and energy(avr) < energy(bkp)"));
        QVERIFY(holds(5, "energy(migratory) < 0.8 * energy(non-migratory, exact)"));
        QVERIFY(holds(6, "energy(non-preemptive, exact) > 2 * energy(migratory)"));
        QVERIFY(holds(7, "relaxation == 4 and energy == 4 and worst == 16 and mean > 9.5 and mean < 10.5"));
        QVERIFY(holds(9, "energy(exact) < 0.7 * energy(shortest-path)"));
        QVERIFY(holds(10, "energy == 20 and speed(video) == 3 and levels == 3"));
        QVERIFY(holds(11, "critical == 1 and speed(backup) == 1 and energy == 6 and energy(race) == 10"));
    }

    void worksOutOneCollision() {
        LessonProgress progress{.lesson = loadLesson(builtInLessons()[6])};
        progress.assess(progress.lesson.instance, progress.lesson.options, {});
        const QString text = withNumbers(progress.lesson.text.in("en"), progress.opening).simplified();
        QVERIFY(text.contains("(4 + 16) / 2 = 10."));
        QVERIFY(text.contains("expected energy is at most 5 × 4 = 20."));
    }

    void evaluatesFormulas() {
        QCOMPARE(valueOf("1 + 2 * 3 ^ 2 - 8 / 4 / 2"), 18.0);
        QCOMPARE(valueOf("-2^2 + 2^-1 + 2^3^2"), 508.5);
        QCOMPARE(valueOf("bell(start(x) + 1)"), 5.0);
        QCOMPARE(valueOf("1 < 2 and 2 <= 2.0000001 and 3 != 4 and (1 > 2 or 1e3 == 1000)"), 1.0);
        QCOMPARE(valueOf("1 < 1.0000001 or 2 >= 3 or 1 != 1 or 1 == 2"), 0.0);
        QCOMPARE(valueOf("order <= 1 or order >= 1 or order != 1 or order"), 0.0);
        for (const QString& bad :
             QStringList{"", "1 +", "(1", "1 2", "x(", "1 = 1", "bell", QString(9999, '(')})
            QVERIFY_THROWS_EXCEPTION(Error, valueOf(bad));
    }

    void readsTheFrozenSample() {
        LessonProgress progress{.lesson = loadLesson(frozenPath())};
        const Lesson& lesson = progress.lesson;
        progress.assess(lesson.instance, lesson.options, {});
        QCOMPARE(lesson.title.in("de"), "Zwei Kerne");
        QCOMPARE(lesson.title.in("fr"), "Two cores");
        QCOMPARE(lesson.topic, "epsilon");
        QVERIFY(
            (lesson.options == SolveOptions{Variant::NonMigratory, Method::Rounding, 1e-6, false, 50, 4, 7}));
        QVERIFY(withNumbers(lesson.text.in("en"), progress.opening).contains("cost 10, or 100"));
        QVERIFY(withNumbers(lesson.text.in("en"), progress.opening)
                    .endsWith("{Braces}\n| α | Bell |\n| 3 | 5 |"));
        QCOMPARE(withNumbers(lesson.task.in("en"), progress.opening), "2 2 4 2 0 1 1 2 2 0 0 0");
        QCOMPARE(withNumbers(lesson.hint.in("en"), progress.opening), "10 10 5 1 – 0 0");
        QVERIFY(!progress.isDone());
    }

    void readsTheFrozenSampleOnRounding() {
        LessonProgress progress{.lesson = loadLesson(QString::fromStdString(
                                    test::sourcePath("tests/frozen/lesson-1-rounding.rubato-lesson")))};
        progress.assess(progress.lesson.instance, progress.lesson.options, {});
        QCOMPARE(progress.lesson.topic, "merged");
        QCOMPARE(withNumbers(progress.lesson.text.in("en"), progress.opening), "5 3 4 0");
    }

    void namesThePlaceOfEachFault_data() {
        QTest::addColumn<QString>("right");
        QTest::addColumn<QString>("wrong");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* right, const char* wrong, const char* message) {
            QTest::newRow(qPrintable(QString(wrong).simplified())) << right << wrong << message;
        };
        row("\"version\": 1,\n  \"title", "\"version\": 2,\n  \"title", "needs a newer Rubato");
        row("\"sweep\",", "\"sweep\"", "line 17");
        row("\"sweep\"", "\"swep\"", "line 16: \"view\" must be one of schedule");
        row("\"hint\"", "\"hints\"", "line 19: unknown key \"hints\"; is \"hint\" meant?");
        row("\"title\"", "\"name\"", "\"title\" is missing");
        row("{speed(a)}", "{sped(a)}", "line 18: in the formula \"sped(a)\": there is no quantity \"sped\"");
        row("{speed(a)}", "{speed(z)}", "the instance has no job \"z\"");
        row("{bound}", "{bound(fast)}", "\"fast\" is neither a variant nor a method");
        row("- energy}.", "- energy.", "line 23: in the text: the brace at character 11 is not closed");
        row("/ 2 and", "/ and", "line 21: in the formula");
        row("\"deadline\": 1", "\"deadline\": -1", "line 10: in the instance: job \"a\"");
        row("\"rounding\"", "\"oa\"", "line 15: ");
        row("\"| α | Bell |\"", "7", "line 7: expected text in quotes");
        row("{\"check\"", "3, {\"check\"", "line 21: expected an object");
    }

    void namesThePlaceOfEachFault() {
        QFETCH(QString, right);
        QFETCH(QString, wrong);
        QFETCH(QString, message);
        QString said;
        try {
            readLesson(frozenText().replace(right, wrong).toStdString());
        } catch (const Error& error) {
            said = error.what();
        }
        QVERIFY2(said.contains(message), qPrintable(said));
    }

    void findsAnInstanceBesideTheLesson() {
        const QTemporaryDir folder;
        writeFile(folder.filePath("jobs.csv").toStdString(), "id,release,deadline,work\nx,0,1,2\n");
        writeFile(
            folder.filePath("short.rubato-lesson").toStdString(),
            R"({"format": "rubato-lesson", "version": 1, "title": "T", "text": "{cost(x)}", "instance": "jobs.csv"})");
        Classroom room;
        room.teaching->openLessonFile(folder.filePath("short.rubato-lesson"));
        room.settle();
        QCOMPARE(room.panel().progress()->opening.at("cost(x)"), 8.0);
        QVERIFY(!room.panel().progress()->isDone());
    }

    void keepsMarkupOutOfTheText() {
        QVERIFY(asMarkup("<img src='x'> **a**\n| <b> |").contains("&lt;img"));
        QVERIFY(!asMarkup("| <b> |").contains("<b>"));
    }

    void losesNothingToABadFileOrARefusal() {
        Classroom room;
        room.teaching->openLessonFile(builtInLessons()[0]);
        const Snapshot before = room.workspace.document().snapshot();
        room.teaching->openLessonFile(
            QString::fromStdString(test::sourcePath("tests/cases/tiny-shop-1.rubato")));
        QVERIFY(room.window.findChild<QMessageBox*>()->text().contains("rubato-lesson"));
        room.workspace.setDiscardGuard([] { return false; });
        room.teaching->openLessonFile(builtInLessons()[1]);
        QCOMPARE(room.workspace.document().snapshot(), before);
        QCOMPARE(room.panel().progress()->path, builtInLessons()[0]);
    }

    void asksBeforeItLeavesAFinishedTask() {
        Classroom room;
        room.teaching->openLessonFile(builtInLessons()[0]);
        room.workspace.setDiscardGuard([] { return false; });
        moving(0, 0, 4)(room);
        room.settle();
        QVERIFY(room.panel().progress()->isDone());
        room.teaching->openLessonFile(builtInLessons()[1]);
        QCOMPARE(room.panel().progress()->path, builtInLessons()[0]);
    }

    void goesOnAndEndsWithItsDocument() {
        Classroom room;
        room.teaching->openLessonFile(builtInLessons()[0]);
        room.edit([](Instance& instance) { instance.jobs.clear(); });
        QVERIFY(!room.panel().progress()->isDone());
        QTest::mouseClick(room.control<QPushButton>("Start Over"), Qt::LeftButton);
        QCOMPARE(room.workspace.document().instance().jobs.size(), 2U);
        QTest::mouseClick(room.control<QPushButton>("Next"), Qt::LeftButton);
        QCOMPARE(room.panel().progress()->path, builtInLessons()[1]);
        room.workspace.replace({});
        QVERIFY(!room.teaching->hasLesson());
    }
};

QTEST_MAIN(LessonsTest)
#include "lessons_test.moc"
