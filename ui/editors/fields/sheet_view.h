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
    void selectAll() override;

signals:
    void addRequested();
    void removeRequested();

protected:
    void setSelection(const QRect& area, QItemSelectionModel::SelectionFlags command) override;
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void orderColumns();
    void fitColumns();
    bool isOffered(int column) const;
    void dropScatteredSelection();
    /// By the current column; a second time returns to the order of the instance.
    void toggleSorting(Qt::SortOrder direction);

    SheetModel& model_;
};

} // namespace rubato::ui
