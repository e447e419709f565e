#include "engine/scheduling/relaxation/speed_limit.h"

#include "engine/proof/bounds.h"
#include "engine/scheduling/common/yds.h"
#include "engine/scheduling/relaxation/migration_relaxation.h"
#include "engine/scheduling/relaxation/relaxing.h"

#include <utility>

namespace rubato {
namespace {

constexpr double mostChoicesToLookAt = 2e6;

/// None if the task is free, or can go where there is no top speed.
std::vector<Choice> limitedChoices(const ScheduleProblem& problem, int task) {
    std::vector<Choice> choices = problem.choices(task);
    const auto isUnlimited = [&](const Choice& choice) {
        return problem.power(choice.processor).topSpeed() == infinity;
    };
    return problem.isFree(task) || std::ranges::any_of(choices, isUnlimited) ? std::vector<Choice>{}
                                                                             : choices;
}

/// All of its windows together, and its least work.
Window outlineOf(int task, std::span<const Choice> choices) {
    Window window = Window::of(task, choices.front());
    for (const Choice& choice : choices)
        window = {std::min(window.release, choice.release), std::max(window.deadline, choice.deadline),
                  std::min(window.weight, choice.weight), task};
    return window;
}

class Worst {
public:
    Worst(const ScheduleProblem& problem, std::optional<Overload> known)
        : problem_(problem), worst_(std::move(known)) {
        const auto [first, last] = problem.horizon();
        for (const Power& power : problem.powers())
            mostEnergy_ += power.topSpeed() < infinity ? power.at(power.topSpeed()) * (last - first) : 0;
    }

    const std::optional<Overload>& overload() const { return worst_; }

    /// Only a clear gain counts, so of equals the first stays.
    bool consider(Overload overload) {
        if (!(overload.factor > (worst_ ? worst_->factor * (1 + 1e-6) : 1 + Power::topSlack)))
            return false;
        worst_ = std::move(overload);
        return true;
    }

    /// Each window's weight is its task's price. Tasks that do not overlap are judged apart.
    bool considerPrices(std::vector<Window> priced) {
        constexpr int mostParts = 50;
        std::ranges::sort(priced, {}, &Window::release);
        bool hasRisen = false;
        for (int first = 0, parts = 0; first < sizeOf(priced) && parts < mostParts; ++parts) {
            int end = first;
            for (double until = priced[first].deadline; end < sizeOf(priced) && priced[end].release < until;
                 ++end)
                until = std::max(until, priced[end].deadline);
            hasRisen |= consider(provenBy(std::span(priced).subspan(first, end - first)));
            first = end;
        }
        return hasRisen;
    }

private:
    Overload provenBy(std::span<const Window> priced) const {
        const double withoutBound = 1e20 * mostEnergy_;
        const double highest = std::ranges::max(priced, {}, &Window::weight).weight;
        Overload overload{{}, priced.front().release, priced.front().deadline};
        std::vector<WorkPrice> prices;
        std::vector<int> processors;
        for (const Window& window : priced) {
            prices.push_back({problem_.jobOf(window.task), problem_.operationOf(window.task),
                              window.weight / highest * withoutBound});
            overload.jobs.push_back(prices.back().job);
            overload.end = std::max(overload.end, window.deadline);
            for (const Choice& choice : problem_.choices(window.task))
                processors.push_back(choice.processor);
        }
        sortUnique(overload.jobs);
        sortUnique(processors);
        overload.processor = processors.size() == 1 ? processors.front() : -1;
        const double paid = sumOf(prices, &WorkPrice::price);
        // What rounding can take from the difference is added, so that the factor stays a lower bound.
        overload.factor = paid / (paid - workPriceBound(problem_, prices, {}) + 1e-14 * paid);
        return overload;
    }

