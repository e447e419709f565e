#include "ui/charts/timeline/operation_chains.h"

#include "engine/base/basics.h"
#include "ui/base/job_terms.h"
#include "ui/base/numbers.h"
#include "ui/charts/core/canvas.h"
#include "ui/charts/core/schedule_index.h"

namespace rubato::ui {
namespace {

constexpr double widthOfLargeWork = 50;
constexpr double giantWork = 4; ///< In large works.
constexpr double widestBlockLabel = 130;
constexpr double mostRoomForLabels = 0.93; ///< The rest keeps work visible as width, and draggable.
constexpr int mostWorksToMeasure = 2000;

} // namespace

OperationChains::OperationChains(const Instance& shop, std::span<const int> jobs) {
    const auto keepLonger = [](QString& longest, const QString& text) {
        if (text.size() > longest.size())
            longest = text;
    };
    for (const Processor& processor : shop.processors)
        keepLonger(longestProcessor_, displayName(processor.id));
    std::vector<std::pair<double, double>> works;
    for (const int index : jobs) {
        const Job& job = shop.jobs[index];
        mostOperations_ = std::max(mostOperations_, sizeOf(job.operations));
        for (const Operation& operation : job.operations) {
            const JobTerms terms = termsOf(job, operation);
            hasOwnTimes_ = hasOwnTimes_ || terms.overridden;
            works.emplace_back(terms.work, 0);
            if (sizeOf(works) <= mostWorksToMeasure)
                keepLonger(longestWork_, formatNumber(terms.work));
        }
    }
    // A round number seldom changes, so blocks keep their widths while another is edited.
    if (const double top = scaleTop(std::move(works)); top > 0)
        largeWork_ = std::min(roundStep(top), std::numeric_limits<double>::max() / giantWork);
    mostWork_ = largeWork_;
    for (const int index : jobs) {
        double work = 0;
        for (const Operation& operation : shop.jobs[index].operations)
            work += shownWork(operation.work);
        mostWork_ = std::max(mostWork_, work);
    }
}

double OperationChains::shownWork(double work) const {
    return work > 0 ? std::min(work, giantWork * largeWork_) : 0;
}

OperationChains::Widths OperationChains::within(double room, const Theme& theme) const {
    const auto roomFor = [&](const QString& text, double padding) {
        return std::min(textWidth(text, theme), widestBlockLabel * theme.scale) + padding * theme.scale;
    };
    const double each = room / mostOperations_;
    const double oneLine = roomFor(labelOf(longestProcessor_, longestWork_), 20);
    const double workAlone = roomFor(longestWork_, 4);
    const double twoLines = std::max(roomFor(longestProcessor_, 3), workAlone);
    const double most = theme.isPrint ? each : mostRoomForLabels * each;
    Widths widths{.least = oneLine <= most     ? oneLine
                           : workAlone <= most ? std::min(theme.isPrint ? twoLines + 14 : twoLines, most)
                                               : each / 4,
                  .needsTwoLines =
                      oneLine > most && workAlone <= most && std::min(twoLines, theme.px(36) * 1.0) <= most};
    // On paper nothing is dragged, so where the numbers show, equal blocks say best that they are no
    // durations.
    widths.perWork = theme.isPrint && workAlone <= most
                         ? 0
                         : std::min(theme.px(widthOfLargeWork) / largeWork_,
                                    (each - widths.least) * mostOperations_ / mostWork_);
    widths.longestChain = widths.least * mostOperations_ + widths.perWork * mostWork_;
    return widths;
}

} // namespace rubato::ui
