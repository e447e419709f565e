#include "engine/formats/board/hand_off.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/json/json_writer.h"
#include "engine/formats/table/written_time.h"
#include "engine/formats/text/importing.h"

#include <QString>

namespace rubato {
namespace {

// All times are in microseconds.
constexpr double shortestPeriod = 100; ///< Linux refuses less.
constexpr double leastBudget = 2;      ///< Likewise.
/// Linux refuses a period of over 4 s. Half of that also fits into 31 bits as nanoseconds.
constexpr double longestReservation = 2e6;
constexpr double longestTimer = 2e9;
constexpr double shortestRun = 1e7;

/// What SCHED_DEADLINE can promise for the task. A deadline may not lie beyond the period, and a long one is
/// cut into equal parts, each with its share of the work.
Timing reservationFor(const Timing& task) {
    const double deadline = std::min(task.deadline, task.period);
    const double parts = std::ceil(deadline / longestReservation);
    return {task.work / parts, deadline / parts,
            parts > 1 ? deadline / parts : std::min(task.period, longestReservation)};
}

/// rt-app makes the name of a log file from it.
std::string threadName(const std::string& id) {
    constexpr int longest = 50;
    return QString::fromStdString(printable(id)).left(longest).replace(u'/', u'_').toStdString();
}

class Workload {
public:
    Workload(const Instance& instance, const PlanProblem& problem, const PlanAccount& account)
        : instance_(instance), problem_(problem), account_(account),
          fastest_(static_cast<int>(std::ranges::max_element(account.cores, {},
                                                             [](const PlanAccount::Core& core) {
                                                                 return core.level ? core.level->speed : 0;
                                                             }) -
                                    account.cores.begin())) {
        const std::optional<TimeUnit> unit = TimeUnit::named(instance.units.time);
        if (!unit)
            refuse(Text::tr(
                "rt-app needs real times, and these have no unit such as ms; --time-unit UNIT names it"));
        microseconds_ = unit->convert(1, *TimeUnit::named("us"));
    }

    std::string text() {
        JsonObjectWriter root(text_, ",\n ");
        JsonObjectWriter threads(root.key("tasks") += "\n  ", ",\n   ");
        for (int core = 0; core < problem_.coreCount(); ++core) {
            std::vector<Timing> reservations;
            for (const int task : account_.cores[core].tasks)
                reservations.push_back(writeThread(threads, task, core));
            constexpr double mostSteps = 1e8;
            if (!reservations.empty() &&
                testDemand(reservations, account_.cores[core].level->speed, mostSteps).outcome !=
                    DemandVerdict::Fits)
                fail(Part::Processor, core,
                     Text::tr("SCHED_DEADLINE cannot promise its deadlines, since it takes none beyond a "
                              "task's period, or "
                              "beyond 2 s. Shorten those"));
        }
        threads.close();
        JsonObjectWriter global(root.key("global"));
        global.put("duration", whole(std::ceil(std::max(shortestRun, 2 * longestPeriod_) / 1e6)));
        global.put("calibration", "CPU" + std::to_string(cpuOf(instance_, fastest_)));
        global.close();
        root.close();
        return text_ + '\n';
    }

private:
    static std::int64_t whole(double time) { return std::llround(time); }

    void fail(Part part, int index, const std::string& cause) const {
        refuseFaults({faultAt(instance_, {.part = part, .index = index}, cause)});
    }

    /// Returns its reservation.
    Timing writeThread(JsonObjectWriter& threads, int task, int core) {
        const Timing given = *problem_.timing(task, core);
        const Timing own{given.work * microseconds_, given.deadline * microseconds_,
                         given.period * microseconds_};
        if (own.period < shortestPeriod || own.period > longestTimer || own.deadline < leastBudget)
            fail(Part::Job, task,
                 Text::tr("rt-app needs a period from 100 µs to 2,000 s, and a deadline of at least 2 µs"));
        longestPeriod_ = std::max(longestPeriod_, own.period);
        const Timing reserved = reservationFor(own);
        // Linux uses a budget up more slowly on a slower core, by its own idea of the core's speed. The time
        // on the clock is enough whatever that is. The share that max_load keeps free goes on top.
        const double budget = reserved.work / (account_.cores[core].level->speed * problem_.maxLoad());
        const double offset = (problem_.firstRepetitions().choice(task, core)->release -
                               problem_.firstRepetitions().horizon().first) *
                              microseconds_;

        JsonObjectWriter thread(threads.key(names_.claim(threadName(instance_.jobs[task].id))));
        thread.key("cpus") += '[' + jsonOf(cpuOf(instance_, core)) + ']';
        thread.put("policy", "SCHED_DEADLINE");
        thread.put("dl-runtime", whole(std::clamp(std::ceil(budget), leastBudget, reserved.deadline)));
        thread.put("dl-deadline", whole(reserved.deadline));
        thread.put("dl-period", whole(reserved.period));
        thread.put("delay", whole(std::fmod(offset, own.period)));
        thread.put("loop", -1);
        // "run" is an amount of work: the time that it takes on the CPU on which rt-app has calibrated.
        thread.put("run", whole(std::max(1.0, own.work / account_.cores[fastest_].level->speed)));
        JsonObjectWriter timer(thread.key("timer"));
        timer.put("ref", "unique");
        timer.put("period", whole(own.period));
        timer.put("mode", "absolute");
        timer.close();
        thread.close();
        return reserved;
    }

    const Instance& instance_;
    const PlanProblem& problem_;
    const PlanAccount& account_;
    int fastest_;
    double microseconds_ = 0;
    double longestPeriod_ = 0;
    UniqueIds names_;
    std::string text_;
};

} // namespace

std::string rtAppWorkload(const Instance& instance, const PlanProblem& problem, const PlanAccount& account) {
    if (problem.tasksToPlace().empty())
        refuse(Text::tr("no task has work, so there is nothing to run"));
    return Workload(instance, problem, account).text();
}

} // namespace rubato
