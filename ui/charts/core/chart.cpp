// State and painting. The mouse and the keys are in chart_input.cpp, and colours in chart_items.cpp.
#include "ui/charts/core/chart.h"

#include "engine/base/basics.h"
#include "ui/base/selection.h"
#include "ui/charts/core/canvas.h"
#include "ui/charts/core/item_colors.h"
#include "ui/charts/core/legend.h"

namespace rubato::ui {
namespace {

constexpr double dimmedOpacity = 0.45;
constexpr double widestMessage = 440;

} // namespace

Chart::Chart(const QString& name, QWidget* parent) : QWidget(parent) {
    setAccessibleName(name);
    setAccessibleDescription(tr("Plus and minus zoom, the arrow keys pan, and F shows everything."));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    connect(this, &Chart::viewChanged, this, &Chart::redraw);
}

Chart::~Chart() = default;

void Chart::setScene(Scene scene) {
    // Caches point into the old scene until sceneChanged() has run.
    const Scene old = std::exchange(scene_, std::move(scene));
    sharedPeaks_ = {};
    colors_.reset();
    shortJobNames_.clear();
    if (old.repetitions || scene_.repetitions)
        readSelection();
    sceneChanged();
    redraw();
}

void Chart::setTheme(const Theme& theme) {
    theme_ = theme;
    redraw();
}

void Chart::setSelection(Selection* selection) {
    if (selection_)
        selection_->disconnect(this);
    selection_ = selection;
    if (selection)
        connect(selection, &Selection::changed, this, &Chart::readSelection);
    readSelection();
}

void Chart::readSelection() {
    selected_.clear();
    const auto* selection = qobject_cast<Selection*>(selection_);
    selectedPiece_ = selection ? selection->piece() : std::nullopt;
    if (selection)
        for (const Item& item : selection->items())
            selected_.emplace_back(item.part, item.index, item.operation);
    if (selection && scene_.repetitions) {
        for (int job = sizeOf(scene_.source()->jobs); job < sizeOf(scene_.instance->jobs); ++job)
            if (selection->contains({Part::Job, scene_.originOf(job)}))
                selected_.emplace_back(Part::Job, job, -1);
        std::ranges::sort(selected_);
    }
    redraw();
}

void Chart::setDimmed(bool dimmed) {
    dimmed_ = dimmed;
    update();
}

void Chart::setFaults(const std::vector<Fault>& faults) {
    faulty_.clear();
    for (const Fault& fault : faults)
        faulty_.emplace_back(fault.place.part, fault.place.index, fault.place.operation);
    std::ranges::sort(faulty_);
    redraw();
}

void Chart::setPlaceholder(const QString& text) {
    placeholder_ = text;
    redraw();
}

void Chart::setOverlay(std::function<void(QPainter&)> overlay) {
    overlay_ = std::move(overlay);
    update();
}

void Chart::holdView(bool held) {
    held_ = held;
    redraw();
}

Hit Chart::hitTest(QPointF /*position*/) const {
    return {};
}

std::vector<Place> Chart::itemsIn(const QRectF& /*band*/) const {
    return {};
}

void Chart::fit() {
    fitView();
    emit viewChanged();
}

void Chart::zoom(QPointF anchor, double inWidth, double inHeight) {
    zoomView(anchor, inWidth, inHeight);
    emit viewChanged();
}

void Chart::pan(QPointF distance) {
    panView(distance);
    emit viewChanged();
}

void Chart::equalize(const std::vector<Chart*>& charts) {
    Peaks shared;
    for (const Chart* chart : charts) {
        const Peaks own = chart->ownPeaks();
        shared = {std::max(shared.size, own.size), std::max(shared.energy, own.energy)};
    }
    for (Chart* chart : charts) {
        chart->sharedPeaks_ = shared;
        chart->redraw();
    }
}

Peaks Chart::peaks() const {
    const Peaks own = ownPeaks();
    return {std::max(own.size, sharedPeaks_.size), std::max(own.energy, sharedPeaks_.energy)};
}

std::unique_ptr<Chart> Chart::copyForFigure(bool grey) const {
    std::unique_ptr<Chart> copy = twin();
    copy->isFigure_ = true;
    copy->theme_ = Theme::print(grey);
    copy->setScene(scene_);
    copy->setFaults(scene_.faults());
    copy->sharedPeaks_ = sharedPeaks_;
    return copy;
}

void Chart::drawFigure(Canvas& canvas, QSize size) {
    resize(size);
    drawOrExplain(canvas);
}

int Chart::naturalHeight(int width) const {
    return message().isEmpty() ? width * 2 / 5 : theme_.px(90);
}

std::vector<LegendEntry> Chart::legend() const {
    return {};
}

QSize Chart::sizeHint() const {
    return {theme_.px(480), theme_.px(200)};
}

QSize Chart::minimumSizeHint() const {
    return {200, 70};
}

void Chart::redraw() {
    outdated_ = true;
    update();
}

bool Chart::holds(const std::vector<ItemKey>& sorted, Part part, int index, int operation) {
    const auto found = std::ranges::lower_bound(sorted, ItemKey{part, index, operation});
    return found != sorted.end() &&
           *found == ItemKey{part, index, operation < 0 ? get<2>(*found) : operation};
}

bool Chart::isSelected(Part part, int index, int operation) const {
    return holds(selected_, part, index, operation);
}

bool Chart::isFaulty(Part part, int index, int operation) const {
    return holds(faulty_, part, index, operation);
}

std::vector<int> Chart::selected(Part part) const {
    std::vector<int> indices;
    for (const ItemKey& key : selected_)
        if (get<0>(key) == part && (indices.empty() || indices.back() != get<1>(key)))
            indices.push_back(get<1>(key));
    return indices;
}

std::vector<int> Chart::emphasised(Part part) const {
    if (!scene_.step || scene_.step->focus.empty())
        return selected(part);
    std::vector<int> focus = scene_.step->focus;
    std::ranges::sort(focus);
    return focus;
}

bool Chart::hasEmphasis(Part part) const {
    const auto first = std::ranges::lower_bound(selected_, ItemKey{part, -1, -1});
    return (scene_.step && !scene_.step->focus.empty()) ||
           (first != selected_.end() && get<0>(*first) == part);
}

void Chart::click(QPointF position, Qt::KeyboardModifiers modifiers) {
    auto* selection = qobject_cast<Selection*>(selection_);
    if (!selection)
        return;
    const Hit hit = hitTest(position);
    Item item = itemAt(hit.place);
    if (item.part == Part::Job)
        item.index = scene_.originOf(item.index);
    const bool adds = modifiers.testAnyFlags(Qt::ControlModifier | Qt::ShiftModifier);
    if (hit && adds)
        selection->toggle(item);
    else if (hit)
        selection->select(item, hit.piece);
    else if (!adds)
        selection->clear();
}

void Chart::drawOrExplain(Canvas& canvas) const {
    const QString why = message();
    if (why.isEmpty())
        return draw(canvas);
    const double margin = std::max<double>(theme_.px(16), (width() - theme_.px(widestMessage)) / 2.0);
    canvas.paragraph(QRectF(rect()).adjusted(margin, 0, -margin, 0),
                     placeholder_.isEmpty() ? why : placeholder_, Type::Body, theme_.mutedText,
                     Qt::AlignCenter);
}

void Chart::paintEvent(QPaintEvent* /*event*/) {
    const double ratio = devicePixelRatio();
    const QSize pixels(qCeil(width() * ratio), qCeil(height() * ratio));
    if (picture_.size() != pixels || picture_.devicePixelRatio() != ratio) {
        picture_ = QPixmap(pixels);
        picture_.setDevicePixelRatio(ratio);
        outdated_ = true;
    }
    if (std::exchange(outdated_, false)) {
        picture_.fill(theme_.surface);
        Canvas canvas(&picture_, theme_);
        drawOrExplain(canvas);
    }

    QPainter painter(this);
    painter.drawPixmap(0, 0, picture_);
    if (dimmed_ && message().isEmpty())
        painter.fillRect(rect(), withAlpha(theme_.surface, 1 - dimmedOpacity));
    painter.setRenderHint(QPainter::Antialiasing);
    if (hasFocus() && showsFocus_) {
        painter.setPen(QPen(theme_.accent, 1.5));
        painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), 4, 4);
    }
    if (overlay_)
        overlay_(painter);
}

void Chart::resizeEvent(QResizeEvent* /*event*/) {
    emit viewChanged();
}

} // namespace rubato::ui
