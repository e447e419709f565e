// What the export dialog offers, and in which formats.
#pragma once

#include "engine/model/options.h"
#include "ui/document/background_worker.h"
#include "ui/export/figure_files.h"
#include "ui/export/views.h"

#include <functional>

namespace rubato::ui {

std::vector<FigureFormat> formatsOf(View view);

/// A scene's valid plan for a board, as Json or Sh. Throws Error.
QByteArray renderHandOff(const Scene& scene, FigureFormat format);

struct FigureChoice {
    /// A format that takes more than the pages.
    struct OwnFormat {
        FigureFormat format;
        std::function<QByteArray(const FigureStyle&, const Poll&)> render;
        BackgroundWorker::Task prepare; ///< As below, for render().
    };

    QString title;    ///< In the list of figures.
    QString fileName; ///< Suggested, without an extension.
    /// Called when chosen.
    std::function<std::vector<Figure>()> pages;
    Excerpt seen; ///< What the window shows of it.
    /// What to know before saving it in any form.
    QString warning;
    /// If set, it runs first, on another thread, and what it posts lets pages() work. It may throw.
    BackgroundWorker::Task prepare;
    std::vector<FigureFormat> formats = formatsOf(View::Gantt); ///< The first is suggested.
    std::vector<OwnFormat> own;
    /// It is worded only when asked for, and so in any language.
    bool isTranslatable = false;

    /// Null for a format that the pages give.
    const OwnFormat* ownFor(FigureFormat format) const;
};

/// Every view that applies to the scene, in the order of viewsOf(). Each takes its options from the chart of
/// its kind among `shown`, which must outlive the choices. Steps are recorded with `options`.
/// Views that do not show the result are drawn from the `edited` instance, if one is given.
std::vector<FigureChoice> figureChoices(const Scene& result, const QString& baseName,
                                        const std::vector<const Chart*>& shown = {},
                                        const SolveOptions& options = {},
                                        const std::shared_ptr<const Instance>& edited = nullptr);

} // namespace rubato::ui
