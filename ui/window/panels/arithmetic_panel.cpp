#include "ui/window/panels/arithmetic_panel.h"

#include "ui/arithmetic/selected_energy.h"
#include "ui/document/edits/edit_lists.h"
#include "ui/document/workspace.h"
#include "ui/widgets/notation_label.h"
#include "ui/widgets/parts.h"
#include "ui/window/session/appearance.h"

namespace rubato::ui {
namespace {

constexpr int longestArithmeticTitle = 80;

/// The selection counts into the document, which may be ahead of the scene.
bool isSameItem(const Instance& solved, const Instance& edited, const Item& item) {
    return item.part != Part::Whole && item.part != Part::Node && exists(solved, item) &&
           exists(edited, item) && idOf(solved, item.part, item.index) == idOf(edited, item.part, item.index);
}

} // namespace

ArithmeticPanel::ArithmeticPanel(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), title_(paragraph({}, "strong")), steps_(new NotationLabel) {
    setAccessibleName(tr("Arithmetic"));
    steps_->setObjectName("arithmetic");
    const QMargins margins(pageMargin, controlGap, pageMargin, controlGap);
    tightColumn(this, {frame("rule"), inColumn({title_, steps_}, 2, margins)});
    keepThemed(steps_, workspace);
    connect(&workspace, &Workspace::sceneChanged, this, &ArithmeticPanel::refresh);
    connect(&workspace.selection(), &Selection::changed, this, &ArithmeticPanel::refresh);
    connect(&workspace, &Workspace::statusChanged, this,
            [this] { setEnabled(scene_ || !workspace_.isStale() || workspace_.document().inGesture()); });
    refresh();
}

void ArithmeticPanel::setCompact(bool compact) {
    if (std::exchange(compact_, compact) != compact)
        refresh();
}

void ArithmeticPanel::setScene(std::optional<NamedScene> scene) {
    scene_ = std::move(scene);
    refresh();
}

void ArithmeticPanel::refresh() {
    const Scene& scene = scene_ ? scene_->scene : workspace_.scene();
    std::vector<Item> items = workspace_.selection().items();
    std::erase_if(items, [&](const Item& item) {
        return !scene.hasAnswer() || !isSameItem(*scene.source(), workspace_.document().instance(), item);
    });
    const WorkedEnergy worked = workOut(scene, items, workspace_.selection().piece());
    const QString whose =
        scene_ && !scene_->name.isEmpty() ? scene_->name + QStringLiteral(" · ") : QString();
    title_->setText(whose + shortened(worked.title, longestArithmeticTitle));
    const bool isSchedule = scene.instance && scene.instance->kind != Kind::Network && !scene.isPartitioned();
    steps_->setText(!compact_    ? worked.steps
                    : isSchedule ? tr("time · power: %1").arg(worked.line)
                                 : worked.line);
    setHidden(worked.title.isEmpty());
}

} // namespace rubato::ui
