// The answer in numbers and words: its energy, what is proven about it, or why there is none.
#pragma once

#include "ui/widgets/debouncer.h"

#include <QElapsedTimer>
#include <QWidget>

class QGridLayout;
class QLabel;
class QListWidget;
class QListWidgetItem;
class QProgressBar;
class QPushButton;

namespace rubato {
struct Progress;
struct Solution;
} // namespace rubato

namespace rubato::ui {

class ConvergenceChart;
class Workspace;
struct SolveFailure;

class ResultPanel : public QWidget {
    Q_OBJECT

public:
    explicit ResultPanel(Workspace& workspace, QWidget* parent = nullptr);

    /// Only the energy and its proof, to leave room for a lesson.
    void setCompact(bool compact);
    /// Says whose energy it is, while the user has one too.
    void setCompeting(bool competing);

    /// It comes and goes with a long solve, so its owner puts it where that moves nothing else.
    QWidget* convergence() const;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void holdHeight();
    QWidget* makeDetails();
    QLabel* addDetail(QGridLayout* grid, const QString& name, const QString& tip);
    void scheduleRefresh();
    void refresh();
    QString whoseEnergy() const;
    void showFailure(const SolveFailure& failure);
    void showFaulty();
    void listFaults();
    void revealFault(const QListWidgetItem* item);
    void showSolution(const Solution* solution);
    void showNotes(const Solution& solution);
    Progress latestProgress() const;
    Solution provenSoFar(const Solution& solution) const;
    void showStatus();
    void showConvergence();

    Workspace& workspace_;
    QLabel* caption_;
    QLabel* status_;
    QLabel* energy_;
    QLabel* verdict_;
    QLabel* boundName_ = nullptr;
    QLabel* bound_ = nullptr;
    QLabel* relaxation_ = nullptr;
    QLabel* time_ = nullptr;
    QWidget* details_;
    QLabel* notes_;
    QPushButton* showCause_;
    QListWidget* faults_;
    QProgressBar* activity_;
    ConvergenceChart* convergence_;
    Debouncer solving_;
    QTimer refreshing_;
    std::size_t pointCount_ = 0;
    QElapsedTimer sinceProgress_; ///< A solver reports only when it gains, but its clock runs on.
    bool compact_ = false;
    bool competing_ = false;
};

} // namespace rubato::ui
