// Jobs or a job shop before solving: a row for each job. The instance may be invalid.
#pragma once

#include "ui/base/job_terms.h"
#include "ui/charts/timeline/operation_chains.h"
#include "ui/charts/timeline/time_chart.h"

#include <map>

namespace rubato::ui {

/// A job's body fills its window at the height work / (deadline - release), so area is work.
/// A task's later repetitions are faint. They and the mark where the second begins are Zone::Period.
/// In a figure of few jobs, one that differs by processor has a sub-row for each choice.
/// A job-shop job is a chain of blocks, which is not on the time axis, above a line for its window.
///
/// hitTest() gives Part::Job with Release and Deadline (the window's ends), Work (a body's top edge or a
/// block's right edge), Body or Label. Place::operation is set on a block, and on the ends of an operation's
/// window, which shows between the two while the operation is selected or has one of its own.
class InstanceChart : public TimeChart {
    Q_OBJECT

public:
    explicit InstanceChart(QWidget* parent = nullptr);

    /// Shows the jobs as they are on this processor, with its overrides; -1 shows their own values.
    void setProcessor(int processor);
    int processor() const { return processor_; }
    /// Keeps an empty row with this hint after the last job, to draw in. Empty removes it.
    void setSpareRow(const QString& hint);
    /// For another instance, which need not keep the heights of the last gesture.
    void forgetScale();

    /// From release to deadline, as high as the end brackets.
    QRectF windowRect(int job) const;
    /// Kind::Jobs: its top edge sets the work. Kind::JobShop: all blocks together.
    QRectF bodyRect(int job) const;
    /// The mark one period after a task's release.
    QRectF periodRect(int job) const;
    QRectF operationRect(int job, int operation) const;
    QRectF operationWindowRect(int job, int operation) const;

    /// The work that would put the job's top edge at this y. At least 0.
    double workAtHeight(int job, double y) const;
    /// What a pixel's drag adds to a block; -1 is a new one.
    double workPerPixel(int job, int operation) const;
    /// The work per unit of time that fills a body to its full height.
    /// A job that is so dense that it would flatten the others has one of its own.
    double referenceSpeed(int job = -1) const;
    /// In a figure with more rows than this, jobs are plain lines.
    static constexpr int mostJobsWithBodies = 80;

    Hit hitTest(QPointF position) const override;
    std::vector<Place> itemsIn(const QRectF& band) const override;
    QString describe(QPointF position) const override;
    Table table() const override;
    QString message() const override;
    std::vector<LegendEntry> legend() const override;
    int naturalHeight(int width) const override;
    void holdView(bool held) override;
    void showExcerpt(const Excerpt& excerpt) override;

protected:
    int laneCount() const override;
    LaneHeights laneHeights() const override;
    LaneLabel laneLabel(int lane) const override;
    QString laneAxisName() const override;
    Part lanePart() const override { return Part::Job; }
    bool showsJobs() const override { return true; }
    bool coversTimeLines() const override { return isJobShop(); }
    void drawLanes(Canvas& canvas, const std::vector<int>& lanes) const override;
    std::unique_ptr<Chart> twin() const override;
    void sceneChanged() override;

private:
    /// The parts of a job-shop job's row, from the top.
    struct ShopBands {
        QRectF blocks;
        QRectF ownTimes;
        QRectF window;
    };
    /// A larger shop has no height to spare for writing out its times.
    static constexpr int mostJobsWithTimes = 15;

    /// The end within reach of x. A narrow window keeps its inside for its body.
    static Zone endAt(const QRectF& window, double x);
    JobTerms shown(int job) const;
    /// 0 unless it has a valid one.
    double periodOf(int job) const;
    QString describeOverrides(const Job& job) const;
    int jobCount() const;
    bool isJobShop() const;
    /// It has a fault, or is part of the overload.
    bool isMarked(int job) const;
    void chooseScales();
    void chooseSubRows();
    QRectF bodyIn(const QRectF& window, int job, const JobTerms& terms) const;
    double chainRoom(double plotWidth) const;
    OperationChains::Widths blockWidths() const;
    /// Before Theme::scale.
    double shopRowHeight(double plotWidth) const;
    ShopBands bandsOf(int job) const;
    std::vector<QRectF> blocks(int job) const;
    Hit hitJob(int job, QPointF position) const;
    Hit hitShopJob(int job, QPointF position) const;
    std::vector<double> sharesDone() const;
    void drawLines(Canvas& canvas, const std::vector<int>& jobs, double thickness,
                   const std::function<QColor(int)>& inkOf) const;
    void drawOwnScale(Canvas& canvas, int job) const;
    /// A baseline with an upright at each end that is in view.
    void drawBracket(Canvas& canvas, const QRectF& window, double baseline, const QPen& pen) const;
    QPen windowPen(int job) const;
    void drawBody(Canvas& canvas, const QRectF& window, int job, const JobTerms& terms, const QColor& color,
                  double done) const;
    void drawRepetitions(Canvas& canvas, int job, const QColor& color) const;
    void drawJob(Canvas& canvas, int job, const QColor& color, double done) const;
    QString labelOf(const JobChoice& choice) const;
    void drawChoices(Canvas& canvas, int job, const QColor& color, double done) const;
    void drawChain(Canvas& canvas, int job, const QColor& color, double done) const;
    void explainChain(Canvas& canvas, int job) const;
    void drawShopTimes(Canvas& canvas, int job, const QPen& pen) const;

    int processor_ = -1;
    QString spareRowHint_;
    double referenceSpeed_ = 1;
    double longestName_ = 0; ///< The width of the first tasks' names.
    std::map<int, double> ownSpeeds_;
    OperationChains chains_;
    std::map<int, std::vector<JobChoice>> choices_; ///< Of the jobs that are drawn in sub-rows.
    double heldSpeed_ = 0;                          ///< Of the last gesture; it stays while it still suits.
};

} // namespace rubato::ui
