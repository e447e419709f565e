// Mean powers as bars, from the highest down, each with its distance from the best plan's.
#pragma once

#include "ui/charts/core/chart.h"

namespace rubato::ui {

struct Rung {
    enum Kind { Rival, Yardstick, Ideal, Bound };

    QString name;
    Kind kind = Rival;
    std::optional<double> power;
    QString remark; ///< Without a power, why.
    Scene scene;    ///< Without a solution unless it is the answer of one.
};

struct Ladder {
    std::vector<Rung> rungs;
    QString unit;
    QString caption; ///< What a figure must say of it.
};

class LadderChart : public Chart {
    Q_OBJECT

public:
    explicit LadderChart(QWidget* parent = nullptr);

    void setLadder(Ladder ladder);
    /// In the order shown.
    const Ladder& ladder() const { return ladder_; }
    /// The rung that was last clicked, or else the yardstick. Null without rungs.
    const Rung* current() const;
    QRectF rungRect(int rung) const;

    QString describe(QPointF position) const override;
    Table table() const override;
    QString message() const override;
    std::vector<LegendEntry> legend() const override;
    int naturalHeight(int width) const override;

signals:
    void currentChanged();

protected:
    void draw(Canvas& canvas) const override;
    std::unique_ptr<Chart> twin() const override;
    void click(QPointF position, Qt::KeyboardModifiers modifiers) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    int rungAt(QPointF position) const;
    void choose(int rung);
    /// Over the yardstick's power, less 1.
    std::optional<double> excessOf(const Rung& rung) const;
    QString excessInWords(const Rung& rung) const;
    QString powerInWords(const Rung& rung) const;

    Ladder ladder_;
    QString chosen_;
};

} // namespace rubato::ui
