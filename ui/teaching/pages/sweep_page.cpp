#include "ui/teaching/pages/sweep_page.h"

#include "engine/model/limits.h"
#include "ui/base/terms.h"
#include "ui/charts/statistics/histogram_chart.h"
#include "ui/charts/statistics/line_chart.h"
#include "ui/document/workspace.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/parts.h"

#include <QDeadlineTimer>

#include <cmath>

namespace rubato::ui {
namespace {

struct SweptAxis {
    const char* title;
    const char* tip;
    Range allowed;
    Range usual;
};

/// In the order of Swept.
constexpr auto axes = std::to_array<SweptAxis>({
    {QT_TRANSLATE_NOOP("rubato::ui::SweepPage", "Exponent α"),
     QT_TRANSLATE_NOOP("rubato::ui::SweepPage",
                       "Give every processor or edge each of these exponents in turn"),
     {limits::smallestAlpha, limits::largestAlpha},
     {1, 4}},
    {QT_TRANSLATE_NOOP("rubato::ui::SweepPage", "Accuracy ε"),
     QT_TRANSLATE_NOOP("rubato::ui::SweepPage", "Ask the solver for more and more accuracy"),
     {limits::smallestEpsilon, 0.99},
     {1e-4, 0.1}},
    {QT_TRANSLATE_NOOP("rubato::ui::SweepPage", "Seed"),
     QT_TRANSLATE_NOOP("rubato::ui::SweepPage", "Repeat the random draws with other luck"),
     {0, 1e9},
     {1, 13}},
});

/// Rising, and evenly spaced on the axis that shows them.
std::vector<double> valuesBetween(Swept swept, double first, double second) {
    constexpr int intervals = 12;
    const auto [low, high] = std::minmax(first, second);
    std::vector<double> values;
    for (int index = 0; index <= intervals; ++index) {
        const double share = static_cast<double>(index) / intervals;
        const double value =
            swept == Swept::Epsilon ? low * std::pow(high / low, share) : std::lerp(low, high, share);
        values.push_back(swept == Swept::Seed ? std::round(value) : std::clamp(value, low, high));
    }
    values.erase(std::unique(values.begin(), values.end()), values.end());
    return values;
}

/// Each keeps its colour and dash in both charts. Those that no row has are left out.
std::vector<Series> seriesOf(const std::vector<SweepRow>& rows, const QString& answer, bool perBound) {
    const bool rounds =
        std::ranges::any_of(rows, [](const SweepRow& row) { return row.meanDraw.has_value(); });
    std::vector<Series> all{
        {.name = answer, .color = 0},
        {.name = SweepPage::tr("Proven bound"), .dash = Qt::DashLine, .color = 1, .isBound = true},
        {.name = SweepPage::tr("Sample mean"), .dash = Qt::DashDotLine, .color = 2},
        {.name = rounds     ? SweepPage::tr("Guarantee × relaxation")
                 : perBound ? SweepPage::tr("Guarantee")
                            : SweepPage::tr("Guarantee × bound"),
         .dash = Qt::DotLine,
         .color = 3},
        {.name = SweepPage::tr("Expectation"), .dash = Qt::DashDotDotLine, .color = 4}};
    for (const SweepRow& row : rows) {
        const auto values = std::to_array<std::optional<double>>(
            {row.energy, row.lowerBound, row.meanDraw, row.guaranteedEnergy, row.expectation});
        for (std::size_t index = 0; index < values.size(); ++index)
            if (values[index])
                all[index].points.emplace_back(row.value, *values[index] / (perBound ? row.lowerBound : 1));
    }
    std::erase_if(all, [](const Series& series) { return series.points.empty(); });
    return all;
}

/// Whether the values are positive, and so far apart that a linear axis would flatten most of them.
bool wantsLogAxis(const std::vector<Series>& all) {
    constexpr double widestLinearRatio = 20;
    double lowest = std::numeric_limits<double>::infinity();
    double highest = 0;
    for (const Series& series : all) {
        for (const QPointF& point : series.points) {
            lowest = std::min(lowest, point.y());
            highest = std::max(highest, point.y());
        }
    }
    return lowest > 0 && highest > widestLinearRatio * lowest;
}

} // namespace

SweepPage::SweepPage(Workspace& workspace, QWidget* parent)
    : TeachingPage(workspace, parent),
      swept_(addChooser(tr("What to sweep"), tr("The quantity that changes from solve to solve"),
                        plottedSweepNames)),
      from_(new NumberField(this)), to_(new NumberField(this)), energies_(new LineChart(this)),
      ratios_(new LineChart(this)) {
    setObjectName("sweep");
    setWindowTitle(tr("Sweep"));
    setStatusTip(tr("Solve again and again while the exponent or the accuracy changes"));
    explain(from_, tr("First value"), tr("Where the sweep begins"));
    explain(to_, tr("Last value"), tr("Where the sweep ends"));
    for (const SweptAxis& axis : axes) {
        swept_->addItem(tr(axis.title));
        swept_->describe(swept_->count() - 1, tr(axis.tip), {});
    }
    addTo(controls(), {plainLabel(tr("from")), from_, plainLabel(tr("to")), to_, spareRoom});

    energies_->setAccessibleName(tr("Energy over the sweep"));
    ratios_->setAccessibleName(tr("Ratio to the proven bound over the sweep"));
    body().addLayout(inRow({{energies_, 1}, {ratios_, 1}}));

    connect(swept_, &QComboBox::currentIndexChanged, this, &SweepPage::resetRange);
    connect(from_, &NumberField::valueEdited, this, &SweepPage::invalidate);
    connect(to_, &NumberField::valueEdited, this, &SweepPage::invalidate);
    resetRange();
}

Swept SweepPage::swept() const {
    return static_cast<Swept>(swept_->currentIndex());
}

void SweepPage::resetRange() {
    const SweptAxis& axis = axes[swept_->currentIndex()];
    for (NumberField* field : {from_, to_}) {
        field->setRange(axis.allowed.from, axis.allowed.to);
        field->setWholeNumbers(swept() == Swept::Seed);
    }
    from_->setValue(axis.usual.from);
    to_->setValue(axis.usual.to);
    invalidate();
}

void SweepPage::refresh() {
    const auto alpha = static_cast<int>(Swept::Alpha);
    swept_->describe(alpha, tr(axes[alpha].tip),
                     QString::fromStdString(whyNot(workspace().document().instance(), Swept::Alpha)));
    if (!swept_->isAvailable(swept_->currentIndex()))
        return swept_->setCurrentIndex(static_cast<int>(Swept::Epsilon)); // That refreshes again.
    const std::vector<double> values = valuesBetween(swept(), from_->value(), to_->value());
    compute([this, values, over = swept(), instance = workspace().document().snapshot(),
             options = workspace().options()](const BackgroundWorker::Job& job) {
        const QDeadlineTimer slow(patience);
        std::vector<SweepRow> rows;
        sweep(*instance, options, over, values, job.cancel, [&](const SweepRow& row) {
            // A solve that Stop cut short would put a false kink in the curves.
            if (row.stop != Stop::Cancelled || rows.empty())
                rows.push_back(row);
            if (slow.hasExpired())
                job.post([this, rows] { setRows(rows); });
        });
        job.post([this, rows] { setRows(rows); });
    });
}

void SweepPage::setRows(std::vector<SweepRow> rows) {
    rows_ = std::move(rows);
    const Instance& instance = workspace().document().instance();
    const Variant variant = rows_.empty() ? workspace().variant() : rows_.front().variant;
    QString remark;
    for (const SweepRow& row : rows_)
        if (remark.isEmpty() && row.meanDraw)
            remark = HistogramChart::remarkOnMean(*row.meanDraw, row.guaranteedEnergy);
    for (LineChart* chart : {energies_, ratios_}) {
        const std::vector<Series> series = seriesOf(rows_, nameOfAnswer(instance, variant), chart == ratios_);
        chart->setData(
            {.xName = swept_->currentText(),
             .yName = chart == ratios_ ? tr("Ratio to the bound") : nameOfAnswer(instance, variant),
             .yUnit = chart == ratios_ || rows_.empty()
                          ? Unit()
                          : unitOfAnswer(instance, variant, rows_.front().energy),
             .logX = swept() == Swept::Epsilon,
             .logY = wantsLogAxis(series),
             .series = series,
             .remark = remark});
    }
    setExplanation({});
}

std::vector<FigureChoice> SweepPage::ownFigures() const {
    if (rows_.empty())
        return {};
    return {onlyFigure(tr("Sweep: energy"), "sweep-" + topic(), Figure(*energies_)),
            onlyFigure(tr("Sweep: ratio to the bound"), "sweep-" + topic() + "-ratio", Figure(*ratios_))};
}

} // namespace rubato::ui
