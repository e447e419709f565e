// A lesson that is being made from an instance, the goals on offer for it, and its file.
#pragma once

#include "engine/model/instance.h"

#include <QCoreApplication>

#include <optional>
#include <vector>

namespace rubato::ui {

/// Its texts are passages, as lesson_text.h has them.
struct LessonDraft {
    struct Goal {
        QString check;
        QString text;
    };

    QString title;
    QString text;
    QString task;
    std::vector<Goal> goals;
    QString view;
    QString topic;

    /// The text of a lesson file, with the options that the instance stores, and without its unknown keys.
    std::string fileText(const Instance& instance) const;
};

/// A goal for those who do not write formulas.
struct ReadyGoal {
    Q_DECLARE_TR_FUNCTIONS(rubato::ui::ReadyGoal)

public:
    QString title;
    std::optional<double> usualPercent; ///< Empty if there is no number to choose.
    LessonDraft::Goal pattern;          ///< In both texts, %1 stands for that number.

    LessonDraft::Goal with(double percent) const;

    /// Those that suit this valid instance.
    static std::vector<ReadyGoal> allFor(const Instance& instance);
    /// Closes the easy way out of any goal, which is to delete what costs energy.
    static LessonDraft::Goal guardFor(const Instance& instance);
};

} // namespace rubato::ui
