#include "ui/teaching/lessons/lesson_draft.h"

#include "engine/formats/json/instance_json.h"
#include "engine/formats/json/json_writer.h"
#include "engine/model/unknown_keys.h"
#include "engine/solve/methods.h"
#include "engine/study/attempt.h"
#include "ui/teaching/lessons/lesson.h"

namespace rubato::ui {

std::string LessonDraft::fileText(const Instance& instance) const {
    std::string file;
    JsonObjectWriter lesson(file, ",\n ");
    lesson.put("format", lessonFormat);
    lesson.put("version", lessonVersion);
    lesson.put("title", title.toStdString());
    const QStringList paragraphs = text.split(u'\n', Qt::SkipEmptyParts);
    lesson.list(
        "text", paragraphs, [&](const QString& paragraph) { file += jsonOf(paragraph.toStdString()); },
        itemIndent);
    lesson.putIfAny("task", task.toStdString());
    lesson.list(
        "goals", goals,
        [&](const Goal& goal) {
            JsonObjectWriter object(file);
            object.put("check", goal.check.toStdString());
            object.put("text", goal.text.toStdString());
            object.close();
        },
        itemIndent);
    lesson.put("view", view.toStdString());
    lesson.putIfAny("topic", topic.toStdString());
    lesson.key("instance") += instanceText(withoutUnknownKeys(instance));
    lesson.close();
    return file + '\n';
}

LessonDraft::Goal ReadyGoal::with(double percent) const {
    const auto filled = [&](QString words) { return words.replace("%1", QString::number(percent, 'g', 12)); };
    return {filled(pattern.check), filled(pattern.text)};
}

std::vector<ReadyGoal> ReadyGoal::allFor(const Instance& instance) {
    std::vector<ReadyGoal> goals;
    // The words have %1 for the target and %2 for the value, and no translator meets a formula.
    const auto offer = [&](const QString& title, double percent, const QString& value, const char* sign,
                           const QString& words) {
        goals.push_back({title,
                         percent,
                         {QStringLiteral("100 * (%1) %2 %3").arg(value, sign, "%1"),
                          words.arg(QStringLiteral("{%1}\u00a0%"), u'{' + value + " %}")}});
    };
    offer(tr("Save energy"), 20, "1 - energy / start(energy)",
          ">=", tr("Save at least %1 of the energy (now %2)"));
    if (Attempt::whyNot(instance).empty())
        offer(tr("Come near the solver by hand"), 1,
              instance.kind == Kind::Network ? "attempt / energy(best) - 1"
                                             : "attempt / energy(non-migratory, best) - 1",
              "<=", tr("Under **Beat the solver**, stay within %1 of the solver (now %2 above)"));
    if (instance.kind == Kind::Jobs && instance.processors.size() > 1)
        offer(tr("Make migration worthless"), 1, "1 - energy(migratory, best) / energy(non-migratory, best)",
              "<=", tr("Migration saves at most %1 (now %2)"));
    if (instance.kind == Kind::Jobs)
        offer(tr("Make preemption worthless"), 1,
              "1 - energy(non-migratory, best) / energy(non-preemptive, best)",
              "<=", tr("Preemption saves at most %1 (now %2)"));
    if (whyNot(instance, Variant::NonMigratory, Method::Oa).empty())
        offer(tr("Be the adversary of OA"), 50, "energy(non-migratory, oa) / energy(non-migratory, yds) - 1",
              ">=", tr("OA needs at least %1 more than the optimum (now %2)"));
    goals.push_back(
        {tr("Go through all steps"), {}, {"stepped", tr("Go to the last step under **Step through**")}});
    if (instance.kind != Kind::Network)
        goals.push_back(
            {tr("Play the schedule"), {}, {"played", tr("Under **Play**, run the schedule to its end")}});
    return goals;
}

LessonDraft::Goal ReadyGoal::guardFor(const Instance& instance) {
    if (instance.kind == Kind::Network)
        return {"demands >= start(demands)", tr("No demand is dropped")};
    return {"jobs >= start(jobs) and least >= start(least)", tr("No job and no work is dropped")};
}

} // namespace rubato::ui
