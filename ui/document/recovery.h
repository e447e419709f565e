// Copies of unsaved work, which outlive a crash.
#pragma once

#include "ui/document/document_file.h"
#include "ui/document/known_results.h"

#include <QLockFile>

#include <memory>

namespace rubato::ui {

class Workspace;

/// The right to one copy. ID.rubato is an ordinary instance file with its ResultFile, ID.json says where it
/// belongs, and ID.lock keeps other windows and processes away for as long as this object, and its process,
/// live.
class RecoveryCopy {
public:
    /// With an id of its own. Nothing is on disk until write().
    static std::unique_ptr<RecoveryCopy> create(const QString& folder);
    /// The newest copy that nobody holds; null if there is none. Those of later releases are left alone.
    static std::unique_ptr<RecoveryCopy> claimAbandoned(const QString& folder);

    explicit RecoveryCopy(const QString& stem);

    QString instancePath() const { return stem_ + QStringLiteral(".rubato"); }
    QDateTime time() const;
    Origin origin() const;
    /// Both throw Error.
    Instance read() const;
    void write(const Instance& instance, const Origin& origin, const std::vector<Result>& results = {});
    /// Nothing if it has none, or a damaged one.
    std::vector<Result> readResults(const Instance& instance) const;
    void remove();

private:
    QString labelPath() const { return stem_ + QStringLiteral(".json"); }

    QString stem_;
    QLockFile lock_;
};

/// Keeps a copy while the document has unsaved changes or a long unsaved result. Only saving, replacing or
/// discard() removes it.
class Recovery : public QObject {
    Q_OBJECT

public:
    Recovery(Workspace& workspace, DocumentFile& file, const QString& folder, QObject* parent = nullptr);

    const QString& folder() const { return folder_; }
    /// Makes the copy's work the unsaved document, and takes the copy over. Throws Error, and then neither.
    void restore(std::unique_ptr<RecoveryCopy>& copy);
    /// The user has let the changes go.
    void discard();

signals:
    /// Comes once, until a copy has been written again.
    void failed(const QString& cause);

private:
    bool hasUnsavedWork() const;
    void schedule();
    void writeCopy();

    Workspace& workspace_;
    DocumentFile& file_;
    QString folder_;
    std::unique_ptr<RecoveryCopy> copy_;
    QTimer delay_;
    bool failing_ = false;
};

} // namespace rubato::ui
