// Questions and reports. Their text, which may come from a file, is never taken for markup.
#pragma once

#include <QMessageBox>

namespace rubato {
class Error;
}

namespace rubato::ui {

QMessageBox::StandardButton ask(QWidget* parent, const QString& question, const QString& detail,
                                QMessageBox::StandardButtons answers, QMessageBox::StandardButton safest);

void tell(QWidget* parent, const QString& headline, const QString& detail);

/// Empty if the user cancels. A name typed without an extension gets that of the suggestion.
QString askWhereToSave(QWidget* parent, const QString& title, const QString& suggestion,
                       const QString& filter);

/// Tells the user, and returns false, if `writing` throws Error.
bool trySaving(QWidget* parent, const QString& path, const std::function<void()>& writing);

/// The first faults, a line each.
QString causesOf(const Error& error);
QStringList asSentences(const std::vector<std::string>& messages);

} // namespace rubato::ui
