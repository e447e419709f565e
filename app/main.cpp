#include "app/console.h"
#include "app/display.h"
#include "app/export_command.h"
#include "app/help.h"
#include "app/interruption.h"
#include "app/window_command.h"
#include "engine/base/text.h"
#include "engine/model/error.h"

#include <algorithm>
#include <csignal>
#include <cstdlib>
#include <filesystem>

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#endif

namespace rubato::app {
namespace {

using Words = std::span<const std::string>;

/// The window comes first: it is what runs when no command is named.
std::vector<Command> allCommands() {
    std::vector commands{windowCommand(), solveCommand(), checkCommand(),   convertCommand(),
                         exportCommand(), sweepCommand(), generateCommand()};
    for (Command& command : std::span(commands).subspan(1))
        command.options.front().options.push_back(
            {"quiet", "",
             command.name == "check"
                 ? Text::tr("Let the exit code alone tell the verdict, and print no notes.")
                 : Text::tr("Print no notes and no progress.")});
    return commands;
}

bool mentions(Words words, std::string_view option) {
    const auto end = std::ranges::find(words, "--");
    return std::find(words.begin(), end, option) != end;
}

/// A first word that is no file and no option was probably meant as a command.
void refuseUnknownCommand(const std::string& word, const std::vector<Command>& commands) {
    std::error_code ignored;
    if (word.starts_with('-') || word.find_first_of("./") != std::string::npos ||
        std::filesystem::exists(word, ignored))
        return;
    for (const Command& command : commands)
        if (!command.name.empty() && isNearMiss(word, command.name))
            badUsage(Text::tr("unknown command %1; did you mean %2?", inQuotes(word), command.name));
    badUsage(Text::tr("%1 is neither a command nor a file; --help lists the commands", inQuotes(word)));
}

int runCommand(const Command& command, Words words) {
    const Arguments arguments(words, command.options);
    const std::vector<std::string>& files = arguments.files();
    if (files.size() < command.fewestFiles)
        badUsage(Text::tr("a file is missing. Usage: %1", usageLine(command)));
    if (files.size() > command.mostFiles)
        badUsage(Text::tr("unexpected argument %1. Usage: %2", inQuotes(files[command.mostFiles]),
                          usageLine(command)));
    if (command.name.empty())
        requireDisplay();
    if (arguments.has("quiet"))
        beQuiet();
    return command.run(arguments);
}

int dispatch(Words words) {
    const std::vector<Command> commands = allCommands();
    const bool startsWithHelp = !words.empty() && words.front() == "help";
    words = words.subspan(startsWithHelp ? 1 : 0);
    const auto named =
        words.empty() ? commands.end()
                      : std::find_if(commands.begin() + 1, commands.end(),
                                     [&](const Command& command) { return command.name == words.front(); });

    if (startsWithHelp || mentions(words, "--help") || mentions(words, "-h")) {
        print(named == commands.end() ? programHelp(commands) : commandHelp(*named));
        return 0;
    }
    if (mentions(words, "--version")) {
        print("rubato " RUBATO_VERSION "\n");
        return 0;
    }
    if (named != commands.end())
        return runCommand(*named, words.subspan(1));
    if (!words.empty())
        refuseUnknownCommand(words.front(), commands);
    return runCommand(commands.front(), words);
}

int runAndReport(Words words) {
    try {
        return dispatch(words);
    } catch (const Error& error) {
        printFaults(error);
        return static_cast<int>(error.failure());
    } catch (const std::bad_alloc&) {
        printError(Text::tr("there is not enough memory for this input"));
    } catch (const std::exception& error) {
        printError(error.what());
    }
    return static_cast<int>(Failure::BadInput);
}

/// Solvers free and ask for large arrays in turn, and a short solve spends a sixth of its time on page
/// faults. So the heap keeps what is freed, and its first part asks for huge pages.
void prepareHeap() {
#ifdef __GLIBC__
    constexpr std::size_t hugePage = 2 << 20;
    constexpr std::size_t firstPart = 14 * hugePage;
    mallopt(M_MMAP_THRESHOLD, 32 << 20);
    mallopt(M_TRIM_THRESHOLD, 256 << 20);
    if (void* memory = std::aligned_alloc(hugePage, firstPart)) {
        madvise(memory, firstPart, MADV_HUGEPAGE);
        std::free(memory);
    }
#endif
}

} // namespace
} // namespace rubato::app

int main(int count, char** words) {
    // Beyond a cap on file size, a write should fail and be reported, not kill the program.
    std::signal(SIGXFSZ, SIG_IGN);
    rubato::app::prepareHeap();
    const int exitCode = rubato::app::runAndReport(std::vector<std::string>(words + 1, words + count));
    rubato::app::endIfTerminated();
    return exitCode;
}
