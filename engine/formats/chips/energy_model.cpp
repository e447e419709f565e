#include "engine/formats/chips/energy_model.h"

#include "engine/base/basics.h"
#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/chips/chip_table.h"
#include "engine/formats/table/core_names.h"
#include "engine/formats/table/csv_writer.h"
#include "engine/formats/text/importing.h"

#include <QRegularExpression>

namespace rubato {
namespace {

/// The bits of a domain's file `flags`.
constexpr int isInWatts = 1;
constexpr int isArtificial = 4;

/// The files of one folder, by name.
class Folder {
public:
    void add(const std::string& name, const std::string& value, std::int64_t line) {
        if (const File& known = files_.try_emplace(name, value, line).first->second; known.value != value)
            failOnLine(line, Text::tr("line %1 gives this file another value", known.line));
    }

    bool has(const std::string& name) const { return files_.contains(name); }
    std::string text(const std::string& name) const { return has(name) ? files_.at(name).value : ""; }
    std::int64_t lineOf(const std::string& name) const {
        return has(name) ? files_.at(name).line : files_.begin()->second.line;
    }

    double number(const std::string& name, int least = 1) const {
        if (!has(name))
            failOnLine(lineOf(name),
                       Text::tr("this folder has no file %1; was the text cut short?", inQuotes(name)));
        bool isNumber = false;
        const qlonglong value =
            QString::fromStdString(text(name)).toLongLong(&isNumber, name == "flags" ? 16 : 10);
        if (!isNumber || value < least)
            failOnLine(lineOf(name), Text::tr("%1 must be a whole number of at least %2, not %3", name, least,
                                              inQuotes(text(name))));
        return static_cast<double>(value);
    }

private:
    struct File {
        std::string value;
        std::int64_t line;
    };
    std::map<std::string, File> files_;
};

struct Domain {
    std::string name;
    Folder own;
    std::map<double, Folder> states; ///< By their frequency in kHz.
    std::vector<int> cpus;
    double capacity = 0; ///< At the top frequency.

    const Folder& top() const { return states.rbegin()->second; }

    /// Linux 6.0 went from milliwatts to microwatts. The file `flags` came one release earlier, when the cost
    /// of the top state was still a thousand times its power.
    double milliwatts(const Folder& state) const {
        const bool isOld = !own.has("flags") ||
                           (top().has("cost") && top().number("cost", 0) == 1000 * top().number("power"));
        return state.number("power") / (isOld && !top().has("performance") ? 1 : 1000);
    }

    void refuseIfArtificial() const {
        const int flags =
            own.has("flags") ? static_cast<int>(std::fmod(own.number("flags", 0), 256)) : isInWatts;
        if ((flags & (isInWatts | isArtificial)) != isInWatts || own.text("units") == "bogoWatts")
            failOnLine(
                own.lineOf(own.has("flags") ? "flags" : "units"),
                Text::tr(
                    "the energy model of %1 is artificial: its numbers rank the levels, but are no watts. "
                    "Measure the levels, and give them as a table",
                    inQuotes(name)));
    }
};

class EnergyModel {
public:
    explicit EnergyModel(std::string_view text) {
        static const QRegularExpression file(R"((?:^|/)([^/]+)/(?:[cp]s:(\d+)/)?([\w-]+):(.*)$)");
        for (std::int64_t line = 0; const QString& row : QString::fromUtf8(text).split(u'\n')) {
            ++line;
            // The rest is the prompt, or grep's complaint about a folder that this kernel lacks.
            const QRegularExpressionMatch match = file.match(row.trimmed());
            if (!match.hasMatch() || row.startsWith(u"grep:"))
                continue;
            const std::string name = match.captured(3).toStdString();
            const std::string folder = match.captured(1).toStdString();
            (name == "cpu_capacity" ? cpus_[folder]
             : match.hasCaptured(2) ? domains_[folder].states[match.captured(2).toDouble()]
                                    : domains_[folder].own)
                .add(name, match.captured(4).trimmed().toStdString(), line);
        }
    }

