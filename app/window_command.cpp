// Qt aborts when it finds no display, so this command looks first.
#include "app/command.h"

#include "app/console.h"
#include "app/loading.h"
#include "ui/window/launch.h"

#include <QString>

#include <cstdlib>

namespace rubato::app {
namespace {

QtMessageHandler usualHandler = nullptr;

std::string noDisplay() {
    return Text::tr(
               "there is no display, so the window cannot open. The commands need none; for a chart, try") +
           "\n\n    rubato export FILE --view report --output report.png\n";
}

void explainMissingDisplay(QtMsgType type, const QMessageLogContext& context, const QString& message) {
    if (type == QtFatalMsg && message.contains(u"no Qt platform plugin could be initialized")) {
        printError(qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY")
                       ? noDisplay()
                       : Text::tr("the window cannot open on the Wayland display. Either it has closed, or "
                                  "Qt's plugin for it is missing: on Debian, install qt6-wayland."));
        std::_Exit(static_cast<int>(Failure::BadInput));
    }
    usualHandler(type, context, message);
}

int openWindow(const Arguments& arguments) {
    if (qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") &&
        qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        badUsage(noDisplay());
    usualHandler = qInstallMessageHandler(explainMissingDisplay);
    return ui::runWindow(RUBATO_VERSION, arguments.files, importOptionsFrom(arguments));
}

} // namespace

Command windowCommand() {
    return {
        .files = "FILE_AND_SOLUTION",
        .summary = Text::tr(
            "Rubato explores energy-minimal scheduling and routing. Without a command it opens the window."),
        .options = {importOptionGroup()},
        .fewestFiles = 0,
        .mostFiles = 2,
        .run = openWindow};
}

} // namespace rubato::app
