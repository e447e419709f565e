// The gestures on jobs and job shops.
#include "ui/editors/drawing/timeline_surface.h"

#include "ui/charts/timeline/instance_chart.h"
#include "ui/document/edits/edit_items.h"
#include "ui/widgets/number_field.h"

#include <QCoreApplication>
#include <QPainter>

#include <algorithm>
#include <cmath>

namespace rubato::ui {
namespace {

Handle handleOf(Zone zone) {
    switch (zone) {
    case Zone::Release:
        return Handle::Release;
    case Zone::Deadline:
        return Handle::Deadline;
    case Zone::Work:
        return Handle::Work;
    case Zone::Period:
        return Handle::Period;
    default:
        return Handle::Window;
    }
}

class TimelineTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(rubato::ui::TimelineTool)

public:
    TimelineTool(const TimelineSurface& surface, const QString& label)
        : Tool(label), surface_(surface), time_(chart().timeScale()), view_(&chart().timeView()),
          wasFitted_(view_->isFitted()) {}

    ~TimelineTool() override {
        if (view_ && wasFitted_ && !view_->isFitted())
            view_->fit();
    }

    /// Lines up the drawing, to see the times against other jobs and the schedule below.
    void paint(QPainter& painter) const override {
        const QRectF plot = chart().plotRect();
        painter.setClipRect(plot);
        painter.setPen(QPen(chart().theme().accent, 1, Qt::DashLine));
        for (const double time : guides_) {
            const double x =
                std::floor(std::clamp(chart().timeScale().toPixel(time), 0.0, plot.right() + 2)) + 0.5;
            painter.drawLine(QPointF(x, plot.top()), QPointF(x, plot.bottom()));
        }
    }

protected:
    const InstanceChart& chart() const { return surface_.chart(); }
    Document& document() const { return surface_.document(); }

    void report(Handle handle, const Timing& timing, double period = 0) {
        const QString release = editableNumber(timing.release);
        const QString deadline = editableNumber(timing.deadline);
        const std::pair<QString, std::vector<double>> reports[] = {
            {tr("%1 to %2").arg(release, deadline), {timing.release, timing.deadline}},
            {tr("Release %1").arg(release), {timing.release}},
            {tr("Deadline %1").arg(deadline), {timing.deadline}},
            {tr("Work %1").arg(editableNumber(timing.work)), {}},
            {tr("Period %1").arg(editableNumber(period)), {timing.release + period}}};
        std::tie(readout_, guides_) = reports[static_cast<int>(handle)];
    }

    /// A view that showed everything zooms out to keep what is dragged past its edge in sight.
    void keepGuidesInView() {
        const double margin = Chart::grabSize * time_.valuePerPixel();
        Range wanted = time_.values;
        for (const double time : guides_)
            if (!time_.values.contains(time))
                wanted = wanted.united({time - margin, time + margin});
        if (wasFitted_ && wanted != view_->range())
            view_->setRange(wanted);
    }

    const TimelineSurface& surface_;
    Scale time_; ///< As it was at the start, so that the zoom does not feed back into the drag.

private:
    QPointer<TimeView> view_;
    bool wasFitted_;
    std::vector<double> guides_;
};

/// Draws a new job, or with a `job` of 0 or more that job's window on the picked processor.
class DrawWindow : public TimelineTool {
public:
    DrawWindow(const TimelineSurface& surface, const Pointer& start, int job)
        : TimelineTool(surface, job < 0 ? TimelineTool::tr("Draw Job") : TimelineTool::tr("Draw Window")),
          start_(start.position), job_(job) {}

    void drag(const Pointer& pointer) override {
        const double step = pointer.gridStep(time_.valuePerPixel());
        const double from = snapTo(time_.toValue(start_.x()), step);
        const double to = snapTo(time_.toValue(pointer.position.x()), step);
        window_ = {std::min(from, to), std::max(from, to)};
        report(Handle::Window, {window_.from, window_.to, 0});
        keepGuidesInView();
        if (from == to)
            document().preview([](Instance&) {});
        else
            document().previewAndSelect([this](Instance& instance) { return std::vector{draw(instance)}; });
    }

