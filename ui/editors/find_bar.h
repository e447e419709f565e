// Finds jobs, processors, nodes, edges and demands by their names, and selects them.
#pragma once

#include "ui/base/selection.h"

#include <QFrame>
#include <QPointer>

class QAbstractButton;
class QLabel;
class QLineEdit;

namespace rubato::ui {

class Document;

/// Hidden until it is opened.
class FindBar : public QFrame {
    Q_OBJECT

public:
    explicit FindBar(Document& document, QWidget* parent = nullptr);

    /// With the keyboard in it.
    void open();
    /// To the next match or, with -1, the previous one; from the last it goes round to the first.
    void step(int direction);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void dismiss();
    void search();
    void showCount();
    /// Of the one item that is selected among the matches; -1 if there is none.
    int position() const;
    void goTo(int match);
    void selectMatches();

    Document& document_;
    QLineEdit* name_;
    QLabel* count_;
    QList<QAbstractButton*> needMatches_;
    QPointer<QWidget> focusBefore_;
    std::vector<Item> matches_; ///< Those with exactly this name come first.
};

} // namespace rubato::ui
