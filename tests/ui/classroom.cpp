#include "tests/ui/classroom.h"

#include "ui/teaching/lessons/lesson_panel.h"
#include "ui/teaching/pages/teaching_page.h"

#include <QBoxLayout>
#include <QTest>

namespace rubato::test {

Classroom::Classroom() : teaching(new ui::Teaching(workspace, &window)), tabs(new QTabWidget(&window)) {
    tabs->addTab(new QWidget, {});
    for (QWidget* page : teaching->pages())
        tabs->addTab(page, page->windowTitle());
    auto* layout = new QHBoxLayout(&window);
    layout->addWidget(tabs, 1);
    layout->addWidget(teaching->lessonPanel());
    QObject::connect(teaching, &ui::Teaching::viewRequested, tabs, [this](const QString& name) {
        requestedView = name;
        tabs->setCurrentIndex(std::max(0, tabs->indexOf(tabs->findChild<ui::TeachingPage*>(name))));
    });
    window.resize(1280, 420);
    window.show();
    QVERIFY(QTest::qWaitForWindowActive(&window));
}

void Classroom::settle() {
    constexpr int longestWait = 120'000;
    const auto isSettled = [this] {
        const auto* page = qobject_cast<ui::TeachingPage*>(tabs->currentWidget());
        return !workspace.isSolving() && (!page || page->isCurrent()) && panel().isCurrent();
    };
    QVERIFY(QTest::qWaitFor(isSettled, longestWait));
    QCoreApplication::processEvents();
}

void Classroom::edit(const ui::Document::Change& change) {
    workspace.document().edit("Edit", change);
    settle();
}

ui::LessonPanel& Classroom::panel() const {
    return *teaching->lessonPanel();
}

} // namespace rubato::test
