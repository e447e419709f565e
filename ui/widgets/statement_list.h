// Formulas, each with its words beside it or, where that is too narrow, below it.
#pragma once

#include "ui/arithmetic/statement.h"
#include "ui/base/theme.h"

#include <QWidget>

namespace rubato::ui {

class StatementList : public QWidget {
    Q_OBJECT

public:
    explicit StatementList(QWidget* parent = nullptr);

    const Statements& statements() const { return statements_; }
    void setStatements(Statements statements);
    void setTheme(const Theme& theme);

    int heightForWidth(int width) const override;
    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    /// Returns the height. Without a painter it only measures.
    double layOut(int width, QPainter* painter) const;

    Statements statements_;
    Theme theme_ = Theme::light();
};

} // namespace rubato::ui
