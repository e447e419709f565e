// The file behind a document: where it came from, saving to it, and noticing when others change it.
#pragma once

#include <QDateTime>
#include <QFileSystemWatcher>
#include <QTimer>

#include <string_view>

namespace rubato::ui {

class Document;

struct Origin {
    QString path;          ///< Absolute; empty for an untitled document.
    QByteArray digest;     ///< Of the file's bytes as last read or written.
    bool imported = false; ///< The file has another format, so Save never writes to it.
    QString example;       ///< The name of the built-in example that the document began as.
};

QByteArray digestOf(std::string_view bytes);

/// Replacing the document's instance makes it untitled until setOrigin().
class DocumentFile : public QObject {
    Q_OBJECT

public:
    explicit DocumentFile(Document& document, QObject* parent = nullptr);

    const Origin& origin() const { return origin_; }
    void setOrigin(Origin origin);

    /// Where Save writes; empty if it has to ask.
    QString savePath() const { return origin_.imported ? QString() : origin_.path; }
    /// For names of files: without folder or extension, and never empty.
    QString baseName() const;
    /// Whether saving would overwrite what somebody else wrote since.
    bool differsOnDisk() const;
    /// A failure throws Error, and leaves the old file and the document as they were.
    void saveAs(const QString& path);

signals:
    void originChanged();
    /// Each comes once for each change, and never for the document's own saves.
    void changedOnDisk();
    void removedFromDisk();

private:
    void watch();
    void lookAtDisk();

    Document& document_;
    Origin origin_;
    QByteArray reportedDigest_;
    QDateTime seenChangeTime_;
    QFileSystemWatcher watcher_;
    QTimer settling_;
};

} // namespace rubato::ui
