// Lessons in the real window: ticks, presentations, a change of language, and making one.
#include "engine/formats/text/disk.h"
#include "tests/support/paths.h"
#include "tests/ui/window_rig.h"
#include "ui/charts/answer_view.h"
#include "ui/charts/statistics/rounding_view.h"
#include "ui/charts/timeline/gantt_chart.h"
#include "ui/editors/instance_editor.h"
#include "ui/editors/processor_strip.h"
#include "ui/teaching/lessons/lesson_dialog.h"
#include "ui/teaching/lessons/lesson_panel.h"
#include "ui/teaching/pages/challenge_page.h"
#include "ui/teaching/pages/compare_page.h"
#include "ui/teaching/pages/play_page.h"
#include "ui/teaching/pages/step_page.h"
#include "ui/teaching/pages/sweep_page.h"
#include "ui/window/panels/page_stack.h"
#include "ui/window/session/examples.h"
#include "ui/window/work_area.h"

#include <QAction>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScopeGuard>
#include <QScrollArea>
#include <QTest>
#include <QTextDocument>
#include <QUndoStack>

using namespace rubato;
using namespace rubato::ui;
using namespace rubato::test;
using Button = QDialogButtonBox::StandardButton;

namespace {

constexpr int longestWait = 120'000;

struct Student : WindowRig {
    using WindowRig::WindowRig;

    template <class Part>
    Part& part(const QString& name = {}) const {
        return *window().findChild<Part*>(name);
    }
    const LessonProgress& progress() const { return *part<LessonPanel>().progress(); }

    void wait() const {
        QVERIFY(QTest::qWaitFor(
            [this] {
                return part<LessonPanel>().isCurrent() && !workspace().isSolving() &&
                       std::ranges::all_of(
                           window().findChildren<TeachingPage*>(),
                           [](const TeachingPage* page) { return !page->isVisible() || page->isCurrent(); });
            },
            longestWait));
        QCoreApplication::processEvents();
    }
    void take(int lesson) const {
        window().opener().open(builtInLessons()[lesson - 1]);
        wait();
    }
    template <class Page>
    Page& turnTo() const {
        window().area().pages().showView(part<Page>().objectName());
        wait();
        return part<Page>();
    }
    void setDeadline(double deadline) const {
        document().edit("Edit", [=](Instance& edited) { edited.jobs[0].deadline = deadline; });
        wait();
    }
    void speak(const char* language) const {
        trigger(language);
        QTRY_COMPARE(LessonPanel::language(), language);
        wait();
    }
    QList<int> ticks() const {
        const QList<QAction*> lessons = window().findChildren<QAction*>("openLesson");
        emit qobject_cast<QMenu*>(lessons.front()->parent())->aboutToShow();
        QList<int> ticked;
        for (int index = 0; index < lessons.size(); ++index)
            if (lessons[index]->isChecked())
                ticked << index + 1;
        return ticked;
    }
};

template <class Field>
Field& fieldOf(const QWidget& parent, const QString& name) {
    const QList<Field*> fields = parent.findChildren<Field*>();
    return **std::ranges::find(fields, name, &QWidget::accessibleName);
}

QString verdictOf(QDialog& dialog) {
    const bool ended =
        QTest::qWaitFor([&] { return !qobject_cast<LessonDialog*>(&dialog)->isBusy(); }, longestWait);
    return ended ? dialog.findChild<QLabel*>("goalVerdict")->text() : QString();
}

QString shown(const Wording& wording) {
    QTextDocument document;
    document.setHtml(asMarkup(withNumbers(wording.in("en"), {})));
    return document.toPlainText().remove(QChar(0x2060));
}

} // namespace

class LessonWindowTest : public QObject {
    Q_OBJECT

private slots:
    void saysWhenTheNumbersAreTheStarts() {
        const Student student;
        const QLabel& note = student.part<QLabel>("outdatedNumbers");
        for (int lesson = 1; lesson <= builtInLessons().size(); ++lesson) {
            student.take(lesson);
            QVERIFY2(!note.isVisible(), qPrintable(student.progress().path));
        }
        student.take(1);
        student.setDeadline(3);
        QVERIFY(note.isVisible());
        student.setDeadline(2);
        QVERIFY(!note.isVisible());
    }

    void opensPlayUnfaded() {
        const Student student;
        student.take(8);
        auto& page = student.part<PlayPage>();
        const GanttChart& gantt = *page.findChild<GanttChart*>();
        QVERIFY(!gantt.timeCursor());
        page.setTime(1);
        QCOMPARE(gantt.timeCursor(), 1.0);
    }

