#include "ui/window/session/settings.h"

#include "ui/base/paths.h"

#include <QDir>

#include <algorithm>
#include <array>

namespace rubato::ui {
namespace {

/// Marks a path that is not UTF-8, and so cannot stand in the file as it is.
constexpr QLatin1StringView escapedPath("file://");

constexpr int settingsVersion = 1;
constexpr int mostRecentFiles = 10;
constexpr auto themeNames = std::to_array<const char*>({"system", "light", "dark"});

} // namespace

Settings::Settings(const QString& path)
    : store_(path, QSettings::IniFormat),
      isFromLaterRelease_(store_.value("version").toInt() > settingsVersion) {}

ThemeChoice Settings::theme() const {
    const QString name = read("theme").toString();
    for (std::size_t index = 0; index < themeNames.size(); ++index)
        if (name == QLatin1String(themeNames[index]))
            return static_cast<ThemeChoice>(index);
    return ThemeChoice::System;
}

void Settings::setTheme(ThemeChoice theme) {
    write("theme", themeNames[static_cast<int>(theme)]);
}

QString Settings::language() const {
    return read("language").toString();
}

void Settings::setLanguage(const QString& language) {
    write("language", language);
}

bool Settings::isLive() const {
    const QVariant live = read("live");
    return !live.isValid() || live.toBool();
}

void Settings::setLive(bool live) {
    write("live", live);
}

WindowLayout Settings::layout() const {
    return {.geometry = QByteArray::fromHex(read("layout/geometry").toString().toLatin1()),
            .sideWidth = std::max(0, read("layout/side-width").toInt()),
            .editorHeight = std::max(0, read("layout/editor-height").toInt())};
}

void Settings::setLayout(const WindowLayout& layout) {
    write("layout/geometry", QString::fromLatin1(layout.geometry.toHex()));
    write("layout/side-width", layout.sideWidth);
    write("layout/editor-height", layout.editorHeight);
}

QStringList Settings::finishedLessons() {
    store_.sync();
    QStringList names = read("finished-lessons").toStringList();
    names.removeAll(QString());
    return names;
}

void Settings::addFinishedLesson(const QString& name) {
    if (const QStringList names = finishedLessons(); !names.contains(name))
        write("finished-lessons", names + QStringList(name));
}

void Settings::clearFinishedLessons() {
    write("finished-lessons", QString());
}

QStringList Settings::recentFiles() {
    store_.sync();
    QStringList paths = read("recent-files").toStringList();
    paths.removeAll(QString());
    for (QString& path : paths)
        if (path.startsWith(escapedPath))
            path = pathFromBytes(
                QByteArray::fromPercentEncoding(path.mid(escapedPath.size()).toLatin1()).toStdString());
    return paths.mid(0, mostRecentFiles);
}

void Settings::addRecentFile(const QString& path) {
    QStringList paths = recentFiles();
    paths.removeAll(path);
    paths.prepend(path);
    for (QString& each : paths)
        if (!each.isValidUtf16())
            each = escapedPath +
                   QString::fromLatin1(QByteArray::fromStdString(bytesOfPath(each)).toPercentEncoding("/"));
    write("recent-files", paths.mid(0, mostRecentFiles));
}

void Settings::clearRecentFiles() {
    write("recent-files", QString());
}

QString Settings::recentFolder() {
    for (const QString& path : recentFiles())
        if (const QDir folder = QFileInfo(path).dir(); folder.exists())
            return folder.path();
    return QDir::currentPath();
}

QVariant Settings::read(const char* key) const {
    return isFromLaterRelease_ ? unstored_.value(key) : store_.value(key);
}

void Settings::write(const char* key, const QVariant& value) {
    if (isFromLaterRelease_) {
        unstored_[key] = value;
        return;
    }
    store_.setValue("version", settingsVersion);
    store_.setValue(key, value);
}

} // namespace rubato::ui
