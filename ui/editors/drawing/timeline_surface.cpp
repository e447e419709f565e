// What the mouse does where. Drags are in timeline_tools.cpp, keys in timeline_surface_keys.cpp.
#include "ui/editors/drawing/timeline_surface.h"

#include "engine/model/tasks.h"
#include "ui/base/numbers.h"
#include "ui/charts/timeline/instance_chart.h"
#include "ui/document/edits/edit_lists.h"

#include <QPainter>

namespace rubato::ui {
namespace {

constexpr double appendHandleSize = 14;

} // namespace

TimelineSurface::TimelineSurface(Document& document, InstanceChart& chart)
    : DrawingSurface(document, chart), chart_(chart) {
    chart.setAccessibleDescription(
        tr("N adds a job. Up and Down select one, Left and Right move it; with Shift they "
           "set its deadline and work, with Ctrl its release."));
    addCommands();
    connect(&document, &Document::replaced, this, [this] { processor_ = -1; });
}

void TimelineSurface::showDocument() {
    std::vector<Item> picked;
    if (const Snapshot before = chart_.scene().instance)
        picked = follow({{Part::Processor, processor_}}, *before, instance());
    DrawingSurface::showDocument();
    pickProcessor(picked.empty() ? -1 : picked.front().index);
}

void TimelineSurface::pickProcessor(int processor) {
    // On the only processor, a job's own values are the ones to edit.
    const int count = countOf(instance(), Part::Processor);
    processor_ = processor < count && count > 1 ? processor : -1;
    chart_.setProcessor(processor_);
    if (processor_ < 0) {
        chart_.setSpareRow(instance().jobs.empty()
                               ? tr("Drag here, from release to deadline, to draw your first job")
                           : hasTasks(instance()) ? tr("Drag here to draw a task")
                                                  : tr("Drag here to draw a job"));
    } else {
        const QString hint = isShop() ? tr("Drag here to draw a job that starts on %1")
                                      : tr("Drag here to draw a job that runs only on %1");
        chart_.setSpareRow(hint.arg(displayName(instance().processors[processor_].id)));
    }
    enableCommands();
    describeProcessorAction();
    emit processorPicked();
}

int TimelineSurface::jobAt(QPointF position) const {
    const int lane = chart_.laneAt(position.y());
    return exists(instance(), {Part::Job, lane}) ? lane : -1;
}

QRectF TimelineSurface::appendHandle(int job) const {
    const double size = chart_.theme().px(appendHandleSize);
    if (!isShop() || job < 0 || chart_.laneRect(job).height() < size)
        return {};
    return {endOfBlocks(job) + Chart::grabSize * 0.75, chart_.bodyRect(job).center().y() - size / 2, size,
            size};
}

double TimelineSurface::endOfBlocks(int job) const {
    const QRectF blocks = chart_.bodyRect(job);
    return instance().jobs[job].operations.empty() ? blocks.left() : blocks.right();
}

bool TimelineSurface::takes(QPointF position) const {
    const QRectF plot = chart_.plotRect();
    const bool onFrame = position.x() > plot.right() || position.y() > plot.bottom();
    return !onFrame || chart_.hitTest(position) || appendHandle(jobAt(position)).contains(position);
}

TimelineSurface::Grab TimelineSurface::grabAt(const Pointer& pointer, const Hit& hit) const {
    const int job = jobAt(pointer.position);
    if (pointer.position.x() < chart_.plotRect().left() && (!hit || hit.zone == Zone::Label))
        return Grab::Band;
    if (appendHandle(job).adjusted(-2, -2, 2, 2).contains(pointer.position))
        return Grab::Append;
    if (hit && !isForbidden(instance(), hit.place.index, processor_))
        return hit.zone == Zone::Body && hit.place.operation >= 0 ? Grab::Block : Grab::Handle;
    if (selecting_ || pointer.extendsSelection())
        return Grab::Band;
    return job >= 0 && processor_ >= 0 && !isShop() ? Grab::WindowOnProcessor : Grab::NewJob;
}

Qt::CursorShape TimelineSurface::cursorAt(const Pointer& pointer, const Hit& hit) const {
    switch (grabAt(pointer, hit)) {
    case Grab::Band:
        return Qt::ArrowCursor;
    case Grab::Append:
        return Qt::PointingHandCursor;
    case Grab::NewJob:
    case Grab::WindowOnProcessor:
        return Qt::CrossCursor;
    default:
        break;
    }
    if (hit.zone == Zone::Body)
        return Qt::OpenHandCursor;
    return hit.zone == Zone::Work && !isShop() ? Qt::SizeVerCursor : Qt::SizeHorCursor;
}

void TimelineSurface::click(const Pointer& pointer, const Hit& hit) {
    if (grabAt(pointer, hit) == Grab::Append)
        appendTo(jobAt(pointer.position));
    else
        DrawingSurface::click(pointer, hit);
}

void TimelineSurface::doubleClick(const Pointer& pointer, const Hit& hit) {
    const Grab grab = grabAt(pointer, hit);
    if (hit.zone == Zone::Label)
        editInPlaceAt(itemOf(hit), "id");
    else if (grab == Grab::NewJob)
        addJobAt(pointer.position);
    else if (grab == Grab::Append || (isShop() && hit && hit.place.operation < 0))
        appendTo(jobAt(pointer.position));
    else if (hit.zone == Zone::Period)
        editInPlaceAt(itemOf(hit), "period");
    else if (hit && (isShop() || processor_ < 0))
        editInPlaceAt(itemOf(hit), "work");
}

void TimelineSurface::bringIntoView(const Item& item) {
    if (item.part != Part::Job)
        return;
    // After a long way, the neighbours on both sides help to find one's bearings.
    const QRectF plot = chart_.plotRect();
    if (const double way = plot.center().y() - chart_.laneRect(item.index).center().y();
        std::abs(way) > plot.height())
        chart_.pan({0, way});
    // After the last job comes the row to draw the next one in.
    if (item.index == countOf(instance(), Part::Job) - 1)
        chart_.revealLane(item.index + 1);
    chart_.revealLane(item.index);
    const Timing timing = timingOf(instance(), {Part::Job, item.index}, processor_);
    const Range shown = chart_.timeView().range();
    if (std::max(timing.release, timing.deadline) < shown.from ||
        std::min(timing.release, timing.deadline) > shown.to)
        chart_.timeView().setRange(shown.shifted(timing.release - shown.from - shown.length() / 4));
}

void TimelineSurface::makeLegible(const Item& item) {
    if (item.part != Part::Job)
        return;
    const double roomForName = chart_.theme().px(22);
    if (const QRectF lane = chart_.laneRect(item.index); lane.height() < roomForName / 2)
        chart_.zoom(lane.center(), 1, roomForName / lane.height());
    const Timing timing = timingOf(instance(), {Part::Job, item.index}, processor_);
    const Range window{timing.release, timing.deadline};
    const double share = window.length() / chart_.timeView().range().length();
    if (share > 1 || share * chart_.plotRect().width() < Chart::grabSize)
        chart_.timeView().setRange(window.padded(1));
}

void TimelineSurface::paintHandles(QPainter& painter, std::optional<QPointF> hover) const {
    painter.setClipRect(chart_.plotRect().adjusted(-2, -2, chart_.width(), 0));
    paintAppendHandles(painter, hover);
    const Hit hit = hover ? chart_.hitTest(*hover) : Hit{};
    if (!hit || hit.zone == Zone::Body || grabAt({*hover, {}}, hit) != Grab::Handle)
        return;
    const int job = hit.place.index;
    const int operation = hit.place.operation;
    const QRectF window = operation < 0 ? chart_.windowRect(job) : chart_.operationWindowRect(job, operation);
    const QRectF body = operation < 0 ? chart_.bodyRect(job) : chart_.operationRect(job, operation);
    painter.setPen(QPen(chart_.theme().accent, 3, Qt::SolidLine, Qt::RoundCap));
    if (hit.zone == Zone::Release)
        painter.drawLine(window.topLeft(), window.bottomLeft());
    else if (hit.zone == Zone::Deadline)
        painter.drawLine(window.topRight(), window.bottomRight());
    else if (const QRectF mark = chart_.periodRect(job); hit.zone == Zone::Period)
        painter.drawPolygon(QPolygonF({mark.topLeft(), mark.topRight(), {mark.center().x(), mark.bottom()}}));
    else
        painter.drawLine(body.topRight(), operation < 0 ? body.topLeft() : body.bottomRight());
}

void TimelineSurface::paintAppendHandles(QPainter& painter, std::optional<QPointF> hover) const {
    const Theme& theme = chart_.theme();
    const QRectF plot = chart_.plotRect();
    const int last = std::min(countOf(instance(), Part::Job) - 1, chart_.laneAt(plot.bottom()));
    for (int job = std::max(0, chart_.laneAt(plot.top())); job <= last; ++job) {
        const QRectF handle = appendHandle(job);
        if (handle.isEmpty())
            return;
        const bool hovered = hover && handle.adjusted(-2, -2, 2, 2).contains(*hover);
        painter.setPen(hovered ? theme.accent : theme.border);
        painter.setBrush(hovered ? theme.accent : theme.surface);
        painter.drawEllipse(handle);
        painter.setPen(QPen(hovered ? theme.onAccent : theme.mutedText, 1.3));
        const double arm = handle.width() / 4;
        painter.drawLine(handle.center() - QPointF(arm, 0), handle.center() + QPointF(arm, 0));
        painter.drawLine(handle.center() - QPointF(0, arm), handle.center() + QPointF(0, arm));
    }
}

} // namespace rubato::ui