    const ScheduleProblem& problem_;
    std::optional<Overload> worst_;
    double mostEnergy_ = 0; ///< That the processors with a top speed can draw.
};

/// A run of a job's operations that does not fit between its first release and its last deadline.
void considerChain(const ScheduleProblem& problem, int job, Worst& worst) {
    double start = -infinity;
    double needed = 0;
    for (const auto& [task, choice] : problem.chainOf(job)) {
        if (start + needed < choice.release)
            std::tie(start, needed) = std::pair(choice.release, 0.0);
        needed += choice.weight / problem.power(choice.processor).topSpeed();
        worst.consider({{job}, start, choice.deadline, -1, needed / (choice.deadline - start)});
    }
}

std::vector<Window> densestOf(std::vector<Window> windows) {
    Yds yds;
    yds.solve(windows);
    const double highest = yds.highestSpeed();
    const std::vector<double> speeds = yds.speeds();
    std::vector<Window> densest;
    for (int index = 0; index < sizeOf(windows); ++index)
        if (speeds[index] >= highest * (1 - 1e-9))
            densest.push_back(windows[index]);
    return densest;
}

} // namespace

std::optional<Overload> plainOverload(const ScheduleProblem& problem) {
    if (problem.choiceCount() > mostChoicesToLookAt)
        return std::nullopt;
    Worst worst(problem, {});
    std::vector<std::vector<Window>> rivals(problem.isJobShop() ? problem.processorCount() : 1);
    std::pair<double, Window> tightest;
    for (int task = 0; task < problem.taskCount(); ++task) {
        const std::vector<Choice> choices = limitedChoices(problem, task);
        if (choices.empty())
            continue;
        const Window& outline = rivals[problem.isJobShop() ? choices.front().processor : 0].emplace_back(
            outlineOf(task, choices));
        const double least = leastOf(choices, [&](const Choice& choice) {
            return choice.weight / problem.power(choice.processor).topSpeed() / choice.window();
        });
        if (least > tightest.first)
            tightest = {least, outline};
    }
    if (tightest.first > 1)
        worst.considerPrices({tightest.second});
    for (std::vector<Window>& windows : rivals)
        worst.considerPrices(densestOf(std::move(windows)));
    for (int job = 0; job < problem.jobCount() && problem.isJobShop(); ++job)
        considerChain(problem, job, worst);
    return worst.overload();
}

std::optional<Overload> worstOverload(Run& run, std::optional<Overload> known) {
    constexpr int mostRounds = 4;
    constexpr double negligibleEnergy = 1e-12; // Against the price of overload.
    constexpr double leastPrice = 1e-9;        // Below it, a price is one of energy.
    const ScheduleProblem& problem = *run.schedule();
    Worst worst(problem, std::move(known));
    if (problem.choiceCount() > mostChoicesToLookAt ||
        (problem.processorCount() == 1 && !problem.isJobShop()))
        return worst.overload();
    ChoiceTable table{problem.powers(), std::vector<std::vector<Choice>>(problem.taskCount())};
    for (int task = 0; task < problem.taskCount(); ++task)
        table.ofTask[task] = limitedChoices(problem, task);
    const double mostTimes = !worst.overload() ? 2e6 : run.guidance().hurry ? 2e3 : 1e5;
    if (const double times = timeCount(table); times == 0 || times > mostTimes)
        return worst.overload();

    for (int round = 0; round < mostRounds; ++round) {
        const double factor = worst.overload() ? worst.overload()->factor : 1;
        for (int processor = 0; processor < problem.processorCount(); ++processor)
            if (const double top = factor * problem.power(processor).topSpeed(); top < infinity)
                table.power[processor] =
                    Power(Processor{.levels = {{top, negligibleEnergy * top}}}).withOverloadPrice(1);
        const std::optional<MigrationRelaxation> relaxation = relaxMigration(PooledTable(table), 1e-9, run);
        if (!relaxation || relaxation->certificate.workPrices.empty())
            break;
        std::vector<Window> priced;
        for (const WorkPrice& entry : relaxation->certificate.workPrices) {
            const int task = problem.taskOf(entry.job, entry.operation);
            if (Window outline = outlineOf(task, table.ofTask[task]);
                entry.price > leastPrice * outline.weight) {
                outline.weight = entry.price;
                priced.push_back(outline);
            }
        }
        if (!worst.considerPrices(std::move(priced)))
            break;
    }
    return worst.overload();
}

} // namespace rubato
