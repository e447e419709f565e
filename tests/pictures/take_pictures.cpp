// take_pictures FOLDER [LANGUAGE [dark]]: uses the real window, and saves the pictures of the manual.
#include "tests/support/paths.h"
#include "tests/ui/window_rig.h"
#include "ui/teaching/lessons/lesson.h"
#include "ui/teaching/lessons/lesson_panel.h"
#include "ui/teaching/pages/teaching_page.h"
#include "ui/teaching/teaching.h"
#include "ui/window/panels/page_stack.h"
#include "ui/window/panels/side_panel.h"
#include "ui/window/work_area.h"

#include <QAction>
#include <QApplication>
#include <QDialog>
#include <QTest>

#include <cmath>

using namespace rubato;
using namespace rubato::test;
using namespace rubato::ui;

namespace {

constexpr int patience = 120'000;
/// Long enough for a page to start solving, and for a dialog's preview to arrive.
constexpr int calmMilliseconds = 500;

/// A third of the bytes. Each colour of the palette is the one that the earlier ones serve worst.
QImage withFewColors(const QImage& picture) {
    constexpr int paletteSize = 256;
    struct Shade {
        QRgb color;
        double weight;
        double error = 1e6;
    };
    QHash<QRgb, int> counts;
    for (int y = 0; y < picture.height(); ++y)
        for (int x = 0; x < picture.width(); ++x)
            ++counts[picture.pixel(x, y)];
    std::vector<Shade> shades;
    for (const auto [color, count] : counts.asKeyValueRange())
        shades.push_back({color, std::sqrt(count)});
    std::ranges::sort(shades, {}, &Shade::color);

    QList<QRgb> palette;
    while (palette.size() < paletteSize) {
        const QRgb chosen =
            std::ranges::max(shades, {}, [](const Shade& it) { return it.weight * it.error; }).color;
        palette << chosen;
        for (Shade& shade : shades)
            shade.error = std::min(shade.error, std::hypot(qRed(shade.color) - qRed(chosen),
                                                           qGreen(shade.color) - qGreen(chosen),
                                                           qBlue(shade.color) - qBlue(chosen)));
    }
    return picture.convertToFormat(QImage::Format_Indexed8, palette);
}

class Photographer {
public:
    Photographer(const QString& folder, const QString& language, bool dark)
        : folder_(folder), usualTheme_(dark ? ThemeChoice::Dark : ThemeChoice::Light) {
        folder_.mkpath(".");
        rig_.window().chooseTheme(usualTheme_);
        rig_.window().chooseLanguage(language);
        QTest::qWait(calmMilliseconds);
    }

    bool takeAll() {
        takeViews();
        takeTeaching();
        takeDialogs();
        takePresentation();
        return succeeded_;
    }

private:
    void takeViews() {
        show("big-and-little", "schedule");
        rig_.window().area().side().showTab(SidePanel::Tab::Table);
        rig_.window().area().setFocus();
        take("window");
        rig_.window().area().side().showTab(SidePanel::Tab::Selection);
        show("roll-of-the-dice", "rounding");
        take("rounding");
        show("drone", "power");
        take("chip");
        show("drone", "plan");
        take("plan");
        show("drone", "compare");
        take("ladder");
        show("workshop", "schedule");
        take("job-shop");
        rig_.window().chooseTheme(ThemeChoice::Dark);
        show("backbone", "schedule");
        take("routing");
        rig_.window().chooseTheme(usualTheme_);
    }

    void takeTeaching() {
        show("big-and-little", "play", 4);
        take("play");
        show("roll-of-the-dice", "sweep");
        take("sweep");
        takeLesson(1, "lesson");
        takeLesson(2, "steps", 2);
        takeLesson(3, "compare");
        takeLesson(9, "challenge");
    }

    void takeLesson(int number, const QString& name, int steps = 0) {
        rig_.window().opener().open(builtInLessons()[number - 1]);
        advance(steps);
        take(name);
    }

    void takeDialogs() {
        show("big-and-little", "schedule");
        takeDialog("examples", [this] { rig_.trigger("examples"); });
        takeDialog("export", [this] { rig_.trigger("export"); });
        takeDialog("import", [this] {
            rig_.window().opener().open(QString::fromStdString(sourcePath("tests/samples/week.ods")));
        });
    }

    void takePresentation() {
        show("roll-of-the-dice", "steps", 2);
        rig_.window().area().teaching().presentAction()->setChecked(true);
        rig_.window().showNormal(); // Whatever the screen, the picture has the size of the others.
        rig_.window().resize(1280, 720);
        take("presentation");
    }

    TeachingPage* teachingPage() const {
        return rig_.window().findChild<TeachingPage*>(rig_.window().area().pages().currentView());
    }

    void show(const char* example, const char* view, int steps = 0) {
        rig_.trigger(example);
        rig_.window().area().pages().showView(view);
        advance(steps);
    }

    void advance(int steps) {
        for (int step = 0; step < steps; ++step) {
            waitForCalm();
            teachingPage()->advance(1);
        }
    }

    void waitForCalm() {
        const auto isCurrent = [this] {
            const auto* lesson = rig_.window().findChild<LessonPanel*>();
            return (!teachingPage() || teachingPage()->isCurrent()) &&
                   (!lesson->progress() || lesson->isCurrent());
        };
        succeeded_ &= rig_.settle() && QTest::qWaitFor(isCurrent, patience);
    }

    void take(const QString& name) {
        waitForCalm();
        save(rig_.window(), name);
    }

    void takeDialog(const QString& name, const std::function<void()>& open) {
        waitForCalm();
        const Answer photograph = [&](QDialog& dialog) {
            save(dialog, name);
            dialog.reject();
        };
        succeeded_ &= answering({photograph}, open);
    }

    void save(QWidget& widget, const QString& name) {
        constexpr int smallestFile = 0;
        QTest::qWait(calmMilliseconds);
        const QImage picture = withFewColors(widget.grab().toImage());
        succeeded_ &= picture.save(folder_.filePath(name + ".png"), "PNG", smallestFile);
    }

    WindowRig rig_;
    QDir folder_;
    ThemeChoice usualTheme_;
    bool succeeded_ = true;
};

} // namespace

int main(int count, char** words) {
    const QApplication application(count, words);
    const QStringList arguments = QApplication::arguments();
    if (arguments.size() < 2) {
        qCritical("usage: take_pictures FOLDER [LANGUAGE [dark]]");
        return 2;
    }
    return Photographer(arguments[1], arguments.value(2, "en"), arguments.value(3) == "dark").takeAll() ? 0
                                                                                                        : 1;
}
