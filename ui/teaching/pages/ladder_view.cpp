#include "ui/teaching/pages/ladder_view.h"

#include "ui/base/terms.h"
#include "ui/charts/answer_view.h"
#include "ui/charts/plan/ladder_chart.h"
#include "ui/widgets/parts.h"

namespace rubato::ui {

LadderView::LadderView(QWidget* parent)
    : QWidget(parent), ladder_(new LadderChart(this)), answer_(new AnswerView(this)),
      caption_(paragraph({}, "small")), remark_(paragraph({}, "muted")) {
    answer_->showCoresOfPlans();
    remark_->setAlignment(Qt::AlignCenter);
    remark_->setMargin(2 * pageMargin);
    caption_->setContentsMargins(pageMargin, 0, pageMargin, controlGap / 2);
    auto* left = new QWidget(this);
    tightColumn(left, {{ladder_, 1}, caption_});
    for (QWidget* half : std::initializer_list<QWidget*>{left, answer_, remark_})
        half->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setLayout(inRow({{left, 1}, {answer_, 1}, {remark_, 1}}, 0, QMargins()));
    connect(ladder_, &LadderChart::currentChanged, this, &LadderView::showCurrent);
    showCurrent();
}

void LadderView::showCurrent() {
    const Rung* rung = ladder_->current();
    const bool hasAnswer = rung && rung->scene.solution;
    if (hasAnswer) {
        answer_->setScene(rung->scene);
        answer_->chart().setFaults(rung->scene.faults());
    }
    remark_->setText(rung ? asSentence(rung->remark.toStdString()) : QString());
    caption_->setText(ladder_->ladder().caption);
    answer_->setVisible(hasAnswer);
    remark_->setVisible(!hasAnswer);
}

} // namespace rubato::ui
