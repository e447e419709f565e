#include "ui/widgets/messages.h"

#include "engine/model/error.h"
#include "ui/base/paths.h"
#include "ui/base/terms.h"
#include "ui/widgets/parts.h"

#include <QCoreApplication>
#include <QFileDialog>
#include <QLayout>

namespace rubato::ui {

QMessageBox::StandardButton ask(QWidget* parent, const QString& question, const QString& detail,
                                QMessageBox::StandardButtons answers, QMessageBox::StandardButton safest) {
    QMessageBox box(parent);
    box.setWindowTitle(QStringLiteral("Rubato"));
    box.setTextFormat(Qt::RichText);
    box.setText(QStringLiteral("<p style='font-weight: 600'>%1</p><p>%2</p>")
                    .arg(question.toHtmlEscaped(), detail.toHtmlEscaped().replace(u'\n', "<br>")));
    box.setStandardButtons(answers);
    box.setDefaultButton(safest);
    box.layout()->setContentsMargins(12, 20, 20, 16);
    return static_cast<QMessageBox::StandardButton>(box.exec());
}

void tell(QWidget* parent, const QString& headline, const QString& detail) {
    ask(parent, headline, detail, QMessageBox::Ok, QMessageBox::Ok);
}

QString askWhereToSave(QWidget* parent, const QString& title, const QString& suggestion,
                       const QString& filter) {
    const QFileInfo suggested(suggestion);
    QFileDialog dialog(parent, title, suggested.absolutePath(), filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suggested.suffix());
    dialog.selectFile(suggested.fileName());
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

bool trySaving(QWidget* parent, const QString& path, const std::function<void()>& writing) {
    try {
        writing();
        return true;
    } catch (const Error& error) {
        tell(parent,
             QCoreApplication::translate("Messages", "“%1” could not be saved.").arg(fileNameOf(path)),
             causesOf(error));
        return false;
    }
}

QString causesOf(const Error& error) {
    constexpr int mostLines = 8;
    QStringList lines;
    for (const Fault& fault : error.faults())
        lines << asSentence(fault.text());
    return firstLines(lines, mostLines);
}

QStringList asSentences(const std::vector<std::string>& messages) {
    QStringList sentences;
    for (const std::string& message : messages)
        sentences << asSentence(message);
    return sentences;
}

} // namespace rubato::ui