    /// A new job takes the last row, wherever it is drawn, so its outline stays under the mouse too.
    void paint(QPainter& painter) const override {
        TimelineTool::paint(painter);
        const int lane = chart().laneAt(start_.y());
        if (job_ >= 0 || lane == std::ssize(document().instance().jobs) - 1)
            return;
        QRectF outline = chart().windowRect(lane);
        outline.setLeft(chart().timeScale().toPixel(window_.from));
        outline.setRight(chart().timeScale().toPixel(window_.to));
        painter.fillRect(outline, withAlpha(chart().theme().accent, 0.15));
    }

private:
    Item draw(Instance& instance) const {
        const int processor = surface_.processor();
        if (job_ < 0) {
            const double work = surface_.workForWindow(tidySum(window_.to, -window_.from));
            return addJob(instance, window_.from, window_.to, work, processor);
        }
        const Item item{Part::Job, job_};
        changeOverride(instance.jobs[job_], instance.processors[processor].id,
                       [](Override& own) { own.forbidden = false; });
        setTiming(instance, item, processor,
                  {window_.from, window_.to, timingOf(instance, item, processor).work});
        return item;
    }

    QPointF start_;
    int job_;
    Range window_;
};

/// Drags a handle of one item, and the other selected ones by as much.
class Adjust : public TimelineTool {
public:
    Adjust(const TimelineSurface& surface, const Pointer& start, const Item& item, Handle handle)
        : TimelineTool(surface, TimelineSurface::labelOf(handle)), start_(start.position), item_(item),
          handle_(handle), items_(document().selection().items()),
          before_(timingOf(document().instance(), item, surface.processor())),
          period_(document().instance().jobs[item.index].period.value_or(0)),
          workPerPixel_(surface.workPerPixel(item)) {}

    void drag(const Pointer& pointer) override {
        const double step = pointer.gridStep(time_.valuePerPixel());
        const Adjustment adjustment{handle_, change(pointer), step, surface_.processor()};
        document().preview([&](Instance& instance) {
            adjust(instance, items_, adjustment);
            report(handle_, timingOf(instance, item_, surface_.processor()),
                   instance.jobs[item_.index].period.value_or(0));
        });
        keepGuidesInView();
    }

private:
    /// Follows the distance dragged, not the position, so that nothing jumps when it is grabbed.
    double change(const Pointer& pointer) const {
        const QPointF moved = pointer.position - start_;
        const auto snapped = [](double value, double distance, double step) {
            return distance == 0 ? 0 : tidySum(snapTo(value + distance, step), -value);
        };
        if (handle_ == Handle::Work) {
            const double pixels = item_.operation >= 0 ? moved.x() : -moved.y();
            return snapped(before_.work, pixels * workPerPixel_, surface_.workStep(pointer, item_));
        }
        if (handle_ == Handle::Period) { // The repetition that was grabbed follows the mouse.
            const double repetition =
                std::max(1.0, std::floor((time_.toValue(start_.x()) - before_.release) / period_));
            return snapped(period_, moved.x() * time_.valuePerPixel() / repetition,
                           pointer.gridStep(time_.valuePerPixel() / repetition));
        }
        return snapped(handle_ == Handle::Deadline ? before_.deadline : before_.release,
                       moved.x() * time_.valuePerPixel(), pointer.gridStep(time_.valuePerPixel()));
    }

    QPointF start_;
    Item item_;
    Handle handle_;
    std::vector<Item> items_;
    Timing before_;
    double period_;
    double workPerPixel_;
};

class Reorder : public TimelineTool {
public:
    Reorder(const TimelineSurface& surface, const Pointer& start, const Item& operation)
        : TimelineTool(surface, TimelineTool::tr("Reorder Operations")), operation_(operation),
          block_(chart().operationRect(operation.index, operation.operation)),
          grip_(start.position.x() - block_.left()) {
        // Measured once: the blocks move with each preview, and would otherwise flicker between two orders.
        const int count = static_cast<int>(document().instance().jobs[operation.index].operations.size());
        for (int other = 0; other < count; ++other)
            if (other != operation.operation)
                middles_.push_back(chart().operationRect(operation.index, other).center().x());
    }

