// Every way for another instance, or a solution of this one, to come into the window.
#pragma once

#include "engine/formats/reading.h"

#include <QObject>

#include <memory>

namespace rubato::ui {

class ResultFile;
struct Example;
struct Session;

/// A file that cannot be read leaves the document as it was, and the user is told why.
class Opener : public QObject {
    Q_OBJECT

public:
    Opener(Session& session, QWidget* window);

    void askForNew();
    void askForExample();
    void askForFile();

    void openExample(const Example& example);
    /// Another format goes through the preview. A solution is shown for the instance that is open.
    void open(const QString& path);
    /// The preview shows only if the import fails with these options.
    void openAtOnce(const QString& path, const ImportOptions& options);
    /// Whatever it looks like.
    void openSolution(const QString& path);

signals:
    void viewRequested(const QString& name);
    void lessonRequested(const QString& path);

private:
    /// Only browsing always previews an import, and only reloading has asked about unsaved changes already.
    enum class Occasion { Browsing, Launching, Reloading, NamedAsSolution };

    void load(const QString& path, const ImportOptions& options, Occasion occasion);
    void replaceWithResult(Instance instance, const ResultFile& file);
    void showSolution(std::string_view bytes, const QString& path);
    std::optional<Reading> readImport(const std::shared_ptr<const std::string>& bytes, const QString& path,
                                      const ImportOptions& options, Occasion occasion);
    void postNotes(const Reading& reading, bool wasPreviewed);
    void reload();
    void offerToReload();
    void warnOfRemoval();

    Session& session_;
    QWidget* window_;
    ImportOptions lastOptions_; ///< Of the file that is open, for reading it again.
};

} // namespace rubato::ui
