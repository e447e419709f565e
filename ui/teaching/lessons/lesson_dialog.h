// Save as a Lesson: words and a goal around the document's instance.
#pragma once

#include "ui/document/background_worker.h"
#include "ui/teaching/lessons/lesson_draft.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QPlainTextEdit;

namespace rubato::ui {

class NumberField;
class Workspace;

class LessonDialog : public QDialog {
    Q_OBJECT

public:
    LessonDialog(Workspace& workspace, QWidget* parent);

    /// Runs the dialog, with the words of the last time. Gives the path of the file, or else nothing.
    QString save(const QString& view, const QString& topic, const QString& suggestedPath);
    bool wantsTrial() const;
    /// Whether the goal is still being tried on the instance.
    bool isBusy() const { return worker_.isBusy(); }

    /// Asks for a path and writes. After a failure the dialog stays open.
    void accept() override;

private:
    const Instance& instance() const;
    void offerGoals();
    void showGoalFields();
    /// Null unless one is chosen.
    const ReadyGoal* readyGoal() const;
    bool hasOwnFormula() const;
    QString passageOf(const QString& typed) const;
    LessonDraft draft() const;
    /// The first, in words; empty if there is none.
    QString faultOf(const LessonDraft& draft) const;
    void review();
    void tryGoal(const QString& check);
    void say(const QString& words, const char* role);

    Workspace& workspace_;
    QFormLayout* form_;
    QLineEdit* title_;
    QPlainTextEdit* text_;
    QLineEdit* task_;
    QCheckBox* markup_;
    QComboBox* goal_;
    NumberField* percent_;
    QLineEdit* formula_;
    QLineEdit* goalText_;
    QCheckBox* guard_;
    QCheckBox* trial_;
    QLabel* verdict_;
    QPushButton* save_;
    std::vector<ReadyGoal> readyGoals_;
    QString view_;
    QString topic_;
    QString suggestedPath_;
    QString path_;
    std::optional<QString> tried_; ///< The check that the verdict is about, or will be.
    BackgroundWorker worker_;
};

} // namespace rubato::ui
