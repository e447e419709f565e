#include "ui/teaching/lessons/task_card.h"

#include "ui/base/theme.h"
#include "ui/teaching/lessons/lesson_progress.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/parts.h"

#include <QLabel>
#include <QPainter>
#include <QToolButton>

namespace rubato::ui {
namespace {

constexpr int padding = 10;

/// A ring, filled and ticked once the goal is met.
QPixmap tickMark(bool met, const Theme& theme, double pixelRatio) {
    constexpr int side = 16;
    QPixmap mark(QSize(theme.px(side), theme.px(side)) * pixelRatio);
    mark.setDevicePixelRatio(pixelRatio);
    mark.fill(Qt::transparent);
    QPainter painter(&mark);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(theme.scale, theme.scale);
    painter.setPen(QPen(met ? theme.success : theme.mutedText, 1.3));
    painter.setBrush(met ? QBrush(theme.success) : Qt::NoBrush);
    painter.drawEllipse(QPointF(8, 8), 6.3, 6.3);
    if (met) {
        painter.setPen(QPen(theme.surface, 1.7, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.drawPolyline(QPolygonF({{5, 8.2}, {7.2, 10.4}, {11, 5.8}}));
    }
    return mark;
}

} // namespace

TaskCard::TaskCard(QWidget* parent)
    : QFrame(parent), heading_(plainLabel({}, "strong")), showHint_(new QToolButton(this)),
      words_(markupLabel(this)), goals_(new QGridLayout), hint_(markupLabel(this)) {
    setProperty("role", "card");
    showHint_->setText(tr("Hint"));
    showHint_->setObjectName("showHint");
    showHint_->setToolTip(tr("Show a hint"));
    showHint_->setIcon(icon("info"));
    showHint_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    showHint_->setCheckable(true);
    restyle(hint_, "role", "muted");
    hint_->hide();
    goals_->setColumnStretch(1, 1);
    goals_->setHorizontalSpacing(controlGap);
    goals_->setVerticalSpacing(controlGap / 2);

    setLayout(inColumn({inRow({{heading_, 1}, showHint_}), words_, goals_, hint_}, controlGap - 2,
                       QMargins(padding, padding - 4, padding, padding)));

    connect(showHint_, &QToolButton::toggled, this, [this](bool shown) {
        hint_->setVisible(shown);
        if (shown)
            emit grew();
    });
}

void TaskCard::hideHint() {
    showHint_->setChecked(false);
}

void TaskCard::present(const LessonProgress& progress, const QString& language, const Theme& theme) {
    const Lesson& lesson = progress.lesson;
    const bool wasDone = std::exchange(done_, progress.isDone());
    const QString task = withNumbers(lesson.task.in(language), progress.opening);
    const QString success = lesson.success.in(language);
    QString words = done_ ? withNumbers(success, *progress.atSuccess) : task;
    if (done_ && !progress.areAllMet() && !success.isEmpty())
        words += u'\n' + tr("That was when you met the goals; you have changed something since.");
    const QString hint = done_ ? QString() : withNumbers(lesson.hint.in(language), progress.opening);
    setVisible(!task.isEmpty() || !lesson.goals.empty());
    restyle(this, "done", done_);
    heading_->setText(done_ ? tr("Well done") : tr("Try it"));
    words_->setText(asMarkup(words));
    words_->setVisible(!words.isEmpty());
    hint_->setText(asMarkup(hint));
    showHint_->setVisible(!hint.isEmpty());
    if (hint.isEmpty())
        hideHint();
    showGoals(progress, language, theme);
    if (done_ && !wasDone)
        emit grew();
}

void TaskCard::showGoals(const LessonProgress& progress, const QString& language, const Theme& theme) {
    const std::vector<Goal>& goals = progress.lesson.goals;
    while (rows_.size() < goals.size()) {
        const int line = static_cast<int>(rows_.size());
        const GoalRow& row = rows_.emplace_back(GoalRow{new QLabel(this), markupLabel(this)});
        goals_->addWidget(row.tick, line, 0, Qt::AlignTop);
        goals_->addWidget(row.text, line, 1);
    }
    for (std::size_t index = 0; index < rows_.size(); ++index) {
        const GoalRow& row = rows_[index];
        row.tick->setVisible(index < goals.size());
        row.text->setVisible(index < goals.size());
        if (index >= goals.size())
            continue;
        const bool met = progress.isMet(goals[index]);
        row.tick->setPixmap(tickMark(met, theme, devicePixelRatioF()));
        row.tick->setAccessibleName(met ? tr("Met") : tr("Not met yet"));
        row.text->setText(asMarkup(withNumbers(goals[index].text.in(language), progress.current)));
    }
}

} // namespace rubato::ui
