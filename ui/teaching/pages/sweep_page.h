// Energy, bound and guarantee of the document's instance while alpha, epsilon or the seed changes.
#pragma once

#include "engine/study/sweep.h"
#include "ui/teaching/pages/teaching_page.h"

namespace rubato::ui {

class LineChart;
class NumberField;

class SweepPage : public TeachingPage {
    Q_OBJECT

public:
    explicit SweepPage(Workspace& workspace, QWidget* parent = nullptr);

    const std::vector<SweepRow>& rows() const { return rows_; }

protected:
    void refresh() override;
    std::vector<FigureChoice> ownFigures() const override;

private:
    Swept swept() const;
    void resetRange();
    void setRows(std::vector<SweepRow> rows);

    ChoiceBox* swept_;
    NumberField* from_;
    NumberField* to_;
    LineChart* energies_;
    LineChart* ratios_;
    std::vector<SweepRow> rows_;
};

} // namespace rubato::ui
