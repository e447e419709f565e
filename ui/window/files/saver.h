// Saving, and the questions that keep work from being lost.
#pragma once

#include <QObject>

#include <functional>

namespace rubato::ui {

class ResultFile;
struct Session;

/// Each call returns false if the user cancelled or was told of a failure.
class Saver : public QObject {
    Q_OBJECT

public:
    Saver(Session& session, QWidget* window);

    bool save();
    bool saveAs();
    bool saveSolution();
    /// Offers to save unsaved changes, or a long result, if there are any.
    bool mayDiscard();

    /// A field hands over what was typed in it.
    void commitTyping();
    /// Beside the document's file, and named like it.
    QString suggestedPath(const QString& ending);

private:
    bool write(const QString& path);
    bool writeResult(const ResultFile& file);
    bool attempt(const QString& path, const std::function<void()>& writing);

    Session& session_;
    QWidget* window_;
};

} // namespace rubato::ui
