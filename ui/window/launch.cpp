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

// Absolute, since Qt takes a name that starts with a colon for a resource.
QString absoluteNameOf(const std::string& path) {
    std::error_code ignored;
    return pathFromBytes(std::filesystem::absolute(path, ignored).string());
}

} // namespace

int runWindow(const std::string& version, const std::vector<std::string>& paths,
              const ImportOptions& options) {
    std::string name = "rubato";
    std::array<char*, 2> words{name.data(), nullptr};
    int wordCount = 1;
    const QApplication application(wordCount, words.data());
    QApplication::setApplicationName(QStringLiteral("rubato"));
    QApplication::setApplicationVersion(QString::fromStdString(version));
    QApplication::setDesktopFileName(QStringLiteral("rubato"));

    MainWindow window(usersStorage());
    window.show();
    if (!paths.empty() && !paths.front().empty())
        QTimer::singleShot(0, &window, [&] {
            window.opener().openAtOnce(absoluteNameOf(paths.front()), options);
            if (paths.size() > 1 && !window.session().file.origin().path.isEmpty())
                window.opener().openSolution(absoluteNameOf(paths.back()));
        });
    return QApplication::exec();
}

} // namespace rubato::ui
