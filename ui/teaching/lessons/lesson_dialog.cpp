#include "ui/teaching/lessons/lesson_dialog.h"

#include "engine/formats/text/disk.h"
#include "engine/study/attempt.h"
#include "ui/base/numbers.h"
#include "ui/base/paths.h"
#include "ui/base/terms.h"
#include "ui/document/workspace.h"
#include "ui/teaching/lessons/lesson.h"
#include "ui/teaching/lessons/lesson_facts.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/parts.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QPlainTextEdit>
#include <QPushButton>

#include <cmath>

namespace rubato::ui {

LessonDialog::LessonDialog(Workspace& workspace, QWidget* parent)
    : QDialog(parent), workspace_(workspace), form_(new QFormLayout), title_(new QLineEdit(this)),
      text_(new QPlainTextEdit(this)), task_(new QLineEdit(this)),
      markup_(new QCheckBox(tr("Read **bold** and {formulas} in these texts"), this)),
      goal_(new QComboBox(this)), percent_(new NumberField(this)), formula_(new QLineEdit(this)),
      goalText_(new QLineEdit(this)), guard_(new QCheckBox(this)),
      trial_(new QCheckBox(tr("Try the lesson after saving"), this)), verdict_(paragraph()) {
    const auto addField = [this](const QString& label, QWidget* field, const QString& tip) {
        explain(field, label, tip);
        form_->addRow(label, field);
    };
    form_->addRow(
        paragraph(tr("The lesson opens on this instance, with its options and the page in front."), "muted"));
    addField(tr("Title"), title_, tr("The heading of the lesson"));
    addField(tr("Text"), text_, tr("What the student reads first; each line is a paragraph"));
    addField(tr("Task"), task_, tr("What the student should try"));
    form_->addRow(QString(), markup_);
    addField(tr("Goal"), goal_, tr("It is ticked when the student meets it"));
    addField(tr("Percent"), percent_, tr("The number in the goal"));
    addField(tr("Formula"), formula_,
             tr("True once the goal is met. The manual lists the names under “Writing lessons”"));
    addField(tr("In words"), goalText_, tr("What the student reads beside the tick; else the formula"));
    form_->addRow(QString(), guard_);
    form_->addRow(QString(), verdict_);
    form_->addRow(QString(), trial_);
    form_->setVerticalSpacing(controlGap);
    save_ =
        furnish(this, tr("Save as a Lesson"), form_, {660, 560}, tr("Save…"))->button(QDialogButtonBox::Ok);

    text_->setTabChangesFocus(true);
    QSizePolicy roomy = text_->sizePolicy();
    roomy.setVerticalStretch(1);
    text_->setSizePolicy(roomy);
    markup_->setToolTip(tr("Otherwise everything is shown just as you type it"));
    percent_->setRange(0, 1e6);
    percent_->setStep(1);
    formula_->setPlaceholderText(QStringLiteral("energy <= start(energy) / 2"));
    guard_->setChecked(true);
    trial_->setChecked(true);
    verdict_->setObjectName("goalVerdict");
    verdict_->setAlignment(Qt::AlignTop);
    verdict_->setFixedHeight(3 * fontMetrics().lineSpacing());

    for (const QLineEdit* field : {title_, task_, formula_, goalText_})
        connect(field, &QLineEdit::textChanged, this, &LessonDialog::review);
    connect(text_, &QPlainTextEdit::textChanged, this, &LessonDialog::review);
    connect(markup_, &QCheckBox::toggled, this, &LessonDialog::review);
    connect(percent_, &NumberField::valueEdited, this, &LessonDialog::review);
    connect(goal_, &QComboBox::currentIndexChanged, this, &LessonDialog::showGoalFields);
}

QString LessonDialog::save(const QString& view, const QString& topic, const QString& suggestedPath) {
    if (const std::vector<Fault>& faults = workspace_.document().problems().faults; !faults.empty()) {
        tell(parentWidget(), tr("A lesson needs an instance that can be solved."),
             asSentence(faults.front().text()));
        return {};
    }
    view_ = view;
    topic_ = topic;
    suggestedPath_ = suggestedPath;
    tried_.reset();
    offerGoals();
    if (title_->text().isEmpty())
        title_->setText(displayName(instance().name));
    title_->setFocus();
    const bool isSaved = exec() == Accepted;
    worker_.drop();
    return isSaved ? path_ : QString();
}

bool LessonDialog::wantsTrial() const {
    return trial_->isChecked();
}

const Instance& LessonDialog::instance() const {
    return workspace_.document().instance();
}

void LessonDialog::offerGoals() {
    const QSignalBlocker quiet(goal_);
    const QString before = goal_->currentText();
    readyGoals_ = ReadyGoal::allFor(instance());
    goal_->clear();
    for (const ReadyGoal& ready : readyGoals_)
        goal_->addItem(ready.title);
    goal_->addItems({tr("A formula of my own"), tr("None")});
    goal_->setCurrentText(before);
    guard_->setText(ReadyGoal::guardFor(instance()).text);
    if (goal_->currentText() == before)
        review();
    else
        showGoalFields();
}

const ReadyGoal* LessonDialog::readyGoal() const {
    return goal_->currentIndex() < std::ssize(readyGoals_) ? &readyGoals_[goal_->currentIndex()] : nullptr;
}

bool LessonDialog::hasOwnFormula() const {
    return goal_->currentIndex() == std::ssize(readyGoals_);
}

void LessonDialog::showGoalFields() {
    const ReadyGoal* ready = readyGoal();
    percent_->setValue(ready ? ready->usualPercent.value_or(0) : 0);
    form_->setRowVisible(percent_, ready && ready->usualPercent);
    form_->setRowVisible(formula_, hasOwnFormula());
    form_->setRowVisible(goalText_, hasOwnFormula());
    form_->setRowVisible(guard_, ready || hasOwnFormula());
    review();
}

QString LessonDialog::passageOf(const QString& typed) const {
    return markup_->isChecked() ? typed : literalPassage(typed);
}

LessonDraft LessonDialog::draft() const {
    LessonDraft draft{.title = passageOf(title_->text().trimmed()),
                      .text = passageOf(text_->toPlainText()),
                      .task = passageOf(task_->text()),
                      .view = view_,
                      .topic = topic_};
    if (const ReadyGoal* ready = readyGoal())
        draft.goals.push_back(ready->with(percent_->value()));
    else if (hasOwnFormula())
        draft.goals.push_back({formula_->text(), goalText_->text().isEmpty()
                                                     ? literalPassage(formula_->text())
                                                     : passageOf(goalText_->text())});
    if (!draft.goals.empty() && guard_->isChecked())
        draft.goals.push_back(ReadyGoal::guardFor(instance()));
    return draft;
}

QString LessonDialog::faultOf(const LessonDraft& draft) const {
    if (draft.title.isEmpty())
        return tr("The lesson needs a title.");
    const LessonDraft::Goal goal = draft.goals.empty() ? LessonDraft::Goal{"1"} : draft.goals.front();
    const QWidget* field = formula_;
    try {
        Facts::check(goal.check, &instance());
        for (const auto& [source, passage] : std::initializer_list<std::pair<const QWidget*, QString>>{
                 {title_, draft.title}, {text_, draft.text}, {task_, draft.task}, {goalText_, goal.text}}) {
            field = source;
            for (const QString& line : passage.split(u'\n'))
                for (const QString& formula : formulasIn(line))
                    Facts::check(formula, &instance());
        }
    } catch (const Error& error) {
        return tr("%1: %2").arg(field->accessibleName(), shortened(QString::fromUtf8(error.what()), 200));
    }
    return {};
}

void LessonDialog::review() {
    const LessonDraft lesson = draft();
    const QString fault = faultOf(lesson);
    save_->setEnabled(fault.isEmpty());
    if (!fault.isEmpty() || lesson.goals.empty()) {
        tried_.reset();
        worker_.drop();
        say(fault, "danger");
    } else if (tried_ != lesson.goals.front().check) {
        tryGoal(lesson.goals.front().check);
    }
}

void LessonDialog::tryGoal(const QString& check) {
    tried_ = check;
    say(tr("Trying the goal on this instance…"), "muted");
    worker_.start([this, check, start = workspace_.document().snapshot(),
                   options = workspace_.options()](const BackgroundWorker::Job& job) {
        Activity activity;
        if (Attempt::whyNot(*start).empty())
            activity.attempt = Attempt(*start).energy();
        Facts facts(start, options, activity, job.cancel);
        QString missing;
        const bool isMet = isTrue(evaluateFormula(check, [&](const Term& term) {
            const double value = facts.valueOf(term);
            if (std::isnan(value))
                missing = term.arguments.isEmpty() ? term.name
                                                   : term.name + u'(' + term.arguments.join(", ") + u')';
            return value;
        }));
        job.post([=, this] {
            if (isMet)
                say(tr("This goal is met already, so the student has nothing to do."), "warning");
            else if (!missing.isEmpty())
                say(tr("“%1” has no value on this instance, so the goal may never be met.").arg(missing),
                    "warning");
            else
                say(tr("The goal is not met yet, as it should be."), "success");
        });
    });
}

void LessonDialog::say(const QString& words, const char* role) {
    verdict_->setText(words);
    restyle(verdict_, "role", role);
}

void LessonDialog::accept() {
    if (percent_->isVisible() && !percent_->commit())
        return;
    const std::string file = draft().fileText(instance());
    try {
        requireFileSize(file.size());
        readLesson(file);
    } catch (const Error& error) {
        tell(this, tr("This lesson could not be opened again, so it is not saved."), causesOf(error));
        return;
    }
    const QString path = askWhereToSave(this, windowTitle(), suggestedPath_, tr("Lessons (*.rubato-lesson)"));
    if (path.isEmpty() || !trySaving(this, path, [&] { writeFile(bytesOfPath(path), file); }))
        return;
    path_ = path;
    QDialog::accept();
}

} // namespace rubato::ui
