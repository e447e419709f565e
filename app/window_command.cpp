#include "app/window_command.h"

#include "app/loading.h"
#include "engine/base/text.h"
#include "ui/window/launch.h"

namespace rubato::app {
namespace {

int openWindow(const Arguments& arguments) {
    return ui::runWindow(RUBATO_VERSION, arguments.files(), importOptionsFrom(arguments));
}

} // namespace

Command windowCommand() {
    return {.usage = "[FILE [SOLUTION]]",
            .summary = Text::tr("Open the window."),
            .options = {importOptionGroup()},
            .fewestFiles = 0,
            .mostFiles = 2,
            .run = openWindow};
}

} // namespace rubato::app
