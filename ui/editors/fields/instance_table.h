// The instance as tables that edit the same data as the drawing, by keyboard.
#pragma once

#include "ui/base/theme.h"
#include "ui/document/edit_fields.h"

#include <QWidget>

class QComboBox;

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

private:
    QString titleOf(Sheet sheet) const;
    void offerSheets();
    void enableButtons();
    void addRow();
    std::optional<Place> addOverride();
    void removeRows();
    void takeSelection();
    void markSelection();
    void giveSelection();
    void goTo(const Place& place);

    Document& document_;
    SheetModel* model_;
    QComboBox* sheets_;
    StripButton* add_;
    StripButton* remove_;
    SheetView* view_;
    int markedRows_ = 0;   ///< How many rows there were when the selection was last marked.
    bool syncing_ = false; ///< The two selections are being made to agree.
};

} // namespace rubato::ui
