// A real window that remembers nothing, and a user who answers its dialogs.
#pragma once

#include "ui/window/main_window.h"

#include <QDialogButtonBox>
#include <QTemporaryDir>

class QDialog;

namespace rubato::test {

class WindowRig {
public:
    /// Shown at 1280 by 720, in English. Rigs with one `home` share their settings and recovery copies.
    explicit WindowRig(const QString& home = {});

    ui::MainWindow& window() const { return *window_; }
    ui::Session& session() const { return window_->session(); }
    ui::Workspace& workspace() const { return session().workspace; }
    ui::Document& document() const { return workspace().document(); }
    /// Within the home folder.
    QString path(const QString& name) const { return home_ + u'/' + name; }

    /// Waits until solving is over; true if the scene then answers the document.
    bool settle() const;
    /// By its object name, as if from its menu.
    void trigger(const char* action) const;
    /// The text of the label with this object name.
    QString textOf(const char* label) const;
    /// Clicks the button that shows this text; false if none is visible.
    bool click(const QString& text) const;
    /// As a crash would: without the questions and the tidying of closing.
    void destroy() { window_.reset(); }

private:
    QTemporaryDir ownHome_;
    QString home_;
    std::unique_ptr<ui::MainWindow> window_;
};

using Answer = std::function<void(QDialog&)>;

/// Runs `act`, and gives each modal dialog that opens to the next answer. A dialog beyond them is
/// rejected. True if there were exactly as many dialogs as answers.
bool answering(const std::vector<Answer>& answers, const std::function<void()>& act);
/// Also keeps the dialog's text, if given a place for it.
Answer pressing(QDialogButtonBox::StandardButton button, QString* text = nullptr);
/// For a file dialog.
Answer choosePath(const QString& path);

} // namespace rubato::test
