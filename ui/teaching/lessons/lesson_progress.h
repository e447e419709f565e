// A lesson under way: its numbers, and whether its goals are met.
#pragma once

#include "ui/teaching/lessons/lesson.h"
#include "ui/teaching/lessons/lesson_facts.h"

namespace rubato::ui {

struct LessonProgress {
    Lesson lesson;
    QString path;
    Activity activity;
    Numbers opening; ///< For the title, text, task and hint, which speak of the lesson's own instance.
    Numbers current; ///< For the goals, which follow the document.
    std::optional<Numbers> atSuccess; ///< `current` when all goals were last met.
    bool isOpeningOutdated = false;   ///< `opening` tells of an instance or options that have changed since.

    bool isMet(const Goal& goal) const;
    bool areAllMet() const;
    bool isDone() const { return atSuccess.has_value(); }

    /// Brings the numbers up to date with a document. It solves, so keep it off the window's thread.
    void assess(std::shared_ptr<const Instance> instance, const SolveOptions& options,
                const std::stop_token& cancel);
};

} // namespace rubato::ui