    void roundingOpensOnADrawAndWaitsForACollision() {
        const Student student;
        student.take(7);
        const RoundingView& view = student.part<RoundingView>();
        QVERIFY(view.findChild<QWidget*>("account")->isVisible());
        for (int press = 0; press < 20 && !student.progress().activity.collided; ++press) {
            QVERIFY(student.click("Draw again"));
            QCOMPARE(student.progress().activity.collided,
                     !view.visibleCharts().back()->scene().step->highlights.empty());
        }
        QVERIFY(student.progress().activity.collided && student.click("Merged"));
        student.speak("de");
        QCOMPARE(student.part<RoundingView>().topic(), "merged");
        QVERIFY(student.window().windowTitle().startsWith("Runden und"));
    }

    void theArithmeticIsThatOfThePlanInFront() {
        const Student student;
        const auto arithmetic = [&] {
            return student.part<QWidget>("arithmetic").accessibleName().replace(QChar::Nbsp, u' ');
        };
        student.take(7);
        student.workspace().selection().select({Part::Job, 0});
        QVERIFY2(arithmetic().endsWith("2³ = 8"), qPrintable(arithmetic()));
        QVERIFY(student.click("Program"));
        QVERIFY2(arithmetic().endsWith("1³ = 2"), qPrintable(arithmetic()));

        student.take(3);
        const auto& page = student.part<ComparePage>();
        QTest::mouseClick(&page.findChild<AnswerView*>()->chart(), Qt::LeftButton);
        student.workspace().selection().select({Part::Processor, 0});
        QCOMPARE(page.ownAnswer()->name, "YDS");
        QVERIFY2(arithmetic().endsWith("21.97"), qPrintable(arithmetic()));
    }

    void aTextThatDoesNotFitOffersItsRest() {
        const Student student;
        student.take(7);
        const QPushButton& next = student.part<QPushButton>("nextLesson");
        const QPoint before = next.mapToGlobal(QPoint());
        student.workspace().selection().select({Part::Job, 0});
        QTRY_VERIFY(student.part<QWidget>("arithmetic").isVisible());
        auto& text = fieldOf<QScrollArea>(student.part<LessonPanel>(), "Lesson text");
        auto& more = *text.findChild<QAbstractButton*>("readOn");
        QTRY_VERIFY(more.isVisible());
        QCOMPARE(next.mapToGlobal(QPoint()), before);
        for (int press = 0; press < 20 && more.isVisible(); ++press)
            more.click();
        QVERIFY(!more.isVisible());
        QCOMPARE(text.widget()->geometry().bottom(), text.viewport()->rect().bottom());
    }

    void keepsTicksBetweenRuns() {
        const QTemporaryDir home;
        writeFile(home.filePath("settings.ini").toStdString(),
                  readFile(sourcePath("tests/frozen/settings-1-lessons.ini")));
        {
            const Student student(home.path());
            student.take(1);
            QCOMPARE(student.ticks(), QList({2, 10}));
            student.setDeadline(4);
        }
        const Student student(home.path());
        QCOMPARE(student.ticks(), QList({1, 2, 10}));
        student.trigger("clearTicks");
        QVERIFY(student.ticks().isEmpty());
    }

    void presentsWhatATaskNeeds() {
        const Student student;
        student.trigger("present");
        const InstanceEditor& editor = student.window().area().editor();
        const StepPage& steps = student.turnTo<StepPage>();
        QVERIFY(editor.isVisible());
        editor.chart()->setFocus();
        QTest::keyClick(editor.chart(), Qt::Key_PageDown);
        QCOMPARE(steps.currentStep(), 1);
        student.turnTo<ComparePage>();
        QVERIFY(!editor.isVisible());
        student.take(7);
        for (const QWidget* page : student.window().area().pages().pages()) {
            student.window().area().pages().showView(page->objectName());
            QVERIFY(editor.isVisible() && student.part<ProcessorStrip>().isVisible());
        }
        student.take(3);
        const QList<QLabel*> headings = student.part<ComparePage>().findChildren<QLabel*>();
        QVERIFY((*std::ranges::find(headings, "OA", &QLabel::text))->isVisible());
    }

    void namesTheVariantThatIsPlayed() {
        const Student student;
        student.take(5);
        student.turnTo<ChallengePage>();
        QVERIFY(student.textOf("rules").contains("Non-migratory, not Migratory"));
    }

    void keepsThePagesOverTwoChangesOfLanguage() {
        const Student student;
        student.take(4);
        auto& box = fieldOf<QComboBox>(student.part<ChallengePage>(), "game");
        QTest::keyClick(&box, Qt::Key_Down);
        const double energy = student.part<ChallengePage>().attempt()->energy();
        QVERIFY(energy < Attempt(student.document().instance()).energy());
        student.turnTo<StepPage>().advance(2);
        student.turnTo<ComparePage>().showTopic("methods");
        student.turnTo<SweepPage>().showTopic("epsilon");
        student.turnTo<PlayPage>().setTime(5);

        student.speak("de");
        student.speak("fr");
        QCOMPARE(student.progress().activity.attempt, energy);
        QCOMPARE(student.part<PlayPage>().time(), 5.0);
        QCOMPARE(student.turnTo<ChallengePage>().attempt()->energy(), energy);
        QCOMPARE(student.turnTo<StepPage>().currentStep(), 2);
        QCOMPARE(student.turnTo<ComparePage>().topic(), "methods");
        QCOMPARE(student.turnTo<SweepPage>().topic(), "epsilon");
    }

