#include "engine/formats/table/column_names.h"

#include "engine/base/spelling.h"
#include "engine/formats/text/importing.h"
#include "engine/formats/units.h"

#include <algorithm>
#include <cctype>
#include <tuple>

namespace rubato {
namespace {

using enum Heading::Rank;

constexpr std::size_t longestName = 80;

struct Name {
    Role role;
    Heading::Rank rank;
    std::string_view spellings; ///< Each between spaces.
    Heading::Sense sense = Heading::Plain;
};

constexpr Name knownNames[] = {
    {Role::Id, Own, " id "},
    {Role::Id, Usual, " job jobid "},
    {Role::Id, Rare, " name jobname jobnumber auftrag tâche nom "},
    {Role::Id, Rare, " task taskid ", Heading::Place},
    {Role::Id, Last, " taskname jobidraw jobno jobnr process processid processname pid "},

    {Role::Release, Own, " release "},
    {Role::Release, Usual, " arrival r rj ri releasetime releasedate arrivaltime "},
    {Role::Release, Rare, " released ready readytime freigabe ankunft ankunftszeit arrivée "},
    {Role::Release, Rare,
     " submit submittime submitdate submitted submittedat submission submissiontime subtime timesubmit ",
     Heading::Submit},
    {Role::Release, Last,
     " offset phase releaseoffset activation activationdate activationtime arrivaldate arrive at "
     "earlieststart "},
    {Role::Release, Last, " start starttime startdate startingtime started startedat timestart ",
     Heading::Start},

    {Role::Deadline, Own, " deadline "},
    {Role::Deadline, Usual, " due d dj di duedate duetime deadlinetime "},
    {Role::Deadline, Rare, " frist échéance deadlinedate "},
    {Role::Deadline, Last, " end endtime enddate ", Heading::End},
    {Role::Deadline, Last, " finish finishtime finishdate ", Heading::Finish},

    {Role::Work, Own, " work "},
    {Role::Work, Usual, " volume workload workvolume cycles arbeit travail "},
    {Role::Work, Usual, " w wj wi size jobsize ", Heading::Weight},
    {Role::Work, Rare,
     " processingtime processing proctime runtime runningtime duration burst bursttime cpuburst "
     "executiontime "
     "execution exectime exec wcet worstcaseexecutiontime computationtime servicetime dauer bearbeitungszeit "
     "laufzeit durée "},
    {Role::Work, Rare, " p pj pi pij ", Heading::LetterP},
    {Role::Work, Rare, " c ci e ei ", Heading::LetterC},
    {Role::Work, Rare, " elapsed elapsedtime ", Heading::Elapsed},
    {Role::Work, Last, " elapsedraw ", Heading::Elapsed},
    {Role::Work, Last, " bt "},
    {Role::Work, Last, " time zeit temps ", Heading::InShops},

    {Role::Period, Own, " period "},
    {Role::Period, Usual, " periode période taskperiod periodtime "},
    {Role::Period, Rare, " t ti ", Heading::LetterT},

    {Role::Date, Own, " date day datum tag jour "},

    {Role::Processor, Own, " processor "},
    {Role::Processor, Usual, " processorid processorname machine prozessor processeur "},
    {Role::Processor, Rare,
     " machineid machinename machineno machinenumber maschine resource station workstation workcenter m ",
     Heading::InShops},

    {Role::Operation, Own, " operation "},
    {Role::Operation, Usual,
     " step op operationid operationnumber operationno operationindex opindex opid opno stepid stepnumber "
     "stepno "
     "stepindex opération étape arbeitsgang schritt "},
    {Role::Operation, Last, " stage sequence seq order position index ", Heading::Place},
};

const Name* knownName(std::string_view plain) {
    static const auto bySpelling = [] {
        std::unordered_map<std::string_view, const Name*> names;
        for (const Name& name : knownNames)
            for (std::string_view rest = name.spellings.substr(1); !rest.empty();
                 rest.remove_prefix(rest.find(' ') + 1))
                names.emplace(rest.substr(0, rest.find(' ')), &name);
        return names;
    }();
    const auto found = bySpelling.find(plain);
    return found == bySpelling.end() ? nullptr : found->second;
}

/// "releaseTime_ms" gives "release", "time" and "ms".
std::vector<std::string> wordsOf(std::string_view text) {
    std::string spaced;
    for (char before = ' '; const char byte : text) {
        if (before >= 'a' && before <= 'z' && byte >= 'A' && byte <= 'Z')
            spaced += ' ';
        spaced += before = byte;
    }
    std::vector<std::string> words(1);
    for (const unsigned char byte : folded(spaced)) {
        if (byte >= 0x80 || std::isalnum(byte))
            words.back() += static_cast<char>(byte);
        else if (!words.back().empty())
            words.emplace_back();
    }
    if (words.back().empty())
        words.pop_back();
    return words;
}

std::string joined(const std::vector<std::string>& words) {
    std::string plain;
    for (const std::string& word : words)
        plain += word;
    return plain;
}

/// Takes out "relative" and "absolute".
void readRelation(std::vector<std::string>& words, Heading& heading) {
    std::erase_if(words, [&](const std::string& word) {
        const bool isRelative = isAmong(word, " relative rel relativ relatif ");
        if (!isRelative && !isAmong(word, " absolute abs absolut absolue "))
            return false;
        heading.isRelative = isRelative;
        return true;
    });
}

/// What stands in brackets. "(w)", "(M)" and "(d_j)" are no units of time.
void readRemark(std::string_view remark, Heading& heading) {
    std::vector<std::string> words = wordsOf(remark);
    readRelation(words, heading);
    const std::string text = lowerCase(remark);
    const auto says = [&](std::string_view part) { return text.find(part) != std::string::npos; };
    if (says("after ") || says("from release") || says("from arrival"))
        heading.isRelative = true;
    if (says("d/m") || says("m/d") || says("d-m") || (says("m-d") && !says("y-m")))
        heading.dayFirst = says("d/m") || says("d-m");
    if (says("h:m") || says("m:s")) {
        heading.minutesFirst = !says("h:m");
        return;
    }
    // Such as "MB/s".
    if (says("/") || std::ranges::count(words, "per") > 0)
        return;
    heading.countsTicks = words.size() == 1 && isAmong(words[0], " tick ticks cycles slots steps jiffies ");
    const bool isSymbol = words.size() > 1 && words[0].size() == 1 && words[1].size() == 1;
    for (const std::string& word : words)
        if (!heading.unit && !isSymbol && word != "w" &&
            (word != "m" || remark.find('M') == std::string_view::npos))
            heading.unit = TimeUnit::named(word);
}

} // namespace

std::optional<Role> roleNamed(std::string_view name) {
    const std::string plain = joined(wordsOf(name));
    if (isAmong(plain, " job name "))
        return Role::Id;
    const auto found =
        std::ranges::find(roleKeys, plain, [](std::string_view key) { return joined(wordsOf(key)); });
    if (found != roleKeys.end())
        return static_cast<Role>(found - roleKeys.begin());
    const Name* known = knownName(plain);
    return known ? std::optional(known->role) : std::nullopt;
}

std::string_view keyOf(Role role) {
    return roleKeys[static_cast<std::size_t>(role)];
}

std::optional<double> hertzIn(std::string_view unit) {
    constexpr std::pair<std::string_view, double> known[] = {
        {"hz", 1}, {"khz", 1e3}, {"mhz", 1e6}, {"ghz", 1e9}};
    for (const auto& [name, hertz] : known)
        if (sameWord(unit, name))
            return hertz;
    return std::nullopt;
}

std::string chipUnit(std::string_view written) {
    std::string plain = folded(written);
    std::erase(plain, ' ');
    for (const char* usual : {"nW", "uW", "mW", "W", "kW", "Hz", "kHz", "MHz", "GHz"})
        if (sameWord(plain, usual))
            return usual;
    return std::string(trimmed(written));
}

ChipHeading ChipHeading::read(std::string_view cell) {
    using enum ChipRole;
    constexpr std::tuple<ChipRole, bool, std::string_view> known[] = {
        {Core, false, " core coretype corename kern cœur coeur "},
        {Core, true, " cpu cputype cluster processor type name prozessor processeur "},
        {Count, false,
         " count cores corecount numcores numberofcores ncores quantity qty anzahl kerne nombre "},
        {Speed, false, " speed coremarks coremark geschwindigkeit vitesse "},
        {Speed, true, " performance perf capacity mips dmips "},
        {Frequency, false,
         " frequency freq clock clockspeed clockrate clockfrequency frequenz takt taktfrequenz fréquence "},
        {Frequency, true, " f "},
        {Power, false, " power activepower leistung leistungsaufnahme puissance "},
        {Power, true, " p consumption powerconsumption powerdraw verbrauch consommation "}};
    ChipHeading heading;
    if (cell.size() > longestName)
        return heading;
    cell = trimmed(cell);
    const auto isUnit = [](std::string_view text) { return hertzIn(text) || wattsIn(text); };
    if (const std::size_t bracket = cell.find_first_of("(["); bracket != std::string_view::npos) {
        heading.unit = chipUnit(cell.substr(bracket + 1, cell.find_first_of(")]", bracket) - bracket - 1));
        cell = cell.substr(0, bracket);
    } else if (const std::size_t last = cell.find_last_of(" _-/,") + 1; isUnit(cell.substr(last))) {
        heading.unit = chipUnit(cell.substr(last));
        cell = cell.substr(0, last);
    }
    std::vector<std::string> words = wordsOf(cell);
    if (words.size() > 1 && heading.unit.empty() && hertzIn(words.back())) { // "freqMHz"
        heading.unit = words.back();
        words.pop_back();
    }
    if (!words.empty() && isAmong(words.back(), " in en "))
        words.pop_back();
    for (const auto& [role, isVague, spellings] : known)
        if (isAmong(joined(words), spellings))
            std::tie(heading.role, heading.isVague) = std::pair(role, isVague);
    // A unit alone names its column, but "CoreMarks/MHz" is no speed.
    if (words.empty() && isUnit(heading.unit))
        heading.role = wattsIn(heading.unit) ? Power : Frequency;
    else if (heading.role == Speed && hertzIn(heading.unit))
        heading.role = joined(words) == "speed" ? std::optional(Frequency) : std::nullopt;
    return heading;
}

Heading Heading::read(std::string_view cell, bool hasMaximum) {
    Heading heading;
    if (cell.empty() || cell.size() > longestName)
        return heading;
    const std::size_t bracket =
        std::min(cell.find_first_of("([", cell.starts_with("\\(") ? 2 : 1), cell.size());
    std::vector<std::string> words = wordsOf(cell.substr(0, bracket));
    readRelation(words, heading);
    readRemark(cell.substr(bracket), heading);
    heading.plain = joined(words);

    // Units, subscripts and symbols come off the end, until the rest is known.
    const Name* name = knownName(heading.plain);
    for (bool wasUnit = false; !name && words.size() > 1; name = knownName(joined(words))) {
        const std::string last = words.back();
        const bool isSymbol = isAmong(last, " i j k ij r d p w c t rj dj pj wj m ");
        const std::optional<TimeUnit> unit =
            isSymbol || (hasMaximum && last == "min") ? std::nullopt : TimeUnit::named(last);
        if (!unit && !isSymbol && !(wasUnit && isAmong(last, " in en ")))
            break;
        wasUnit = unit.has_value();
        heading.unit = heading.unit ? heading.unit : unit;
        words.pop_back();
    }
    if (!name && isAmong(heading.plain, " relativedeadline reldeadline deadlinerel deadlinerelative drel ")) {
        name = knownName("deadline");
        heading.isRelative = true;
    }
    if (heading.unit && !heading.minutesFirst)
        heading.minutesFirst = heading.unit->length() < TimeUnit::named("h")->length();
    heading.saysDate = std::ranges::any_of(std::array{"date", "datum", "yymm"}, [&](const char* word) {
        return lowerCase(cell).find(word) != std::string::npos;
    });
    if (!name || (heading.isRelative && name->role != Role::Deadline && name->role != Role::Release))
        return heading;
    const bool isRelativeDeadline = name->role == Role::Deadline && heading.isRelative.value_or(false);
    heading.role = isRelativeDeadline ? Role::RelativeDeadline : name->role;
    heading.rank = name->rank;
    heading.sense = name->sense;
    return heading;
}

} // namespace rubato
