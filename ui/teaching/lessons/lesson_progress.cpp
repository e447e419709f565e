#include "ui/teaching/lessons/lesson_progress.h"

#include <algorithm>

namespace rubato::ui {
namespace {

void addFormulas(QStringList& formulas, const Wording& wording) {
    for (const auto& [language, passage] : wording.versions)
        formulas += formulasIn(passage);
}

Numbers evaluate(const QStringList& formulas, Facts& now, Facts& start) {
    const auto valueOf = [&](const Term& term) { return (term.atStart ? start : now).valueOf(term); };
    Numbers numbers;
    for (const QString& formula : formulas)
        if (!numbers.contains(formula))
            numbers[formula] = evaluateFormula(formula, valueOf);
    return numbers;
}

/// A formula such as `3^2` holds whatever the student does.
bool namesAFact(const QString& formula) {
    bool names = false;
    evaluateFormula(formula, [&](const Term&) { return names = true; });
    return names;
}

/// The window gives the document a name and options of its own.
bool isSameProblem(Instance edited, const Instance& original) {
    edited.name = original.name;
    edited.solve = original.solve;
    return edited == original;
}

} // namespace

bool LessonProgress::isMet(const Goal& goal) const {
    const auto found = current.find(goal.check);
    return found != current.end() && isTrue(found->second);
}

bool LessonProgress::areAllMet() const {
    return std::ranges::all_of(lesson.goals, [this](const Goal& goal) { return isMet(goal); });
}

void LessonProgress::assess(std::shared_ptr<const Instance> instance, const SolveOptions& options,
                            const std::stop_token& cancel) {
    Facts start(lesson.instance, lesson.options, {}, cancel);
    if (opening.empty()) {
        QStringList formulas;
        for (const Wording* wording : {&lesson.title, &lesson.text, &lesson.task, &lesson.hint})
            addFormulas(formulas, *wording);
        opening = evaluate(formulas, start, start);
    }
    isOpeningOutdated = std::ranges::any_of(opening, namesAFact, &Numbers::value_type::first) &&
                        (options != lesson.options || !isSameProblem(*instance, *lesson.instance));

    QStringList formulas;
    addFormulas(formulas, lesson.success);
    for (const Goal& goal : lesson.goals) {
        formulas.append(goal.check);
        addFormulas(formulas, goal.text);
    }
    Facts now(std::move(instance), options, activity, cancel);
    current = evaluate(formulas, now, start);
    if (areAllMet() && !lesson.goals.empty())
        atSuccess = current;
}

} // namespace rubato::ui
