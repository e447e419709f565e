// The fields of whatever is selected; with nothing selected, the instance's own and how to draw.
#pragma once

#include "ui/base/theme.h"
#include "ui/document/edit_fields.h"

#include <QScrollArea>

namespace rubato::ui {

class FieldForm;

class SelectionPanel : public QScrollArea {
    Q_OBJECT

public:
    explicit SelectionPanel(Document& document, QWidget* parent = nullptr);

    void setTheme(const Theme& theme);
    QSize sizeHint() const override;

private:
    /// All that decides which widgets there are. While it stays, they do, and so does the focus.
    struct Shape {
        std::vector<Sheet> sheets;
        Kind kind;
        std::size_t processors;
        bool hasTasks;
        bool operator==(const Shape&) const = default;
    };

    void refresh();
    void rebuild();
    QString hints() const;
    void focusOn(const Place& place);

    Document& document_;
    Theme theme_ = Theme::light();
    std::optional<Shape> shape_;
    std::vector<FieldForm*> forms_;
};

} // namespace rubato::ui
