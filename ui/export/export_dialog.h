// Previews a figure, and saves or copies it.
#pragma once

#include "engine/model/options.h"
#include "ui/document/background_worker.h"
#include "ui/export/layout/figure.h"
#include "ui/export/layout/figure_style.h"

#include <QDialog>

#include <functional>
#include <optional>

class QComboBox;
class QLabel;

namespace rubato::ui {

class FigurePreview;
class StyleForm;
struct Scene;

struct FigureChoice {
    QString title;    ///< In the list of figures.
    QString fileName; ///< Suggested, without an extension.
    /// Called when chosen. Several pages can be saved only as one PDF.
    std::function<std::vector<Figure>()> pages;
    /// What to know before saving it as CSV, if anything.
    std::function<QString()> csvNote;
    Excerpt seen; ///< What the window shows of it.
    /// What to know before saving it in any form.
    QString warning;
    /// If set, it runs once on another thread, and what it posts lets pages() work. It may throw.
    BackgroundWorker::Task prepare;
};

/// Every view that applies to the scene, in the order of viewsOf(). Each takes its options from the chart of
/// its kind among `shown`, which must outlive the choices. Steps are recorded with `options`.
std::vector<FigureChoice> figureChoices(const Scene& scene, const QString& baseName,
                                        const std::vector<const Chart*>& shown = {},
                                        const SolveOptions& options = {});

class ExportDialog : public QDialog {
    Q_OBJECT

public:
    explicit ExportDialog(std::vector<FigureChoice> choices, int current = 0, QWidget* parent = nullptr);

    FigureStyle figureStyle() const;
    /// What Save does once it has a path. A failure shows in the dialog, which stays open.
    bool saveTo(const QString& path);

signals:
    void saved(const QString& path);

private:
    QLayout* makeForm();
    QLayout* makeButtons();
    void choose();
    void takeFigures();
    void showNoFigure(const QString& why);
    void refresh();
    void askAndSave();
    void copy();

    std::vector<FigureChoice> choices_;
    std::vector<Figure> figures_;
    std::optional<QString> csvNote_; ///< Kept, since finding it takes a whole import.
    QComboBox* figure_;
    QComboBox* format_;
    StyleForm* style_ = nullptr;
    QLabel* warning_;
    FigurePreview* preview_;
    QLabel* printSize_;
    QLabel* status_;
    QList<QWidget*> needFigures_;
    BackgroundWorker worker_;
};

} // namespace rubato::ui
