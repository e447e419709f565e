#include "app/window_command.h"

#include "app/loading.h"
#include "engine/base/text.h"
#include "ui/window/launch.h"

namespace rubato::app {
namespace {

int openWindow(const Arguments& arguments) {
    const std::string path = arguments.files().empty() ? "" : arguments.files().front();
    return ui::runWindow(RUBATO_VERSION, path, importOptionsFrom(arguments));
}

} // namespace

Command windowCommand() {
    return {.usage = "[FILE]",
            .summary = Text::tr("Open the window."),
            .options = {importOptionGroup()},
            .fewestFiles = 0,
            .run = openWindow};
}

} // namespace rubato::app
