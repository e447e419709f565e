#include "engine/scheduling/nonmigratory/search.h"

#include "engine/base/basics.h"
#include "engine/scheduling/common/assignment.h"
#include "engine/scheduling/common/processor_pools.h"

#include <algorithm>

namespace rubato::nonmigratory {
namespace {

class Enumeration {
public:
    Enumeration(Run& run, const ChoiceTable& table, Effort& effort)
        : run_(run), effort_(effort), table_(table), pools_(table), assignment_(table.ofTask.size(), -1),
          windows_(table.power.size()), energies_(table.power.size()) {
        for (int job = 0; job < sizeOf(table.ofTask); ++job) {
            if (table.ofTask[job].size() == 1)
                place(job, table.ofTask[job][0]);
            else if (!table.ofTask[job].empty())
                open_.push_back({job, std::vector<double>(table.ofTask[job].size())});
        }
        for (int processor = 0; processor < sizeOf(windows_); ++processor) {
            energies_[processor] = energyOf(processor);
            reprice(processor);
        }
    }

    double search() {
        double bound = sumOf(energies_);
        if (open_.empty() && bound < run_.energy() * (1 - 1e-12))
            run_.offer(assignedPieces(*run_.schedule(), assignment_));
        for (const OpenJob& job : open_)
            bound += job.least();
        if (open_.empty() || bound >= run_.cutoff() || effort_.isOver())
            return bound;

        const std::vector<OpenJob> before = open_;
        const auto hardest = std::ranges::max_element(before, {}, &OpenJob::least);
        double lowest = infinity;
        for (const int index :
             orderBy(sizeOf(hardest->added), [&](int own) { return hardest->added[own]; })) {
            const Choice& choice = table_.ofTask[hardest->job][index];
            if (hasEmptyTwinBefore(choice.processor))
                continue;
            open_ = before;
            open_.erase(open_.begin() + (hardest - before.begin()));
            const double energy = energies_[choice.processor];
            place(hardest->job, choice);
            energies_[choice.processor] = energyOf(choice.processor);
            reprice(choice.processor);
            lowest = std::min(lowest, search());
            windows_[choice.processor].pop_back();
            energies_[choice.processor] = energy;
        }
        return lowest;
    }

private:
    struct OpenJob {
        int job;
        std::vector<double> added; ///< To the energy, for each of its choices.
        double least() const { return std::ranges::min(added); }
    };

    void place(int job, const Choice& choice) {
        assignment_[job] = choice.processor;
        windows_[choice.processor].push_back(Window::of(job, choice));
    }

    double energyOf(int processor) {
        effort_.spend(0.1 * sizeOf(windows_[processor]));
        yds_.solve(windows_[processor]);
        return yds_.energy(table_.power[processor]);
    }

    void reprice(int processor) {
        for (OpenJob& open : open_) {
            const std::vector<Choice>& choices = table_.ofTask[open.job];
            const auto choice = std::ranges::find(choices, processor, &Choice::processor);
            if (choice == choices.end())
                continue;
            place(open.job, *choice);
            open.added[choice - choices.begin()] = energyOf(processor) - energies_[processor];
            windows_[processor].pop_back();
        }
    }

    /// Of equal processors that are still empty, trying the first is enough.
    bool hasEmptyTwinBefore(int processor) const {
        return windows_[processor].empty() &&
               std::ranges::any_of(pools_.members[pools_.poolOf[processor]],
                                   [&](int twin) { return twin < processor && windows_[twin].empty(); });
    }

    Run& run_;
    Effort& effort_;
    const ChoiceTable& table_;
    ProcessorPools pools_;
    Assignment assignment_;
    std::vector<std::vector<Window>> windows_;
    std::vector<double> energies_;
    std::vector<OpenJob> open_;
    Yds yds_;
};

} // namespace

double enumerateAssignments(Run& run, const ChoiceTable& table, Effort& effort) {
    return Enumeration(run, table, effort).search();
}

} // namespace rubato::nonmigratory
