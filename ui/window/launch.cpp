#include "ui/window/launch.h"

#include "ui/window/main_window.h"

#include <QApplication>
#include <QStandardPaths>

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
    if (!path.empty())
        QTimer::singleShot(0, &window,
                           [&] { window.opener().openAtOnce(QString::fromStdString(path), options); });
    return QApplication::exec();
}

} // namespace rubato::ui