    void drag(const Pointer& pointer) override {
        block_.moveLeft(pointer.position.x() - grip_);
        // It passes a neighbour when its leading edge passes that one's middle.
        int position = 0;
        for (int other = 0; other < std::ssize(middles_); ++other)
            position += middles_[other] < (other < operation_.operation ? block_.left() : block_.right());
        readout_ = TimelineTool::tr("Step %1 of %2").arg(position + 1).arg(middles_.size() + 1);
        document().previewAndSelect(
            [&](Instance& instance) { return std::vector{moveOperation(instance, operation_, position)}; });
    }

    void paint(QPainter& painter) const override {
        painter.setClipRect(chart().plotRect());
        painter.setPen(QPen(chart().theme().accent, 1.5));
        painter.setBrush(withAlpha(chart().theme().surface, 0.4));
        painter.drawRoundedRect(block_, 3, 3);
    }

private:
    Item operation_;
    QRectF block_;
    double grip_;
    std::vector<double> middles_;
};

/// Pulls a new operation out of the end of a job.
class Append : public TimelineTool {
public:
    Append(const TimelineSurface& surface, int job)
        : TimelineTool(surface, TimelineTool::tr("Add Operation")), job_(job),
          left_(surface.endOfBlocks(job)) {}

    void drag(const Pointer& pointer) override {
        const Item job{Part::Job, job_};
        const double wanted = (pointer.position.x() - left_) * surface_.workPerPixel(job);
        const double work = std::max(0.0, snapTo(wanted, surface_.workStep(pointer, job)));
        report(Handle::Work, {0, 0, work});
        document().previewAndSelect([&](Instance& instance) {
            return std::vector{work > 0 ? addOperation(instance, job_, work, surface_.processor()) : job};
        });
    }

private:
    int job_;
    double left_;
};

} // namespace

double TimelineSurface::workPerPixel(const Item& item) const {
    if (isShop())
        return chart_.workPerPixel(item.index, item.operation);
    return chart_.workAtHeight(item.index, chart_.windowRect(item.index).bottom() - 1);
}

double TimelineSurface::workForWindow(double length) const {
    const double speed = chart_.referenceSpeed();
    const double work = isShop() ? speed * length / 5 : speed * length / 2;
    return snapTo(work, roundStep(work / 10));
}

double TimelineSurface::workStep(const Pointer& pointer, const Item& item) const {
    constexpr double pixelsInHeight = 1.5; // A row is low.
    return isShop() ? pointer.gridStep(workPerPixel(item))
                    : pointer.gridStep(workPerPixel(item), pixelsInHeight);
}

double TimelineSurface::timeStep(const Pointer& pointer) const {
    return pointer.gridStep(chart_.timeScale().valuePerPixel());
}

QString TimelineSurface::labelOf(Handle handle) {
    const QString labels[] = {TimelineTool::tr("Move"), TimelineTool::tr("Change Release"),
                              TimelineTool::tr("Change Deadline"), TimelineTool::tr("Change Work"),
                              TimelineTool::tr("Change Period")};
    return labels[static_cast<int>(handle)];
}

std::unique_ptr<Tool> TimelineSurface::toolAt(const Pointer& start, const Hit& hit) {
    const int job = jobAt(start.position);
    switch (grabAt(start, hit)) {
    case Grab::NewJob:
        return std::make_unique<DrawWindow>(*this, start, -1);
    case Grab::WindowOnProcessor:
        return std::make_unique<DrawWindow>(*this, start, job);
    case Grab::Append:
        return std::make_unique<Append>(*this, job);
    case Grab::Block:
        return std::make_unique<Reorder>(*this, start, itemOf(hit));
    case Grab::Handle:
        return std::make_unique<Adjust>(*this, start, itemOf(hit), handleOf(hit.zone));
    case Grab::Band:
        break;
    }
    return nullptr;
}

} // namespace rubato::ui
