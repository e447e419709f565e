// The grid of an InstanceTable: its look, its cell editors and its keys.
#pragma once

#include <QTableView>

namespace rubato::ui {

class SheetModel;
struct Theme;

class SheetView : public QTableView {
    Q_OBJECT

public:
    SheetView(SheetModel& model, QWidget* parent);

    void setTheme(const Theme& theme);
    /// Ascending.
    std::vector<int> selectedRows() const;

signals:
    void addRequested();
    void removeRequested();

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitColumns();

    SheetModel& model_;
};

} // namespace rubato::ui
