// The power chart, whose levels can be dragged, beside the speeds that follow from it.
#pragma once

#include "ui/teaching/pages/teaching_page.h"

namespace rubato::ui {

class PowerChart;
class PowerSurface;
class SpeedChart;

class PowerPage : public TeachingPage {
    Q_OBJECT

public:
    explicit PowerPage(Workspace& workspace, QWidget* parent = nullptr);

protected:
    void refresh() override;
    std::vector<FigureChoice> ownFigures() const override;
    void themeChanged() override { refresh(); }

private:
    QString objection() const;
    void offerClusters();
    void showCluster(int processor);

    ChoiceBox* clusters_;
    QPushButton* add_;
    QLabel* help_;
    PowerChart* power_;
    PowerSurface* surface_;
    SpeedChart* speeds_;
};

} // namespace rubato::ui
