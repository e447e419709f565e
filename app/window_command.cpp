#include "app/window_command.h"

#include "app/loading.h"
#include "engine/model/text.h"

#include <QApplication>

namespace rubato::app {
namespace {

int run(const Arguments&) {
    int count = 1;
    std::string name = "rubato";
    char* words[] = {name.data(), nullptr};
    const QApplication application(count, words);
    return 0;
}

} // namespace

Command windowCommand() {
    return {.usage = "[FILE]",
            .summary = Text::tr("Open the window."),
            .options = {importOptionGroup()},
            .fewestFiles = 0,
            .run = run};
}

} // namespace rubato::app
