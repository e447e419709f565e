// The instances of resources/examples, and what each is there to show.
#pragma once

#include "engine/model/instance.h"
#include "engine/model/options.h"

#include <QString>

#include <span>

namespace rubato::ui {

struct Example {
    const char* name; ///< Of its file, without the extension.
    const char* englishTitle;
    const char* englishSentence;
    Variant variant;
    Method method = Method::Best;
    const char* view = "schedule"; ///< The page that shows its point.

    QString title() const;
    QString sentence() const;
    /// Whether an instance still has the name that the example's file gives it.
    bool isCalled(const std::string& instanceName) const { return instanceName == englishTitle; }
    Instance load() const;
    SolveOptions options() const { return {.variant = variant, .method = method}; }
};

/// The window opens on the first.
std::span<const Example> examples();
/// Null if there is none of this name.
const Example* findExample(const QString& name);

} // namespace rubato::ui