    void offersOnlyGoalsThatCanBeRead() {
        for (const Example& example : examples()) {
            const Instance instance = example.load();
            LessonDraft draft{.title = "T", .goals = {ReadyGoal::guardFor(instance)}, .view = "schedule"};
            for (const ReadyGoal& goal : ReadyGoal::allFor(instance))
                draft.goals.push_back(goal.with(2.5));
            const Lesson lesson = readLesson(draft.fileText(instance));
            QVERIFY2(*lesson.instance == instance, example.name);
            QCOMPARE(lesson.goals.size(), draft.goals.size());
        }
    }

    void savesALessonAndTriesIt() {
        const Student student;
        student.take(1);
        student.turnTo<ComparePage>().showTopic("online-rules");
        const QString title = "{a} \"b\" \\ **c**";
        const QString text = "2**3 ***x*** }{ <b>&amp;\n| not | a table |";
        const QString path = student.path("made.rubato-lesson");
        const auto fill = [&](QDialog& dialog) {
            fieldOf<QLineEdit>(dialog, "Title").setText(title);
            fieldOf<QPlainTextEdit>(dialog, "Text").setPlainText(text);
            QVERIFY(verdictOf(dialog).contains("not met yet"));
            dialog.accept();
        };
        QVERIFY(answering({fill, choosePath(path)}, [&] { student.trigger("saveLesson"); }));
        student.wait();
        const Lesson& lesson = student.progress().lesson;
        QCOMPARE(student.progress().path, path);
        QCOMPARE(shown(lesson.title), title);
        QCOMPARE(shown(lesson.text), text);
        QVERIFY(lesson.view == "compare" && lesson.topic == "online-rules");
        QCOMPARE(lesson.options.method, Method::Yds);

        student.document().edit("Edit", [](Instance& edited) { edited.jobs.erase(edited.jobs.begin()); });
        student.wait();
        QVERIFY(student.progress().isMet(lesson.goals.front()) && !student.progress().isDone());
        student.document().undoStack()->undo();
        student.document().edit("Edit", [](Instance& edited) {
            edited.jobs[0].on = {{.processor = edited.processors[0].id, .work = 0}};
        });
        student.wait();
        QVERIFY(student.progress().isMet(lesson.goals.front()) && !student.progress().isDone());
        student.document().undoStack()->undo();
        student.setDeadline(3);
        QVERIFY(student.progress().isDone());
    }

    void judgesAFormulaAsItIsTyped() {
        const Student student;
        const auto type = [&](QDialog& dialog) {
            const auto judge = [&](const QString& formula) {
                fieldOf<QLineEdit>(dialog, "Formula").setText(formula);
                return verdictOf(dialog);
            };
            const QPushButton& save = *dialog.findChild<QDialogButtonBox*>()->button(Button::Ok);
            const QScopeGuard leave([&] { dialog.reject(); });
            fieldOf<QComboBox>(dialog, "Goal").setCurrentText("A formula of my own");
            QVERIFY(judge("energy <").contains("at character 9") && !save.isEnabled());
            QVERIFY(judge("cost(nobody) < 1").contains("no job \"nobody\""));
            QVERIFY(judge("energy > 0").contains("met already") && save.isEnabled());
            QVERIFY(judge("energy(oa) > 0").contains("energy(oa)"));
        };
        QVERIFY(answering({type}, [&] { student.trigger("saveLesson"); }));
    }

    void keepsTheWordsAfterAFailedWrite() {
        const Student student;
        const QString path = student.path(QString(300, 'x') + ".rubato-lesson");
        LessonDialog dialog(student.workspace(), &student.window());
        const auto fail = [&](QDialog&) {
            fieldOf<QLineEdit>(dialog, "Task").setText("Mine");
            dialog.accept();
            QVERIFY(dialog.isVisible());
            dialog.reject();
        };
        const auto insist = [&](QDialog& chooser) {
            chooser.findChild<QLineEdit*>("fileNameEdit")->setText(path);
            chooser.done(QDialog::Accepted);
        };
        QString saved;
        QVERIFY(answering({fail, insist, pressing(Button::Ok)},
                          [&] { saved = dialog.save("schedule", {}, path); }));
        QVERIFY(saved.isEmpty());
        QCOMPARE(fieldOf<QLineEdit>(dialog, "Task").text(), "Mine");
    }
};

QTEST_MAIN(LessonWindowTest)
#include "lesson_window_test.moc"
