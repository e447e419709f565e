#include "ui/teaching/pages/power_page.h"

#include "ui/base/laws.h"
#include "ui/base/terms.h"
#include "ui/charts/power/power_chart.h"
#include "ui/charts/timeline/speed_chart.h"
#include "ui/document/workspace.h"
#include "ui/editors/drawing/power_surface.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/parts.h"

#include <QAction>
#include <QPushButton>

namespace rubato::ui {

PowerPage::PowerPage(Workspace& workspace, QWidget* parent)
    : TeachingPage(workspace, parent),
      clusters_(addChooser(tr("Processors"), tr("Show all curves, or one on axes of its own"))),
      add_(new QPushButton(this)), help_(paragraph({}, "muted")), power_(new PowerChart(this)),
      surface_(new PowerSurface(workspace.document(), *power_)), speeds_(new SpeedChart(this)) {
    setObjectName("power");
    setWindowTitle(tr("Power"));
    setStatusTip(tr("What each processor draws at each speed, and how long it runs there"));
    add_->setToolTip(tr("On the curve of the selected processor, or else on the first (N)"));
    addTo(controls(), {add_, {help_, 1}});
    body().addLayout(inRow({{power_, 1}, {speeds_, 1}}), 1);

    Document& document = workspace.document();
    connect(add_, &QPushButton::clicked, surface_->addAction(), &QAction::trigger);
    connect(clusters_, &QComboBox::currentIndexChanged, this,
            [this] { showCluster(clusters_->currentData().toInt()); });
    // The chart is an editor, so it follows the document also without Live.
    connect(&document, &Document::changed, surface_, &PowerSurface::showDocument);
    connect(&document, &Document::changed, this, &PowerPage::invalidate);
    connect(&document, &Document::replaced, this, [this] {
        showCluster(-1);
        speeds_->fit();
    });
    connect(&document, &Document::revealed, this, [this](const Place& place) {
        if (place.key == "levels")
            showCluster(place.index);
    });
    connect(&workspace, &Workspace::statusChanged, this, &PowerPage::invalidate);
    connect(&workspace, &Workspace::sceneChanged, this, &PowerPage::invalidate);
    surface_->showDocument();
}

void PowerPage::showCluster(int processor) {
    power_->setProcessor(processor);
    power_->fit();
    invalidate();
}

QString PowerPage::objection() const {
    const Document& document = workspace().document();
    if (document.instance().kind == Kind::Network)
        return tr("A network has no processors. Hover over an edge to see its law.");
    if (const Problems& problems = document.problems(); !problems.faults.empty() && !problems.impossible)
        return asSentence(problems.faults.front().text());
    return power_->message();
}

void PowerPage::offerClusters() {
    const Instance& instance = workspace().document().instance();
    const QSignalBlocker quiet(clusters_);
    QStringList names(tr("All processors"));
    const std::vector<std::vector<int>> clusters = clustersOf(instance);
    int current = 0;
    for (const std::vector<int>& cluster : clusters) {
        if (std::ranges::binary_search(cluster, power_->processor()))
            current = sizeOf(names);
        names << shortened(nameOfCluster(instance, cluster), 24);
    }
    // Entries change in place, since the list may be open while a solve goes on.
    while (clusters_->count() > names.size())
        clusters_->removeItem(clusters_->count() - 1);
    for (int entry = 0; entry < names.size(); ++entry) {
        if (entry == clusters_->count())
            clusters_->addItem({});
        clusters_->setItemText(entry, names[entry]);
        clusters_->setItemData(entry, entry == 0 ? -1 : clusters[entry - 1].front());
    }
    clusters_->setCurrentIndex(current);
    clusters_->setVisible(clusters.size() > 1);
}

void PowerPage::refresh() {
    const Scene& scene = workspace().scene();
    offerClusters();
    const bool canDrag = hasLevels(workspace().document().instance());
    add_->setText(canDrag ? surface_->addAction()->iconText() : tr("Turn into Levels"));
    help_->setText(canDrag ? tr("Drag a level, or click it to type its numbers.") : QString());
    setExplanation(objection());
    power_->setSolved(workspace().failure() ? Scene() : scene);
    if (speeds_->scene() != scene)
        speeds_->setScene(scene);
    speeds_->setDimmed(workspace().isStale() && (workspace().failure() || !workspace().isLive()));
    if (!workspace().document().inGesture())
        speeds_->timeView().setGutter(
            qRound(std::min(speeds_->naturalGutter(), width() * 3 / 10) / workspace().theme().scale));
}

std::vector<FigureChoice> PowerPage::ownFigures() const {
    Figure figure(*power_);
    figure.addRow({speeds_});
    return {onlyFigure(tr("Power and speeds"), "power-and-speeds", figure)};
}

} // namespace rubato::ui
