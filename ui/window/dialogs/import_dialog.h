// Shows what a file of another format will become, with the options that apply to it.
#pragma once

#include "engine/formats/reading.h"
#include "ui/document/background_worker.h"

#include <QDialog>

class QFormLayout;
class QLabel;
class QPlainTextEdit;

namespace rubato::ui {

class ColumnChooser;
class Preview;
struct Theme;

/// The file is read again, off the window's thread, after each change of an option.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    ImportDialog(std::shared_ptr<const std::string> bytes, const QString& path, const ImportOptions& options,
                 const Theme& theme, QWidget* parent);

    /// Once accepted.
    const Reading& reading() const { return *reading_; }
    /// Waits for the reading that is under way, if any, and accepts only one that succeeded.
    void accept() override;

private:
    using EntryFor = std::function<std::optional<int>(const Reading&)>;

    void addNumber(const FieldInfo& info, auto& option);
    /// `show` gives the entry that a reading calls for, -1 for none, or nothing to hide the list.
    void addList(const FieldInfo& info, const QStringList& entries, const std::function<void(int)>& choose,
                 const EntryFor& show);
    void addText(const FieldInfo& info, std::optional<std::string>& option);
    void addChipList(const FieldInfo& info, std::optional<std::string>& option);
    void addSwitch(const FieldInfo& info, std::optional<bool>& option);
    void chooseColumn(std::string_view role, const std::string& column);
    void read();
    void showReading(std::shared_ptr<const Reading> reading);
    QString summary() const;
    void showNotes();

    std::shared_ptr<const std::string> bytes_;
    std::string path_;
    ImportOptions options_;
    std::shared_ptr<const Reading> reading_;
    std::vector<std::function<void(const Reading&)>> showApplied_;
    QFormLayout* form_;
    QLabel* summary_;
    QLabel* notesTitle_;
    QPlainTextEdit* notes_;
    ColumnChooser* columns_;
    Preview* preview_;
    QPushButton* import_ = nullptr;
    bool isReading_ = false;

    bool acceptWhenRead_ = false;
    BackgroundWorker worker_;
};

} // namespace rubato::ui
