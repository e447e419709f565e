// The instance as tables that edit the same data as the drawing, by keyboard.
#pragma once

#include "ui/base/theme.h"
#include "ui/document/edit_fields.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;

namespace rubato::ui {

class SheetModel;
class SheetView;
class StripButton;

class InstanceTable : public QWidget {
    Q_OBJECT

public:
    explicit InstanceTable(Document& document, QWidget* parent = nullptr);

    void setTheme(const Theme& theme);
    void showSheet(Sheet sheet);
    void focusFilter();

private:
    QWidget* makeFilterRow();
    void offerSheets();
    void updateControls();
    void applyFilter();
    void addRow();
    void removeRows();
    void takeSelection();
    void markSelection();
    void giveSelection();
    void goTo(const Place& place);

    Document& document_;
    SheetModel* model_;
    QComboBox* sheets_;
    StripButton* filtering_;
    StripButton* add_;
    StripButton* remove_;
    QLineEdit* filter_;
    SheetView* view_;
    QLabel* count_;
    bool syncing_ = false; ///< The two selections are being made to agree.
};

} // namespace rubato::ui
