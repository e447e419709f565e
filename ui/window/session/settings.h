// What the window remembers between runs. Later releases may add keys, but never change one.
#pragma once

#include <QSettings>

namespace rubato::ui {

enum class ThemeChoice { System, Light, Dark };

/// Sizes are in pixels, and 0 where the user has not chosen one.
struct WindowLayout {
    QByteArray geometry;
    int sideWidth = 0;
    int editorHeight = 0;
};

/// A file of a later version is neither read nor written. Damaged values fall back to their defaults.
class Settings {
public:
    explicit Settings(const QString& path);

    ThemeChoice theme() const;
    void setTheme(ThemeChoice theme);
    /// Such as "de"; empty for the system's.
    QString language() const;
    void setLanguage(const QString& language);
    bool isLive() const;
    void setLive(bool live);
    WindowLayout layout() const;
    void setLayout(const WindowLayout& layout);

    /// The names of built-in lessons' files, with those of other windows.
    QStringList finishedLessons();
    void addFinishedLesson(const QString& name);
    void clearFinishedLessons();

    /// The newest first, with those of other windows.
    QStringList recentFiles();
    void addRecentFile(const QString& path);
    void clearRecentFiles();
    /// Where a file dialog starts.
    QString recentFolder();

private:
    QVariant read(const char* key) const;
    void write(const char* key, const QVariant& value);

    QSettings store_;
    bool isFromLaterRelease_;
    QVariantHash unstored_; ///< This run's choices, where the file must not be touched.
};

} // namespace rubato::ui
