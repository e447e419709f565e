#include "app/command.h"

#include "app/console.h"
#include "engine/formats/text/importing.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include <filesystem>

namespace rubato::app {
namespace {

constexpr std::size_t helpMargin = 24;

std::string helpFooter() {
    return Text::tr("FILE is a .rubato instance, a table of jobs or periodic tasks (CSV, .xlsx, .ods), a log "
                    "(SWF,\n"
                    "Slurm, Batsim), a job shop or flow shop, or a network (GML, GraphML, SNDlib, node-link "
                    "JSON).\n"
                    "It may be inside gzip. Defaults are in brackets.") +
           "\n\n" + Text::tr("Exit codes") + ":\n" +
           aligned({{"0", Text::tr("Success.")},
                    {"1", Text::tr("The check found a fault.")},
                    {"2", Text::tr("Bad input or usage.")},
                    {"3", Text::tr("The input is valid, but has no feasible solution.")},
                    {"4", Text::tr("A file could not be written.")},
                    {"5", Text::tr("No schedule was found under the top speeds, though one may exist.")}},
                   "  ");
}

void describeTo(CLI::App& parser, Command& command, Arguments& arguments) {
    if (!command.name.empty())
        command.options.front().options.push_back({"quiet", "", Text::tr("Print no notes and no progress.")});
    if (command.mostFiles > 0)
        parser.add_option(command.files, arguments.files)->type_name("")->required(command.fewestFiles > 0);
    for (const OptionGroup& group : command.options) {
        for (const Option& option : group.options) {
            const auto take = [&arguments, name = option.name](const std::string& value) {
                if (value.starts_with("--"))
                    badUsage(Text::tr("--%1 needs a value", name));
                arguments.values[name].push_back(value);
            };
            CLI::Option* flag = option.value.empty()
                                    ? parser.add_flag("--" + option.name)->disable_flag_override()
                                    : parser.add_option("--" + option.name)->type_name(option.value);
            flag->description(wrapped(option.help, helpMargin))->group(group.title)->take_all()->each(take);
        }
    }
}

} // namespace

int runCommandLine(std::vector<std::string> words) {
    if (!words.empty() && words.front() == "help") {
        words.erase(words.begin());
        words.emplace_back("--help");
    }
    std::vector commands{windowCommand(), solveCommand(), checkCommand(),   convertCommand(),
                         exportCommand(), sweepCommand(), generateCommand()};
    const auto named = std::ranges::find(commands, words.empty() ? "" : words.front(), &Command::name);
    Command& command = named == commands.end() ? commands.front() : *named;
    words.erase(words.begin(), words.begin() + (command.name.empty() ? 0 : 1));
    // A first word that is no file was probably meant as a command.
    if (std::error_code ignored; command.name.empty() && !words.empty() &&
                                 words[0].find_first_of("-./") == std::string::npos &&
                                 !std::filesystem::exists(words[0], ignored))
        badUsage(
            Text::tr("%1 is neither a command nor a file; --help lists the commands", inQuotes(words[0])));
    Rows list;
    for (const Command& other : std::span(commands).subspan(1))
        list.push_back({other.name, other.summary});
    const std::string others =
        Text::tr("Commands, each with a --help of its own") + ":\n" + aligned(list, "  ") + '\n';

    CLI::App parser(command.summary, command.name.empty() ? "rubato" : "rubato " + command.name);
    parser.set_version_flag("--version", "rubato " RUBATO_VERSION);
    parser.footer((command.name.empty() ? others : "") + helpFooter())
        ->get_formatter()
        ->column_width(helpMargin);
    Arguments arguments;
    describeTo(parser, command, arguments);
    try {
        parser.parse(std::vector(words.rbegin(), words.rend()));
    } catch (const CLI::Success& request) {
        print(request.get_name() == "CallForVersion" ? parser.version() + '\n' : parser.help());
        return 0;
    } catch (const CLI::ParseError& error) {
        badUsage(Text::tr("%1; %2 --help says how to use it", printable(error.what()), parser.get_name()));
    }
    if (sizeOf(arguments.files) < command.fewestFiles || sizeOf(arguments.files) > command.mostFiles)
        badUsage(Text::tr("%1 takes %2, not these: %3", parser.get_name(), command.files,
                          quotedList(arguments.files)));
    std::ranges::replace(arguments.files, std::string("-"), std::string("/dev/stdin"));
    if (arguments.has("quiet"))
        beQuiet();
    return command.run(arguments);
}

} // namespace rubato::app
