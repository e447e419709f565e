// The running window in each language: what it asks for is in the catalog, and its menus work by keyboard.
#include "tests/ui/window_rig.h"
#include "ui/teaching/lessons/lesson.h"
#include "ui/window/panels/page_stack.h"
#include "ui/window/session/examples.h"
#include "ui/window/work_area.h"

#include <QDialog>
#include <QMenu>
#include <QMenuBar>
#include <QTest>
#include <QTranslator>

#include <mutex>

using namespace rubato;
using namespace rubato::test;
using namespace rubato::ui;

namespace {

/// Qt asks the newest translator first, so one that is installed early hears only what the others lack.
class LastResort : public QTranslator {
public:
    bool isEmpty() const override { return false; }

    QString translate(const char* context, const char* source, const char* /*comment*/,
                      int /*count*/) const override {
        const std::scoped_lock lock(mutex_);
        if (const bool isQtsOwn = *context == 'Q'; !isQtsOwn)
            missed_ << QString("%1: %2").arg(context, source);
        return {};
    }

    QStringList takeMissed() {
        const std::scoped_lock lock(mutex_);
        missed_.removeDuplicates();
        return std::exchange(missed_, {});
    }

private:
    mutable std::mutex mutex_; ///< Solvers translate on their own threads.
    mutable QStringList missed_;
};

void speak(const WindowRig& rig, const QString& code) {
    rig.window().chooseLanguage(code);
    QTRY_COMPARE(QLocale().language(), QLocale(code).language());
}

QStringList sharingAnAccelerator(const QList<QAction*>& actions) {
    QStringList clashes;
    QList<QKeySequence> taken;
    for (const QAction* action : actions) {
        const QKeySequence key = QKeySequence::mnemonic(action->text());
        if (!key.isEmpty() && taken.contains(key))
            clashes << action->text();
        taken << key;
        if (action->menu())
            clashes << sharingAnAccelerator(action->menu()->actions());
    }
    return clashes;
}

} // namespace

class LanguagesTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data() {
        QTest::addColumn<QString>("code");
        for (const Language::Choice& choice : Language::choices)
            if (choice.isModelMade)
                QTest::newRow(choice.code) << choice.code;
    }

    void findsEveryStringUnderTheContextItAsksFor() {
        QFETCH_GLOBAL(const QString, code);
        LastResort lastResort;
        QCoreApplication::installTranslator(&lastResort);
        const WindowRig rig;
        QVERIFY(rig.settle());
        QVERIFY2(!lastResort.takeMissed().isEmpty(), "English has no catalog, so all of it is missed");
        speak(rig, code);
        lastResort.takeMissed();

        for (const char* name : {"big-and-little", "drone", "workshop", "detours"}) {
            rig.window().opener().openExample(*findExample(name));
            QVERIFY(rig.settle());
            for (const QWidget* page : rig.window().area().pages().pages()) {
                rig.window().area().pages().showView(page->objectName());
                rig.window().grab();
            }
        }
        for (const char* dialog : {"new", "examples", "export", "numbers", "shortcuts", "about"})
            QVERIFY(answering({&QDialog::reject}, [&] { rig.trigger(dialog); }));
        rig.window().opener().open(builtInLessons().front());
        QVERIFY(rig.settle());
        QCOMPARE(lastResort.takeMissed().join(u'\n'), "");
    }

    void titlesALessonInItsLanguage() {
        QFETCH_GLOBAL(const QString, code);
        const WindowRig rig;
        speak(rig, code);
        const QString path = builtInLessons().front();
        const Wording title = loadLesson(path).title;
        QVERIFY(title.in(code) != title.in("en"));
        rig.window().opener().open(path);
        QVERIFY(rig.window().windowTitle().startsWith(title.in(code)));
    }

    void givesEachMenuEntryItsOwnKey() {
        QFETCH_GLOBAL(const QString, code);
        const WindowRig rig;
        speak(rig, code);
        QCOMPARE(sharingAnAccelerator(rig.window().menuBar()->actions()).join(u'\n'), "");
    }
};

QTEST_MAIN(LanguagesTest)
#include "languages_test.moc"
