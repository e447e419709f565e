#include "tests/support/brute_force.h"

#include "engine/model/time_grid.h"
#include "engine/numeric/linear_program.h"

#include <map>

namespace rubato::test {
namespace {

/// A stretch of time, somewhere between two times, in which these tasks may share the processors.
struct Stretch {
    double earliest = 0;
    double latest = 0;
    std::vector<std::pair<int, Choice>> uses;
};

std::vector<Level> levelsOf(const Processor& processor) {
    constexpr int count = 300;
    std::vector<Level> levels = processor.levels;
    for (int step = 0; step < count && processor.maxSpeed; ++step) {
        const double speed = *processor.maxSpeed * std::pow(0.99, step * (1 + step / 300.0));
        levels.push_back(
            {speed, processor.staticPower + processor.coefficient * std::pow(speed, processor.alpha)});
    }
    return levels;
}

class BruteForce {
public:
    explicit BruteForce(const Instance& instance) : instance_(instance), problem_(instance) {}

    double migratory() const { return byIntervals(problem_.table()); }

    double withoutMigration(bool preempts) const {
        const int sets = 1 << problem_.taskCount();
        std::vector<double> least(sets, infinity);
        least[0] = 0;
        for (int processor = 0; processor < problem_.processorCount(); ++processor) {
            std::vector<double> alone(sets);
            for (int set = 0; set < sets; ++set)
                alone[set] = onOneProcessor(processor, set, preempts);
            for (int set = sets - 1; set > 0; --set)
                for (int own = set; own > 0; own = (own - 1) & set)
                    least[set] = std::min(least[set], least[set ^ own] + alone[own]);
        }
        return least.back();
    }

    /// Over all orders in which the operations are completed.
    double jobShop() const {
        std::vector<int> jobs;
        for (int job = 0; job < problem_.jobCount(); ++job)
            jobs.insert(jobs.end(), problem_.chainOf(job).size(), job);
        double least = infinity;
        do {
            std::vector<Stretch> stretches;
            std::vector<int> done(problem_.jobCount(), 0);
            for (const int completing : jobs) {
                Stretch& stretch =
                    stretches.emplace_back(Stretch{problem_.horizon().first, problem_.horizon().second});
                for (int job = 0; job < problem_.jobCount(); ++job)
                    if (const auto chain = problem_.chainOf(job); done[job] < sizeOf(chain))
                        stretch.uses.push_back(chain[done[job]]);
                ++done[completing];
            }
            least = std::min(least, inOrder(stretches));
        } while (std::ranges::next_permutation(jobs).found);
        return least;
    }

private:
    double onOneProcessor(int processor, int set, bool preempts) const {
        ChoiceTable table{{}, std::vector<std::vector<Choice>>(problem_.taskCount())};
        std::vector<int> order;
        for (int task = 0; task < problem_.taskCount(); ++task) {
            const std::optional<Choice> choice = problem_.choice(task, processor);
            if ((set >> task & 1) == 0 || problem_.isFree(task))
                continue;
            if (!choice)
                return infinity;
            table.ofTask[task] = {*choice};
            order.push_back(task);
        }
        if (preempts)
            return byIntervals(table);
        double least = infinity;
        do {
            std::vector<Stretch> stretches;
            stretches.reserve(order.size());
            for (const int task : order)
                stretches.push_back({table.ofTask[task][0].release,
                                     table.ofTask[task][0].deadline,
                                     {{task, table.ofTask[task][0]}}});
            least = std::min(least, inOrder(stretches));
        } while (std::ranges::next_permutation(order).found);
        return least;
    }

    double byIntervals(const ChoiceTable& table) const {
        const TimeGrid grid(table);
        std::vector<Stretch> stretches(grid.size());
        for (int interval = 0; interval < grid.size(); ++interval)
            stretches[interval] = {grid.start(interval), grid.end(interval)};
        for (int task = 0; task < sizeOf(table.ofTask); ++task)
            for (const Choice& choice : table.ofTask[task])
                for (auto [interval, end] = grid.windowOf(choice); interval < end; ++interval)
                    stretches[interval].uses.emplace_back(task, choice);
        return inOrder(stretches);
    }

    double inOrder(const std::vector<Stretch>& stretches) const {
        LinearProgram program;
        std::map<int, int> workRows;
        std::map<std::pair<int, int>, int> timeRows;
        for (int before = -1; const Stretch& stretch : stretches) {
            const int start = program.addColumn(0, stretch.earliest, stretch.latest);
            const int end = program.addColumn(0, stretch.earliest, stretch.latest);
            if (before >= 0)
                program.addRow(0, infinity, {{start, 1}, {before, -1}});
            program.addRow(0, infinity, {{end, 1}, {start, -1}});
            before = end;
            std::map<int, int> capacityRows;
            for (const auto& [task, choice] : stretch.uses) {
                if (!workRows.contains(task))
                    workRows[task] = program.addRow(1, 1);
                const std::pair use{task, choice.processor};
                if (!timeRows.contains(use)) {
                    timeRows[use] = program.addRow(0, infinity);
                    for (const Level& level : levelsOf(instance_.processors[choice.processor]))
                        program.addColumn(level.power, 0, infinity,
                                          {{timeRows[use], -1}, {workRows[task], level.speed / choice.work}});
                }
                std::vector<LinearProgram::Term> terms{{timeRows[use], 1}};
                for (const int resource : {choice.processor, ~problem_.jobOf(task)}) {
                    if (!capacityRows.contains(resource))
                        capacityRows[resource] = program.addRow(-infinity, 0, {{start, 1}, {end, -1}});
                    terms.push_back({capacityRows[resource], 1});
                }
                program.addColumn(0, 0, infinity, terms);
            }
        }
        return stretches.empty()                                   ? 0
               : program.solve() == LinearProgram::Status::Optimal ? program.objective()
                                                                   : infinity;
    }

    const Instance& instance_;
    ScheduleProblem problem_;
};

} // namespace

double leastEnergyByBruteForce(const Instance& instance, Variant variant) {
    const BruteForce search(instance);
    return variant == Variant::Migratory ? search.migratory()
           : variant == Variant::JobShop ? search.jobShop()
                                         : search.withoutMigration(variant == Variant::NonMigratory);
}

} // namespace rubato::test
