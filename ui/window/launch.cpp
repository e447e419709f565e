#include "ui/window/launch.h"

#include "ui/base/paths.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QStandardPaths>

#include <filesystem>

namespace rubato::ui {
namespace {

Storage usersStorage() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppConfigLocation) + "/settings.ini",
            QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/recovery"};
}

} // namespace

int runWindow(const std::string& version, const std::string& path, const ImportOptions& options) {
    std::string name = "rubato";
    std::array<char*, 2> words{name.data(), nullptr};
    int wordCount = 1;
    const QApplication application(wordCount, words.data());
    QApplication::setApplicationName(QStringLiteral("rubato"));
    QApplication::setApplicationVersion(QString::fromStdString(version));
    QApplication::setDesktopFileName(QStringLiteral("rubato"));

    MainWindow window(usersStorage());
    window.show();
    // Absolute, since Qt takes a name that starts with a colon for a resource.
    std::error_code ignored;
    const QString file = pathFromBytes(std::filesystem::absolute(path, ignored).string());
    if (!path.empty())
        QTimer::singleShot(0, &window, [&] { window.opener().openAtOnce(file, options); });
    return QApplication::exec();
}

} // namespace rubato::ui
