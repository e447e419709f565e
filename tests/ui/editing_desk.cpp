#include "tests/ui/editing_desk.h"

#include <QApplication>
#include <QMenu>
#include <QTest>

namespace rubato::test {

EditingDesk::EditingDesk(Instance opened) : document(std::move(opened)) {
    auto* menu = new QMenu(&window);
    actions.addTo(menu);
    window.addAction(menu->menuAction());
    window.resize(1280, 720);
    editor.setGeometry(0, 0, 980, 360);
    panel.setGeometry(980, 0, 300, 240);
    table.setGeometry(980, 240, 300, 240);
    problems.setGeometry(980, 480, 300, 240);
    window.show();
    window.activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(&window));
    editor.setFocus();
}

void EditingDesk::key(Qt::Key struck, Qt::KeyboardModifiers modifiers) {
    QTest::keyClick(window.windowHandle(), struck, modifiers);
}

void EditingDesk::enter(const QString& text) {
    for (const QChar character : text)
        QTest::keyClick(window.windowHandle(), character.toLatin1());
    key(Qt::Key_Return);
    QApplication::processEvents();
}

} // namespace rubato::test
