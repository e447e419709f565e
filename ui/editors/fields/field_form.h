// The fields of the selected rows of one sheet, as a form.
#pragma once

#include "ui/base/theme.h"
#include "ui/document/edit_fields.h"

#include <QWidget>

class QGridLayout;
class QLabel;
class QPushButton;

namespace rubato::ui {

class FieldForm : public QWidget {
    Q_OBJECT

public:
    /// It suits the document until its kind or its number of processors changes.
    FieldForm(Document& document, Sheet sheet, const Theme& theme, QWidget* parent);

    Sheet sheet() const { return sheet_; }
    /// Shows these rows of the document as it is now. There is at least one.
    void showRows(std::vector<SheetRow> rows);
    /// Puts the keyboard into the field for this place, if there is one.
    void focusOn(const Place& place);

private:
    struct Entry {
        Field field;
        int processor; ///< -1 unless the field is a job's on one processor.
        QWidget* input;
        QWidget* caption = nullptr;
        bool marked = false;
    };

    QWidget* addInput(const Field& field, int processor = -1);
    QGridLayout* addGrid();
    void layOutFields(const std::vector<Field>& fields);
    void layOutJobs(const std::vector<Field>& fields);
    std::vector<SheetRow> rowsFor(int processor) const;
    QString heading() const;
    bool shows(const Entry& entry, const Place& place) const;
    void showEntry(Entry& entry);

    Document& document_;
    Sheet sheet_;
    Theme theme_;
    QLabel* heading_;
    QPushButton* showLevels_ = nullptr;
    std::vector<Entry> entries_;
    std::vector<SheetRow> rows_;
};

} // namespace rubato::ui
