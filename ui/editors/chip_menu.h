// The chips that can take the place of the document's processors.
#pragma once

#include <QMenu>

namespace rubato::ui {

class Document;

/// Each action has an object name: that of its chip, or "chipFile".
class ChipMenu : public QMenu {
    Q_OBJECT

public:
    ChipMenu(Document& document, QWidget* parent);

    /// Empty if the user cancels.
    static QString askForFile(QWidget* parent);

signals:
    /// Plain text for the status bar: what was assumed or skipped.
    void message(const QString& text);

private:
    void showChip();
    void use(const std::string& nameOrPath);

    Document& document_;
};

} // namespace rubato::ui
