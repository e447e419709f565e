// The numbers behind the charts on screen, as tables.
#pragma once

#include "ui/base/table.h"

#include <QDialog>

class QTableView;

namespace rubato::ui {

class Chart;

class NumbersDialog : public QDialog {
    Q_OBJECT

public:
    /// It starts with the first chart under the drawing, or with a later one that has the keyboard.
    NumbersDialog(const std::vector<Chart*>& charts, const QString& baseName, const QString& warning,
                  QWidget* parent);

private:
    void showTable(int index);
    void copy() const;
    void save();

    std::vector<Table> tables_;
    const Table* shown_ = nullptr;
    QString baseName_;
    QTableView* view_;
};

} // namespace rubato::ui
