// Variants, methods or online rules on the document's instance: a table, and charts on equal axes. For
// periodic tasks also schedulers or chips, as a ladder.
#pragma once

#include "ui/teaching/pages/comparison.h"
#include "ui/teaching/pages/teaching_page.h"

class QTableWidget;

namespace rubato::ui {

class AnswerView;
class LadderView;
class TimeView;

class ComparePage : public TeachingPage {
    Q_OBJECT

public:
    explicit ComparePage(Workspace& workspace, QWidget* parent = nullptr);

    const Comparison& comparison() const { return comparison_; }
    /// That of the chart that was last clicked.
    std::optional<NamedScene> ownAnswer() const override;

protected:
    void refresh() override;
    std::vector<FigureChoice> ownFigures() const override;
    void themeChanged() override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Column {
        QWidget* frame;
        QLabel* heading;
        AnswerView* view;
    };

    static QString question(Compared compared);
    Compared chooseApplicable(const Instance& instance);
    bool showsLadder() const;
    void climbLadder(Compared compared);
    void followWorkspace();
    void setComparison(Comparison comparison);
    void addColumn();
    /// The one with the variant or method of the toolbar. For the yardstick, the next variant or the last
    /// method.
    int runOfWindow() const;
    /// Shows as many charts as can be read at this width.
    void showColumns();
    void fillTable();

    ChoiceBox* compared_;
    QLabel* question_;
    QTableWidget* table_;
    QBoxLayout* row_;
    QWidget* sideBySide_;
    LadderView* ladder_;
    TimeView* timeView_; ///< The charts stand side by side, so they cannot line up with the window's.
    std::vector<Column> columns_;
    Comparison comparison_;
    int clicked_ = -1;
    bool wasPlan_ = false;
    std::shared_ptr<const Solution> opened_;
};

} // namespace rubato::ui
