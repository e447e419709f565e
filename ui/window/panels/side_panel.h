// The column on the right: the title, the result, and tabs for the lesson, selection, table and problems.
#pragma once

#include <QWidget>

class QTabWidget;

namespace rubato::ui {

class ArithmeticPanel;
class ResultPanel;
struct Session;

class SidePanel : public QWidget {
    Q_OBJECT

public:
    /// In the order of the tabs.
    enum class Tab { Lesson, Selection, Table, Problems };

    SidePanel(Session& session, QWidget* lessonPanel, QWidget* parent = nullptr);

    /// Brings it to the front, with the keyboard in it.
    void showTab(Tab tab);
    ResultPanel& result() const { return *result_; }
    ArithmeticPanel& arithmetic() const { return *arithmetic_; }
    void setHasLesson(bool hasLesson);
    /// An audience sees the result, but no forms.
    void setPresenting(bool presenting);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void addTab(QWidget* page, const QString& title, const QString& tip);
    void arrange();

    QWidget* heading_;
    ResultPanel* result_;
    ArithmeticPanel* arithmetic_;
    QTabWidget* tabs_;
    QWidget* tabsRule_;
    bool hasLesson_ = false;
    bool presenting_ = false;
};

} // namespace rubato::ui
