// An attempt's choices as a form: a box of processors for each job, or of paths for each demand.
#pragma once

#include "engine/study/attempt.h"

#include <QScrollArea>

class QComboBox;

namespace rubato::ui {

class ChoiceList : public QScrollArea {
    Q_OBJECT

public:
    explicit ChoiceList(QWidget* parent = nullptr);

    /// Shows the attempt's picks. It is read again whenever a box gets the focus.
    void setAttempt(std::shared_ptr<const Instance> instance, std::shared_ptr<const Attempt> attempt);
    /// Marks the turn that clicks in the chart act on, and scrolls to it.
    void setCurrentTurn(int turn);
    QString nameOfTurn(int turn) const;

signals:
    void picked(int turn, const rubato::Attempt::Pick& pick);
    void turnFocused(int turn);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Row {
        QWidget* label;
        QComboBox* box;
        std::vector<Attempt::Pick> picks; ///< One for each entry of the box.
    };

    void rebuild();
    void fill(int turn, std::vector<Attempt::Pick> picks);
    QString nameOfPick(int turn, const Attempt::Pick& pick) const;

    std::shared_ptr<const Instance> instance_;
    std::shared_ptr<const Attempt> attempt_;
    std::vector<Row> rows_;
};

} // namespace rubato::ui
