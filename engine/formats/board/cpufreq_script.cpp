#include "engine/formats/board/hand_off.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/model/validation.h"

namespace rubato {
namespace {

constexpr std::string_view opening = R"sh(
# Sets the frequencies of a plan that Rubato made. Run it as root:
#
#   sh SCRIPT            saves each clock's limits, and sets both to the plan's frequency
#   sh SCRIPT restore    puts the saved limits back
#
# To try it without a board, set RUBATO_ROOT to a folder that holds a made-up sys/devices/system/cpu.
set -eu

# Each line gives a CPU and its frequency in kHz. A clock without tasks gets its lowest.
plan() {
)sh";

/// The two limits hold under every governor. All are saved before any is set, since CPUs share them.
constexpr std::string_view closing = R"sh(}

cpus=${RUBATO_ROOT-}/sys/devices/system/cpu
saved=${RUBATO_ROOT-}/run/rubato-cpufreq

fail() {
    echo "$0: $1" >&2
    exit 1
}

# limit CPU LOWEST HIGHEST. Older kernels refuse a lower limit above the upper one.
limit() {
    policy=$cpus/cpu$1/cpufreq
    [ "$2" -le "$(cat "$policy/scaling_max_freq")" ] || echo "$3" >"$policy/scaling_max_freq"
    echo "$2" >"$policy/scaling_min_freq"
    echo "$3" >"$policy/scaling_max_freq"
}

is_online() {
    cat "$cpus/cpu$1/cpufreq/scaling_max_freq" >/dev/null 2>&1
}

case ${1-set} in
set)
    plan | while read -r cpu khz use; do
        is_online "$cpu" || [ "$use" = unused ] || fail "CPU $cpu is offline, or has no cpufreq; nothing was changed"
        offered=$cpus/cpu$cpu/cpufreq/scaling_available_frequencies
        ! is_online "$cpu" || [ ! -f "$offered" ] || grep -qw "$khz" "$offered" ||
            fail "CPU $cpu has no frequency of $khz kHz; nothing was changed"
    done
    mkdir -p "${saved%/*}"
    plan | while read -r cpu khz use; do
        policy=$cpus/cpu$cpu/cpufreq
        ! is_online "$cpu" || grep -qs "^$cpu " "$saved" ||
            echo "$cpu $(cat "$policy/scaling_min_freq") $(cat "$policy/scaling_max_freq")" >>"$saved"
    done
    plan | while read -r cpu khz use; do
        ! is_online "$cpu" || limit "$cpu" "$khz" "$khz"
    done
    ;;
restore)
    [ -f "$saved" ] || fail "no limits are saved"
    while read -r cpu lowest highest; do
        ! is_online "$cpu" || limit "$cpu" "$lowest" "$highest"
    done <"$saved"
    rm "$saved"
    ;;
*)
    fail "the only arguments are set and restore"
    ;;
esac
)sh";

} // namespace

int cpuOf(const Instance& instance, int core) {
    if (!instance.processors[core].cpu)
        refuseFaults({faultAt(
            instance, {.part = Part::Processor, .index = core, .key = "cpu"},
            Text::tr("a board needs its CPU number, which the column \"cpus\" of a chip's table gives"))});
    return *instance.processors[core].cpu;
}

std::string cpufreqScript(const Instance& instance, const PlanProblem& problem, const PlanAccount& account) {
    // A name stands only in a comment, which nothing but a line break could end.
    std::string script = "#!/bin/sh\n# Tasks: " + printable(instance.name) +
                         "\n# Chip: " + printable(instance.chip.name) + "\n#";
    script += opening;
    for (const PlanProblem::Clock& clock : problem.clocks()) {
        const Level* level = &clock.levels.front();
        for (const int core : clock.cores)
            level = account.cores[core].level ? account.cores[core].level : level;
        for (const int core : clock.cores) {
            constexpr double mostKhz = 1e12;
            if (!level->khz || *level->khz > mostKhz)
                refuseFaults({faultAt(instance, {.part = Part::Processor, .index = core, .key = "levels"},
                                      Text::tr("a board needs its frequencies, which the column \"frequency "
                                               "(MHz)\" of a chip's table gives"))});
            script += "    echo " + std::to_string(cpuOf(instance, core)) + ' ' +
                      std::to_string(std::llround(*level->khz)) +
                      (account.cores[core].level ? " used" : " unused") + " # " +
                      printable(instance.processors[core].id) + '\n';
        }
    }
    return script.append(closing);
}

} // namespace rubato
