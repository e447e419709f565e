#include "app/help.h"

#include "app/console.h"
#include "app/loading.h"
#include "app/solving.h"
#include "engine/base/text.h"

namespace rubato::app {
namespace {

std::string section(const std::string& title, const Rows& rows) {
    return '\n' + title + ":\n" + aligned(rows, "  ");
}

std::string section(const OptionGroup& group) {
    Rows rows;
    for (const Option& option : group.options)
        rows.emplace_back("--" + option.name + (option.value.empty() ? "" : ' ' + option.value), option.help);
    return section(group.title, rows);
}

std::string exitCodes() {
    return section(Text::tr("Exit codes"),
                   {{"0", Text::tr("Success.")},
                    {"1", Text::tr("The check found a fault.")},
                    {"2", Text::tr("Bad input or usage.")},
                    {"3", Text::tr("The input is valid, but has no feasible solution.")},
                    {"4", Text::tr("A file could not be written.")},
                    {"5", Text::tr("No schedule was found under the top speeds, though one may exist.")}});
}

} // namespace

std::string usageLine(const Command& command) {
    return "rubato " + (command.name.empty() ? "" : command.name + ' ') + command.usage;
}

std::string commandHelp(const Command& command) {
    std::string help = Text::tr("Usage: %1", usageLine(command)) + "\n\n" + command.summary + '\n';
    for (const OptionGroup& group : command.options)
        help += section(group);
    return help + exitCodes();
}

std::string programHelp(const std::vector<Command>& commands) {
    std::string help = Text::tr("Rubato explores energy-minimal scheduling and routing.") + "\n\n";
    help += Text::tr("Usage:") + '\n';
    for (const Command& command : commands)
        help += "  " + usageLine(command) + "\n      " + command.summary + '\n';
    help += "  rubato [COMMAND] --help\n  rubato --version\n\n";
    help += Text::tr(
        "FILE is a .rubato instance, a table of jobs or periodic tasks (CSV, .xlsx, .ods), a log (SWF,\n"
        "Slurm, Batsim), a job shop or flow shop, or a network (GML, GraphML, SNDlib, node-link JSON).\n"
        "It may be inside gzip. Defaults are in brackets.");
    return help + '\n' + section(solveOptionGroup()) + section(importOptionGroup()) + exitCodes();
}

} // namespace rubato::app
