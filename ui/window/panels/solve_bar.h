// The toolbar: what to solve, how, and when.
#pragma once

#include "ui/widgets/debouncer.h"

#include <QFrame>

class QPushButton;
class QSlider;

namespace rubato::ui {

class ChoiceBox;
class NumberField;
class Workspace;

class SolveBar : public QFrame {
    Q_OBJECT

public:
    explicit SolveBar(Workspace& workspace, QWidget* parent = nullptr);

    void chooseVariant();
    void chooseMethod();
    void showMoreOptions();

    /// What it needs once captions and slider have given way.
    QSize minimumSizeHint() const override;

signals:
    void examplesRequested();
    void exportRequested();

protected:
    bool event(QEvent* event) override;

private:
    void addChoices();
    void addEpsilon();
    void addSolving();
    void addCaptioned(const QString& caption, QWidget* control, const QString& tip);
    QPushButton* addButton(const QString& text, const QString& iconName, const QString& tip);
    void applyChoices();
    void applyEpsilon(double epsilon);
    void showChoices();
    void showOptions();
    void showObjections();
    void showActivity();
    void fitToType();
    int neededWidth(qsizetype dispensableKept) const;

    Workspace& workspace_;
    ChoiceBox* variant_;
    ChoiceBox* method_;
    QSlider* slider_;
    NumberField* epsilon_;
    QPushButton* more_ = nullptr;
    QPushButton* solve_ = nullptr;
    QList<QWidget*> dispensable_; ///< Hidden in a narrow window, the last first.
    Debouncer solving_;
};

} // namespace rubato::ui