    /// As a chip's table.
    std::string table(std::vector<std::string>& notes) {
        const std::vector<Domain> clocks = domainsOfCpus(notes);
        CsvWriter csv;
        csv.text("core")
            .text("count")
            .text("cpus")
            .text("frequency (kHz)")
            .text("capacity")
            .text("power (mW)")
            .endRow();
        for (const Domain& clock : clocks)
            for (const auto& [khz, state] : clock.states)
                csv.text(kindOf(clock, clocks))
                    .number(sizeOf(clock.cpus))
                    .text('[' + clock.own.text("cpus") + ']')
                    .number(khz)
                    .number(state.has("performance") ? state.number("performance")
                                                     : clock.capacity * khz / clock.states.rbegin()->first)
                    .number(clock.milliwatts(state))
                    .endRow();
        return csv.cells();
    }

private:
    std::vector<Domain> domainsOfCpus(std::vector<std::string>& notes) {
        std::vector<Domain> clocks;
        std::vector<std::string> devices;
        for (auto& [name, domain] : domains_) {
            domain.name = name;
            if (domain.own.has("cpus"))
                clocks.push_back(domain);
            else if (!domain.states.empty())
                devices.push_back(name);
        }
        if (clocks.empty())
            refuse(Text::tr("no domain of the energy model has a file \"cpus\", so it holds no processors"));
        noteIfAny(notes, sizeOf(devices),
                  Text::tr("These domains have no CPUs, and were skipped: %1", quotedList(devices)));
        std::set<int> taken;
        for (Domain& clock : clocks) {
            const std::int64_t line = clock.own.lineOf("cpus");
            clock.refuseIfArtificial();
            clock.cpus = cpuNumbersIn(clock.own.text("cpus"));
            if (clock.cpus.empty())
                failOnLine(line, Text::tr("%1 is no list of CPU numbers, such as 0-3 or 4 6",
                                          inQuotes(clock.own.text("cpus"))));
            if (clock.states.empty() || clock.states.begin()->first <= 0)
                failOnLine(line, Text::tr("this domain has no frequencies; was the text cut short?"));
            for (const int cpu : clock.cpus)
                if (!taken.insert(cpu).second)
                    failOnLine(line, Text::tr("CPU %1 is in two domains", cpu));
            clock.capacity = capacityOf(clock, clocks.size() == 1);
        }
        for (const auto& [name, folder] : cpus_)
            if (const std::vector<int> cpu = cpuNumbersIn(name); !cpu.empty() && !taken.contains(cpu.front()))
                notes.push_back(
                    Text::tr("CPU %1 is in no domain of the energy model, and was skipped.", cpu.front()));
        std::ranges::sort(clocks, {}, &Domain::cpus);
        return clocks;
    }

    double capacityOf(const Domain& clock, bool isAlone) const {
        constexpr double fastest = 1024;
        if (clock.top().has("performance"))
            return clock.top().number("performance");
        for (const int cpu : clock.cpus)
            if (const auto found = cpus_.find("cpu" + std::to_string(cpu)); found != cpus_.end())
                return found->second.number("cpu_capacity");
        if (!isAlone)
            failOnLine(
                clock.own.lineOf("cpus"),
                Text::tr(
                    "how fast are the CPUs %1 beside the others? Their capacity is missing. Add what "
                    "\"grep . /sys/devices/system/cpu/cpu*/cpu_capacity\" prints, or for each domain a line "
                    "such as \"cpu%2/cpu_capacity:446\", where the fastest CPU has 1024",
                    printable(clock.own.text("cpus")), clock.cpus.front()));
        return fastest;
    }

    /// Linux calls a domain after its first CPU, which would be a confusing name for several cores.
    static std::string kindOf(const Domain& clock, const std::vector<Domain>& clocks) {
        std::vector<double> capacities = listOf(clocks, &Domain::capacity);
        const bool isOneOfItsKind = std::ranges::count(capacities, clock.capacity) == 1;
        sortUnique(capacities);
        const std::string kind = capacities.size() == 1                 ? "core"
                                 : clock.capacity == capacities.front() ? "little"
                                 : clock.capacity == capacities.back()  ? "big"
                                                                        : "mid";
        return isOneOfItsKind && (kind != "mid" || capacities.size() == 3)
                   ? kind
                   : kind + std::to_string(clock.cpus.front());
    }

    std::map<std::string, Domain> domains_;
    std::map<std::string, Folder> cpus_;
};

} // namespace

bool looksLikeEnergyModel(std::string_view text) {
    static const QRegularExpression file(R"(/[cp]s:\d+/\w+:|/cpu_capacity:)");
    return file.match(QString::fromUtf8(text.substr(0, detectionBytes))).hasMatch();
}

Chip readEnergyModel(std::string_view text, std::vector<std::string>& notes) {
    Chip chip = readChipTable(EnergyModel(text).table(notes), {.decimalComma = false}, notes);
    chip.record.speedUnit = boardCapacity;
    notes.push_back(Text::tr("Linux's energy model has no idle or shared power, so both are 0."));
    return chip;
}

} // namespace rubato
