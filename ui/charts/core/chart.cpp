// State and painting. The mouse and the keys are in chart_input.cpp.
#include "ui/charts/core/chart.h"

#include "ui/base/numbers.h"
#include "ui/base/selection.h"
#include "ui/charts/core/canvas.h"
#include "ui/charts/core/item_colors.h"
#include "ui/charts/core/legend.h"
#include "ui/charts/core/short_names.h"

#include <map>
#include <set>

namespace rubato::ui {
namespace {

constexpr double dimmedOpacity = 0.45;
constexpr double paleness = 0.6;
constexpr double widestMessage = 440;

} // namespace

Chart::Chart(const QString& name, QWidget* parent) : QWidget(parent) {
    setAccessibleName(name);
    setAccessibleDescription(tr("Plus and minus zoom, the arrow keys pan, and F shows everything."));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

Chart::~Chart() = default;

void Chart::setScene(Scene scene) {
    // Caches point into the old scene until sceneChanged() has run.
    const Scene old = std::exchange(scene_, std::move(scene));
    sharedPeaks_ = {};
    colors_.reset();
    shortJobNames_.clear();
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
    if (const auto* selection = qobject_cast<Selection*>(selection_))
        for (const Item& item : selection->items())
            selected_.emplace_back(item.part, item.index, item.operation);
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
    redraw();
    emit viewChanged();
}

void Chart::zoom(QPointF anchor, double inWidth, double inHeight) {
    zoomView(anchor, inWidth, inHeight);
    redraw();
    emit viewChanged();
}

void Chart::pan(QPointF distance) {
    panView(distance);
    redraw();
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

const ItemColors& Chart::colors() const {
    if (!colors_)
        colors_ = std::make_unique<ItemColors>(*scene_.instance, theme_.isGrey);
    return *colors_;
}

QColor Chart::colorOf(int index) const {
    return colors().of(index, theme_);
}

QColor Chart::fillOf(int index, const std::vector<int>& emphasis) const {
    const bool stands = emphasis.empty() || std::ranges::binary_search(emphasis, index);
    return stands ? colorOf(index) : mixed(colorOf(index), theme_.surface, paleness);
}

QStringList Chart::namesOfJob(int job) const {
    const QString name = displayName(scene_.instance->jobs[job].id);
    if (!isFigure_)
        return {name};
    if (shortJobNames_.isEmpty()) {
        for (const Job& each : scene_.instance->jobs)
            shortJobNames_ << displayName(each.id);
        shortJobNames_ = withoutCommonEnds(shortJobNames_);
    }
    return {name, shortJobNames_[job], QString(shortJobNames_[job]).remove(u'…')};
}

std::vector<LegendEntry> Chart::jobLegend(const std::function<bool(int)>& isShown) const {
    std::vector<LegendEntry> entries;
    std::vector<LegendEntry> groups;
    const auto add = [](std::vector<LegendEntry>& list, const LegendEntry& entry) {
        if (list.size() <= Theme::distinctJobColors && std::ranges::find(list, entry) == list.end())
            list.push_back(entry);
    };
    // A job whose own colour is not that of its whole group stands for itself.
    std::map<std::string_view, std::optional<QColor>> groupColors;
    for (int index = 0; const Job& job : scene_.instance->jobs) {
        const QColor color = colorOf(index++);
        if (auto& shared = groupColors.try_emplace(job.group, color).first->second; shared != color)
            shared.reset();
    }
    bool repeats = false;
    std::set<std::string_view> otherGroups;
    QColor otherColor;
    for (int index = -1; const Job& job : scene_.instance->jobs) {
        if (!isShown(++index))
            continue;
        if (colors().isOfOtherGroup(index)) {
            otherGroups.insert(job.group);
            otherColor = colorOf(index);
            continue;
        }
        const bool isOfGroup = !job.group.empty() && (job.color.empty() || groupColors[job.group]);
        const LegendEntry entry{displayName(isOfGroup ? job.group : job.id), colorOf(index)};
        add(entries, entry);
        repeats = repeats || colors().repeats(index);
        if (isOfGroup)
            add(groups, entry);
    }
    if (entries.size() > Theme::distinctJobColors) {
        entries = groups.size() > Theme::distinctJobColors ? std::vector<LegendEntry>() : groups;
        if (!entries.empty())
            entries.push_back({repeats ? tr("Some colours serve several groups or jobs.")
                                       : tr("Other jobs are not listed.")});
        else if (repeats)
            entries.push_back({theme_.isGrey ? tr("Patterns tell jobs apart, and repeat.")
                                             : tr("Colours tell jobs apart, and repeat.")});
    }
    if (!otherGroups.empty())
        entries.push_back({tr("Other groups: %L1").arg(otherGroups.size()), otherColor});
    return entries;
}

void Chart::click(QPointF position, Qt::KeyboardModifiers modifiers) {
    auto* selection = qobject_cast<Selection*>(selection_);
    if (!selection)
        return;
    const Hit hit = hitTest(position);
    const Item item = itemAt(hit.place);
    const bool adds = modifiers.testAnyFlags(Qt::ControlModifier | Qt::ShiftModifier);
    if (hit && adds)
        selection->toggle(item);
    else if (hit)
        selection->select(item);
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
    redraw();
    emit viewChanged();
}

} // namespace rubato::ui
