// The teaching widgets on a workspace, arranged as the window does it.
#pragma once

#include "ui/document/workspace.h"
#include "ui/teaching/teaching.h"

#include <QTabWidget>

namespace rubato::test {

class Classroom {
public:
    Classroom();

    /// Brings the page of this class to the front, and waits until it has solved.
    template <class Page>
    Page& turnTo() {
        auto* page = window.findChild<Page*>();
        tabs->setCurrentWidget(page);
        settle();
        return *page;
    }

    /// Waits until the workspace, the page in front and the lesson have all caught up with the document.
    void settle();
    void edit(const ui::Document::Change& change);
    ui::LessonPanel& panel() const;

    /// The control with this accessible name, or the button with this text, that is on show.
    template <class Control>
    Control* control(const QString& name) const {
        for (Control* found : window.findChildren<Control*>())
            if (found->isVisible() && (found->accessibleName() == name || found->property("text") == name))
                return found;
        return nullptr;
    }

    ui::Workspace workspace;
    QWidget window;
    ui::Teaching* teaching;
    QTabWidget* tabs;
    QString requestedView;
};

} // namespace rubato::test
