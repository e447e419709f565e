// How InstanceChart lays out, hits and draws a job-shop job: its chain of operations above its times.
#include "ui/charts/timeline/instance_chart.h"

#include "engine/base/basics.h"
#include "ui/base/geometry.h"
#include "ui/base/job_terms.h"
#include "ui/base/numbers.h"
#include "ui/charts/core/canvas.h"

namespace rubato::ui {
namespace {

constexpr double oneLineBlock = 17;
constexpr double twoLineBlock = 23;
constexpr double tallestBlock = 26;
constexpr double timesWithNumbers = 11;
constexpr double roomForAppending = 30;

/// An arrow that fits into the next one's notch, cut to these x.
QPolygonF arrowIn(const QRectF& block, bool isFirst, Range across) {
    const double tip = std::clamp(block.width() / 6 - 3, std::min(block.width() / 12, 2.0),
                                  std::max(2.0, block.height() / 3));
    const double gap = std::min(block.width() / 14, 4.5);
    const double left = block.left() - (isFirst ? 0 : tip / 2);
    const double right = block.right() - tip / 2 - gap;
    QPolygonF corners({{left, block.top()},
                       {right, block.top()},
                       {right + tip, block.center().y()},
                       {right, block.bottom()},
                       {left, block.bottom()},
                       {left + (isFirst ? 0 : tip), block.center().y()},
                       {left, block.top()}});
    for (QPointF& corner : corners)
        corner.setX(std::clamp(corner.x(), across.from, across.to));
    return corners;
}

/// The work is the last to go.
void labelBlock(Canvas& canvas, const QRectF& room, const Operation& operation, const QColor& ink,
                bool wantsTwoLines) {
    const double scale = canvas.theme().scale;
    const QString processor = displayName(operation.processor);
    const QString work = formatNumber(operation.work);
    const auto write = [&](const QRectF& line, const QString& text) {
        canvas.text(line, text, Type::Small, ink, Qt::AlignHCenter);
    };
    const auto fits = [&](const QString& text) { return canvas.widthOf(text) <= room.width(); };
    const double leastName = std::min(canvas.widthOf(processor), 30 * scale);
    const double forName = room.width() - 6 * scale - canvas.widthOf(OperationChains::labelOf({}, work));
    const bool hasTwoLines = room.height() >= (twoLineBlock - 2) * scale && leastName <= room.width();
    if (room.height() < 10 * scale || !fits(work)) {
        canvas.remark([] {
            return InstanceChart::tr("Some have no room for their labels; a wider one has more work.");
        });
    } else if (fits(OperationChains::labelOf(processor, work)) && !(wantsTwoLines && hasTwoLines)) {
        write(room, OperationChains::labelOf(processor, work));
    } else if (hasTwoLines) {
        write(room.translated(0, -5.3 * scale), processor);
        write(room.translated(0, 5.3 * scale), work);
    } else if (leastName <= forName) {
        write(room, OperationChains::labelOf(elided(processor, forName, canvas.theme()), work));
    } else {
        write(room, work);
        canvas.remark([] { return InstanceChart::tr("A lone number is the work."); });
    }
}

} // namespace

double InstanceChart::chainRoom(double plotWidth) const {
    return std::max(1.0, plotWidth - (spareRowHint_.isEmpty() ? 1 : theme().px(roomForAppending)));
}

/// Chains that are short of room grow and scroll with the zoom.
OperationChains::Widths InstanceChart::blockWidths() const {
    const double zoom = isFigure() ? 1 : timeView().extent().length() / timeView().range().length();
    return chains_.within(chainRoom(plotRect().width()) * (zoom > 1 ? zoom : 1), theme());
}

double InstanceChart::workPerPixel(int job, int operation) const {
    const double work = operation < 0 ? 0 : scene().instance->jobs[job].operations[operation].work;
    return (work > 0 ? work / chains_.shownWork(work) : 1) / blockWidths().perWork;
}

double InstanceChart::shopRowHeight(double plotWidth) const {
    const bool isTall = chains_.within(chainRoom(plotWidth), theme()).needsTwoLines;
    const bool isSmall = rowCount() <= mostJobsWithTimes;
    return 4 + (isTall ? twoLineBlock : oneLineBlock) +
           (isSmall ? timesWithNumbers + 3 : 4) * (chains_.hasOwnTimes() ? 2 : 1);
}

InstanceChart::ShopBands InstanceChart::bandsOf(int job) const {
    const double scale = theme().scale;
    const double margin = std::min(laneHeight() / 12, 4 * scale);
    const QRectF row = laneRect(job).adjusted(0, margin, 0, -margin / 2);
    const double spare = row.height() - scale * (blockWidths().needsTwoLines ? twoLineBlock : oneLineBlock);
    // On screen, an operation that is selected needs a place for its window.
    const double ownShare = chains_.hasOwnTimes() ? 1 : isFigure() ? 0 : 0.4;
    const double window =
        std::clamp(spare / (1 + ownShare), std::min(row.height() / 6, 3.5 * scale), 13 * scale);
    const double own = ownShare * window;
    const double blocks = std::min(row.height() - window - own, tallestBlock * scale);
    const double top = row.center().y() - (blocks + own + window) / 2;
    return {{row.left(), top, row.width(), blocks},
            {row.left(), top + blocks, row.width(), own},
            {row.left(), top + blocks + own, row.width(), window}};
}

std::vector<QRectF> InstanceChart::blocks(int job) const {
    const OperationChains::Widths widths = blockWidths();
    QRectF block = bandsOf(job).blocks;
    const double hidden = widths.longestChain - chainRoom(block.width());
    const Range all = timeView().extent();
    const Range view = timeView().range();
    if (hidden > 0.5 && all.length() > view.length())
        block.translate(
            -hidden * std::clamp((view.from - all.from) / (all.length() - view.length()), 0.0, 1.0), 0);
    std::vector<QRectF> chain;
    chain.reserve(scene().instance->jobs[job].operations.size());
    for (const Operation& operation : scene().instance->jobs[job].operations) {
        block.setWidth(widths.least + widths.perWork * chains_.shownWork(operation.work));
        chain.push_back(block);
        block.moveLeft(block.right());
    }
    return chain;
}

QRectF InstanceChart::operationRect(int job, int operation) const {
    return blocks(job)[operation];
}

QRectF InstanceChart::operationWindowRect(int job, int operation) const {
    const Job& source = scene().instance->jobs[job];
    return spanRect(termsOf(source, source.operations[operation]).window, bandsOf(job).ownTimes);
}

Hit InstanceChart::hitShopJob(int job, QPointF position) const {
    const std::vector<QRectF> all = blocks(job);
    const ShopBands bands = bandsOf(job);
    const double x = position.x();
    if (position.y() <= bands.blocks.bottom()) {
        for (int operation = 0; operation < sizeOf(all); ++operation) {
            const double reach = std::min(grabSize / 2, all[operation].width() / 4);
            if (Range{all[operation].left(), all[operation].right() + reach}.contains(x))
                return {{Part::Job, job, operation},
                        x >= all[operation].right() - reach ? Zone::Work : Zone::Body};
        }
    } else if (position.y() <= bands.ownTimes.bottom()) {
        for (const bool wantsSelected : {true, false})
            for (int operation = 0; operation < sizeOf(all); ++operation) {
                const Operation& own = scene().instance->jobs[job].operations[operation];
                const Zone end = endAt(operationWindowRect(job, operation), x);
                if (wantsSelected
                        ? end != Zone::None && isSelected(Part::Job, job, operation)
                        : (end == Zone::Release && own.release) || (end == Zone::Deadline && own.deadline))
                    return {{Part::Job, job, operation}, end};
            }
    }
    const QRectF window = windowRect(job);
    if (const Zone end = endAt(window, x); end != Zone::None)
        return {{Part::Job, job}, end};
    const QRectF across = atLeast(window.normalized(), grabSize);
    return Range{across.left(), across.right()}.contains(x) ? Hit{{Part::Job, job}, Zone::Body} : Hit{};
}

void InstanceChart::drawChain(Canvas& canvas, int job, const QColor& color, double done) const {
    const Instance& instance = *scene().instance;
    const QRectF plot = plotRect();
    // The lines of the time axis end below the chain.
    canvas.fill(QRectF(laneRect(job).topLeft() + QPointF(0, 1), bandsOf(job).blocks.bottomRight()),
                isSelected(Part::Job, job) ? theme().accentWash : theme().surface);
    const bool onOne = processor_ >= 0 && processor_ < sizeOf(instance.processors);
    const QColor ink = theme().isGrey ? theme().faint : color;
    const OperationChains::Widths widths = blockWidths();
    const bool isOutlined = widths.least > 2 * grabSize;
    double workDone = done * shown(job).work;
    for (int index = -1; const QRectF& block : blocks(job)) {
        const Operation& operation = instance.jobs[job].operations[++index];
        const double drained = operation.work > 0 ? std::clamp(workDone / operation.work, 0.0, 1.0) : 0;
        workDone -= operation.work;
        if (block.right() < plot.left() || block.left() > plot.right())
            continue;
        const bool recedes = onOne && operation.processor != instance.processors[processor_].id;
        const Range across{plot.left(), plot.right()};
        const double fullFrom = drained > 0 ? std::lerp(block.left(), block.right(), drained) : across.from;
        if (drained < 1 - 1e-9)
            canvas.polygon(
                arrowIn(block, index == 0, {std::clamp(fullFrom, across.from, across.to), across.to}),
                mixed(ink, theme().surface,
                      recedes      ? 0.92
                      : isOutlined ? 0.68
                                   : 0.5));
        const bool faulty = isFaulty(Part::Job, job, index);
        const bool stands = faulty || isSelected(Part::Job, job, index);
        if (stands || isOutlined)
            canvas.polyline(arrowIn(block, index == 0, across),
                            QPen(faulty    ? theme().danger
                                 : stands  ? theme().text
                                 : recedes ? theme().border
                                           : ink,
                                 stands ? 2 : 0.8, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        labelBlock(canvas,
                   block.adjusted(0, 0, -block.width() / 20, 0)
                       .intersected(plot.adjusted(0, -block.height(), 0, block.height())),
                   operation, recedes ? theme().mutedText : theme().text, widths.needsTwoLines);
    }
}

/// A figure has its legend for that.
void InstanceChart::explainChain(Canvas& canvas, int job) const {
    const QString words = tr("Operations in order, as processor: work. Only the line below is time.");
    QRectF room = bandsOf(job).blocks;
    room.setLeft(bodyRect(job).right() + theme().px(roomForAppending));
    if (!isFigure() && room.height() >= theme().px(timesWithNumbers) && canvas.widthOf(words) <= room.width())
        canvas.text(room, words, Type::Small, theme().mutedText, Qt::AlignRight);
}

void InstanceChart::drawShopTimes(Canvas& canvas, int job, const QPen& pen) const {
    const QRectF plot = plotRect();
    const Job& source = scene().instance->jobs[job];
    std::vector<QRectF> taken;
    // Beside a time's upright: on the inner side if it is free, else on the outer.
    const auto annotate = [&](const QRectF& window, bool isRelease, const QString& text, bool mayLeave) {
        const double x = isRelease ? window.left() : window.right();
        const double needed = canvas.widthOf(text) + theme().px(4);
        if (window.height() < theme().px(timesWithNumbers) - 0.5 || x < plot.left() || x > plot.right())
            return;
        for (const bool onRight : {isRelease, !isRelease}) {
            const QRectF box(onRight ? x + 1.5 : x - 1.5 - needed, window.top() + 0.5, needed,
                             window.height() - 1);
            const bool isInside = onRight == isRelease;
            if (box.left() < plot.left() || box.right() > plot.right() ||
                (isInside && !mayLeave && 2 * needed + grabSize > window.width()) ||
                std::ranges::any_of(taken, [&](const QRectF& other) { return other.intersects(box); }))
                continue;
            canvas.fill(box, isSelected(Part::Job, job) ? theme().accentWash : theme().surface);
            canvas.text(box, text, Type::Small, theme().mutedText, Qt::AlignHCenter);
            return taken.push_back(box);
        }
    };
    const auto timeText = [this](double time) {
        return formatToResolution(time, timeView().range().length() / 1000);
    };

    const QRectF window = windowRect(job);
    const double inset = window.height() > grabSize ? 2 : 0;
    drawBracket(canvas, window.adjusted(0, inset, 0, -inset), window.center().y(), pen);
    annotate(window, true, timeText(source.release), false);
    annotate(window, false, timeText(source.deadline), false);

    for (int index = 0; index < sizeOf(source.operations); ++index) {
        const Operation& operation = source.operations[index];
        if (!operation.release && !operation.deadline && !isSelected(Part::Job, job, index))
            continue;
        const QRectF own = operationWindowRect(job, index).adjusted(0, 2, 0, 0);
        if (isSelected(Part::Job, job, index))
            drawBracket(canvas, own, own.center().y(), QPen(theme().accent, 1.5));
        for (const auto& [time, x] :
             {std::pair{operation.release, own.left()}, {operation.deadline, own.right()}})
            if (time && Range{plot.left(), plot.right()}.contains(x)) {
                canvas.line({x, own.top()}, {x, window.center().y()}, QPen(theme().text, 1.3));
                taken.emplace_back(x - 1, own.top(), 2, own.height());
            }
    }
    for (int index = 0; index < sizeOf(source.operations); ++index) {
        const Operation& operation = source.operations[index];
        if (!operation.release && !operation.deadline)
            continue;
        const bool isUnique =
            std::ranges::count(source.operations, operation.processor, &Operation::processor) == 1;
        const QString name = isUnique ? elided(displayName(operation.processor), theme().px(70), theme())
                                      : tr("no. %1").arg(index + 1);
        const QRectF own = operationWindowRect(job, index);
        if (operation.release)
            annotate(own, true, tr("%1 from %2").arg(name, timeText(*operation.release)), true);
        if (operation.deadline)
            annotate(own, false, tr("%1 by %2").arg(name, timeText(*operation.deadline)), true);
        canvas.remark([] { return tr("An upright on a window is an operation's own release or deadline."); });
    }
}

} // namespace rubato::ui
