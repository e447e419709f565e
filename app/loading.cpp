#include "app/loading.h"

#include "app/console.h"
#include "engine/model/tasks.h"

#include <algorithm>

namespace rubato::app {

OptionGroup importOptionGroup() {
    return optionGroupOf<ImportOptions>(Text::tr("Import options"));
}

ImportOptions importOptionsFrom(const Arguments& arguments) {
    auto options = arguments.described<ImportOptions>();
    requireInRange(options);
    return options;
}

Instance loadWithNotes(const std::string& path, const Arguments& arguments) {
    std::set<std::string> told;
    return loadWithNotes(path, arguments, importOptionsFrom(arguments), told);
}

Instance loadWithNotes(const std::string& path, const Arguments& arguments, const ImportOptions& options,
                       std::set<std::string>& told) {
    std::vector<std::string> notes;
    const auto printNotes = [&] {
        for (const std::string& note : notes)
            if (told.insert(note).second)
                printNote(arguments.files.size() > 1 ? printable(path) + ": " + note : note);
    };
    try {
        Instance instance = loadInstance(path, options, &notes);
        printNotes();
        return instance;
    } catch (const Error&) {
        printNotes(); // A misspelt key may be what explains the fault.
        throw;
    }
}

std::string describe(const Instance& instance) {
    std::string size;
    if (instance.kind == Kind::Network) {
        std::int64_t demands = 0;
        for (const Demand& demand : instance.demands)
            demands += demand.count;
        size = Text::tr("nodes: %1, edges: %2, demands: %3", instance.nodes.size(), instance.edges.size(),
                        demands);
    } else if (instance.kind == Kind::JobShop) {
        std::size_t operations = 0;
        for (const Job& job : instance.jobs)
            operations += job.operations.size();
        size = Text::tr("jobs: %1, operations: %2, processors: %3", instance.jobs.size(), operations,
                        instance.processors.size());
    } else if (hasTasks(instance)) {
        const auto once = std::ranges::count_if(instance.jobs, [](const Job& job) { return !job.period; });
        size = once == 0
                   ? Text::tr("tasks: %1, processors: %2", instance.jobs.size(), instance.processors.size())
                   : Text::tr("tasks: %1, other jobs: %2, processors: %3", std::ssize(instance.jobs) - once,
                              once, instance.processors.size());
    } else {
        size = Text::tr("jobs: %1, processors: %2", instance.jobs.size(), instance.processors.size());
    }
    return instance.name.empty() ? size : printable(instance.name) + " (" + size + ')';
}

Solution loadSolutionWithNotes(const std::string& path, const Instance& instance,
                               const Arguments& arguments) {
    Solution solution =
        loadSolution(path, instance, arguments.get<Variant>("variant"), arguments.get("encoding"));
    std::ranges::for_each(solution.notes, printNote);
    return solution;
}

} // namespace rubato::app
