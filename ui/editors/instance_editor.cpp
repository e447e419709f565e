#include "ui/editors/instance_editor.h"

#include "ui/charts/network/network_chart.h"
#include "ui/charts/timeline/instance_chart.h"
#include "ui/editors/chip_menu.h"
#include "ui/editors/drawing/network_surface.h"
#include "ui/editors/drawing/timeline_surface.h"
#include "ui/editors/processor_strip.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/strip_button.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QStackedLayout>

namespace rubato::ui {
namespace {

constexpr int groupSpacing = 14;

/// Gives way to the buttons, with an ellipsis.
class Hint : public QLabel {
public:
    explicit Hint(QWidget* parent) : QLabel(parent) {
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    }

protected:
    void paintEvent(QPaintEvent*) override {
        QPainter(this).drawText(rect(), Qt::AlignVCenter,
                                fontMetrics().elidedText(text(), Qt::ElideRight, width()));
    }
};

QHBoxLayout* makeRow(QWidget* strip) {
    auto* row = new QHBoxLayout(strip);
    row->setContentsMargins(10, 6, 10, 2);
    row->setSpacing(2);
    return row;
}

/// One of a row's tools, of which one is on at a time.
StripButton* addTool(QHBoxLayout* row, const char* name, const QString& text, const QString& tip,
                     const std::function<void()>& choose) {
    auto* button = new StripButton(text, tip, row->parentWidget());
    button->setObjectName(name);
    button->setCheckable(true);
    button->setAutoExclusive(true);
    QObject::connect(button, &StripButton::toggled, button, [choose](bool on) {
        if (on)
            choose();
    });
    button->setChecked(row->isEmpty());
    row->addWidget(button);
    return button;
}

StripButton* addButton(QHBoxLayout* row, QAction* action) {
    auto* button = new StripButton({}, {}, row->parentWidget());
    button->setOutlined(true);
    const auto follow = [button, action] {
        button->setText(action->iconText());
        button->setToolTip(action->toolTip());
        button->setEnabled(action->isEnabled());
    };
    follow();
    QObject::connect(action, &QAction::changed, button, follow);
    QObject::connect(button, &StripButton::clicked, action, &QAction::trigger);
    row->addSpacing(2);
    row->addWidget(button);
    return button;
}

} // namespace

InstanceEditor::InstanceEditor(Document& document, TimeView& timeView, QWidget* parent)
    : QWidget(parent), document_(document), timelineChart_(new InstanceChart),
      networkChart_(new NetworkChart), timeline_(new TimelineSurface(document, *timelineChart_)),
      network_(new NetworkSurface(document, *networkChart_)), pages_(new QStackedLayout(this)) {
    setAccessibleName(tr("Instance"));
    timeView.setLeader(timelineChart_);
    timelineChart_->setTimeView(&timeView);
    for (const auto& [strip, drawing] : {std::pair<QWidget*, QWidget*>{makeTimelineStrip(), timelineChart_},
                                         {makeNetworkStrip(), networkChart_}}) {
        auto* page = new QWidget;
        QBoxLayout* column = tightColumn(page);
        column->addWidget(strip);
        column->addWidget(drawing, 1);
        pages_->addWidget(page);
        strips_.push_back(strip);
    }
    connect(timeline_, &DrawingSurface::message, this, &InstanceEditor::message);
    connect(network_, &DrawingSurface::message, this, &InstanceEditor::message);
    connect(&document, &Document::changed, this, &InstanceEditor::showDocument);
    connect(&document, &Document::replaced, this, [this] {
        showDocument();
        networkChart_->fit();
        timelineChart_->timeView().fit();
        timelineChart_->forgetScale();
        timelineChart_->revealLane(0);
    });
    showDocument();
    setTheme(Theme::light());
}

QWidget* InstanceEditor::makeTimelineStrip() {
    auto* strip = new QWidget;
    QHBoxLayout* row = makeRow(strip);
    addTool(row, "drawTool", tr("Draw"), tr("Dragging on empty space draws a job; with Shift it selects"),
            [this] { timeline_->setSelecting(false); });
    addTool(row, "selectTool", tr("Select"), tr("Dragging on empty space selects jobs"),
            [this] { timeline_->setSelecting(true); });
    row->addSpacing(groupSpacing);
    chips_ = new ChipMenu(document_, this);
    chips_->menuAction()->setToolTip(tr("Replace the processors by those of a real chip"));
    connect(chips_, &ChipMenu::message, this, &InstanceEditor::message);
    StripButton* chip = addButton(row, chips_->menuAction());
    connect(chip, &StripButton::clicked, this,
            [this, chip] { chips_->popup(chip->mapToGlobal(chip->rect().bottomLeft())); });
    row->addSpacing(2);
    processors_ = new ProcessorStrip(document_, *timeline_, strip);
    row->addWidget(processors_, 1);
    StripButton* apply = addButton(row, timeline_->processorAction());
    connect(timeline_, &TimelineSurface::processorPicked, apply,
            [this, apply] { apply->setVisible(timeline_->processor() >= 0); });
    return strip;
}

QWidget* InstanceEditor::makeNetworkStrip() {
    auto* strip = new QWidget;
    QHBoxLayout* row = makeRow(strip);
    auto* label = new Hint(strip);
    label->setProperty("role", "small");
    const auto offer = [&](const char* name, Part part, const QString& text, const QString& hint) {
        addTool(row, name, text, hint, [this, label, part, hint] {
            network_->setDragged(part);
            label->setText(hint);
            label->setToolTip(hint);
        });
    };
    offer("edgeTool", Part::Edge, tr("Edge"), tr("Drag between nodes to join them; with Shift, to move one"));
    offer("demandTool", Part::Demand, tr("Demand"), tr("Drag from a node to where its traffic should go"));
    offer("moveTool", Part::Node, tr("Move"), tr("Drag a node to move it; with Alt, off the grid"));
    row->addSpacing(groupSpacing);
    row->addWidget(label, 1);
    addButton(row, network_->addNodeAction());
    addButton(row, network_->layOutAction());
    return strip;
}

void InstanceEditor::setTheme(const Theme& theme) {
    timelineChart_->setTheme(theme);
    networkChart_->setTheme(theme);
    StripButton::setThemeWithin(*this, theme);
    processors_->setTheme(theme);
}

void InstanceEditor::setScene(const Scene& scene) {
    if (scene.instance == document_.snapshot() && chart() == timelineChart_)
        timelineChart_->setScene({scene.instance, scene.solution});
}

void InstanceEditor::setToolStripVisible(bool visible) {
    for (QWidget* strip : strips_)
        strip->setVisible(visible);
}

Chart* InstanceEditor::chart() const {
    return document_.instance().kind == Kind::Network ? static_cast<Chart*>(networkChart_) : timelineChart_;
}

void InstanceEditor::showDocument() {
    timeline_->showDocument();
    network_->showDocument();
    pages_->setCurrentWidget(chart()->parentWidget());
    setFocusProxy(chart());
}

} // namespace rubato::ui
