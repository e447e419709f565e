// Formulas, each with its words beside it or, where that is too narrow, below it.
#pragma once

#include "ui/arithmetic/statement.h"
#include "ui/widgets/notation_label.h"

namespace rubato::ui {

class StatementList : public NotationLabel {
    Q_OBJECT

public:
    using NotationLabel::NotationLabel;

    const Statements& statements() const { return statements_; }
    void setStatements(Statements statements);

private:
    double layOut(int width, QPainter* painter) const override;

    Statements statements_;
};

} // namespace rubato::ui
