// A lesson, as its file describes it; docs/lessons.md has the format.
#pragma once

#include "engine/model/instance.h"
#include "engine/model/options.h"
#include "ui/teaching/lessons/lesson_text.h"

#include <memory>
#include <string_view>

namespace rubato::ui {

constexpr std::string_view lessonFormat = "rubato-lesson";
constexpr int lessonVersion = 1;

struct Goal {
    QString check; ///< A formula that is true once the goal is met.
    Wording text;
};

/// All its formulas are well formed, and its instance can be solved with its options.
struct Lesson {
    Wording title;
    Wording text;
    Wording task;
    Wording hint;
    Wording success;
    std::vector<Goal> goals;
    std::shared_ptr<const Instance> instance;
    SolveOptions options;
    QString view;
    QString topic;
};

/// Both throw Error with every fault and its place. An instance's file is looked for in `folder`.
Lesson readLesson(std::string_view bytes, const QString& folder = {});
Lesson loadLesson(const QString& path);

/// The paths of the lessons that come with the program, in the order of the course.
QStringList builtInLessons();

} // namespace rubato::ui
