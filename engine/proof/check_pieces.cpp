#include "engine/base/basics.h"
#include "engine/base/text.h"
#include "engine/model/validation.h"
#include "engine/proof/checker.h"

#include <algorithm>
#include <utility>

namespace rubato {
namespace {

/// How far two times may differ by rounding alone.
double timeSlack(const ScheduleProblem& problem) {
    const auto [first, last] = problem.horizon();
    return 1e-12 * (last - first) + 4 * tickWithin(first, last);
}

class PieceChecker {
public:
    PieceChecker(const Instance& instance, const ScheduleProblem& problem, Variant variant)
        : instance_(instance), problem_(problem), variant_(variant), slack_(timeSlack(problem)),
          done_(problem.taskCount(), 0), lastOnProcessor_(problem.processorCount(), nullptr),
          lastOfJob_(problem.jobCount(), nullptr), longestOnClock_(problem.clocks().size(), nullptr) {}

    Checked check(std::span<const Piece> pieces) {
        std::vector<const Piece*> inOrder;
        for (const Piece& piece : pieces)
            if (checkAlone(piece))
                inOrder.push_back(&piece);
        const auto times = [](const Piece* piece) { return std::pair(piece->start, piece->end); };
        if (!std::ranges::is_sorted(inOrder, {}, times))
            std::ranges::stable_sort(inOrder, {}, times);
        for (const Piece* piece : inOrder) {
            if (const Piece* before = std::exchange(lastOnProcessor_[piece->processor], piece))
                checkOnProcessor(*before, *piece);
            if (const Piece* before = std::exchange(lastOfJob_[piece->job], piece))
                checkWithinJob(*before, *piece);
            checkOnClock(*piece);
        }
        for (int task = 0; task < problem_.taskCount(); ++task)
            if (!problem_.isFree(task) && !(std::abs(done_[task] - 1) <= checkTolerance))
                fail(problem_.jobOf(task), problem_.operationOf(task),
                     done_[task] > 1 ? Text::tr("its pieces do %1 times its work", done_[task])
                                     : Text::tr("its pieces do %1 of its work, not all of it", done_[task]));
        return std::move(result_);
    }

private:
    /// Where doubles are coarse, rounding alone would let a short piece gain much of its time.
    double slackFor(const Piece& piece) const {
        constexpr double shareOfLength = 1e-6;
        return std::min(slack_, shareOfLength * (piece.end - piece.start));
    }

    /// The longer of the two could give way.
    double slackBetween(const Piece& before, const Piece& piece) const {
        return std::max(slackFor(before), slackFor(piece));
    }

    bool exists(const Piece& piece) const {
        if (piece.job < 0 || piece.job >= problem_.jobCount() || piece.processor < 0 ||
            piece.processor >= problem_.processorCount())
            return false;
        if (!problem_.isJobShop())
            return piece.operation == -1;
        return piece.operation >= 0 && piece.operation < sizeOf(instance_.jobs[piece.job].operations);
    }

    bool checkAlone(const Piece& piece) {
        if (!exists(piece)) {
            result_.faults.push_back(
                {.cause = Text::tr("a piece names an unknown job, operation or processor")});
            return false;
        }
        const int task = problem_.taskOf(piece);
        const std::optional<Choice> choice = problem_.choice(task, piece.processor);
        const double length = piece.end - piece.start;
        if (!choice || choice->work == 0)
            return fail(piece, Text::tr("it has no work on processor \"%1\"", processorOf(piece)));
        if (!(length > 0 && piece.speed > 0 && piece.speed < infinity))
            return fail(piece, Text::tr("its piece at time %1 is empty or endless", piece.start));
        if (std::max(choice->release - piece.start, piece.end - choice->deadline) > slackFor(piece))
            fail(piece, Text::tr("it runs from %1 to %2, outside its window on processor \"%3\"", piece.start,
                                 piece.end, processorOf(piece)));
        done_[task] += length * piece.speed / choice->work;
        const std::optional<double> drawn = problem_.powerOf(piece).drawnAt(piece.speed);
        if (!drawn)
            fail(piece, Text::tr("it runs at speed %1, which processor \"%2\" does not have", piece.speed,
                                 processorOf(piece)));
        result_.value += length * drawn.value_or(0);
        return true;
    }

    void checkOnProcessor(const Piece& before, const Piece& piece) {
        if (before.end - piece.start > slackBetween(before, piece))
            result_.faults.push_back(faultAt(instance_, {Part::Processor, piece.processor},
                                             Text::tr("it runs two pieces at time %1", piece.start)));
    }

    void checkOnClock(const Piece& piece) {
        const Piece*& before = longestOnClock_[problem_.clockOf(piece.processor)];
        if (before && before->processor != piece.processor &&
            std::min(before->end, piece.end) - piece.start > slackBetween(*before, piece) &&
            !Power::isAtLevel(piece.speed, before->speed))
            fail(piece,
                 Text::tr("it runs at speed %1 at time %2, while processor \"%3\" has set their clock to %4",
                          piece.speed, piece.start, processorOf(*before), before->speed));
        if (!before || piece.end > before->end)
            before = &piece;
    }

    void checkWithinJob(const Piece& before, const Piece& piece) {
        if (before.end - piece.start > slackBetween(before, piece))
            fail(piece, Text::tr("it runs twice at time %1", piece.start));
        if (before.operation > piece.operation)
            fail(piece, Text::tr("it runs at time %1, after a later operation", piece.start));
        if (variant_ != Variant::Migratory && before.operation == piece.operation &&
            before.processor != piece.processor)
            fail(piece,
                 Text::tr("it migrates to processor \"%1\" at time %2", processorOf(piece), piece.start));
        if (variant_ == Variant::NonPreemptive && piece.start - before.end > slackBetween(before, piece))
            fail(piece, Text::tr("it is preempted at time %1", before.end));
    }

    const std::string& processorOf(const Piece& piece) const {
        return instance_.processors[piece.processor].id;
    }

    bool fail(const Piece& piece, std::string cause) {
        return fail(piece.job, piece.operation, std::move(cause));
    }

    bool fail(int job, int operation, std::string cause) {
        result_.faults.push_back(faultAt(instance_, {Part::Job, job, operation}, std::move(cause)));
        return false;
    }

    const Instance& instance_;
    const ScheduleProblem& problem_;
    Variant variant_;
    double slack_;
    std::vector<double> done_;
    std::vector<const Piece*> lastOnProcessor_;
    std::vector<const Piece*> lastOfJob_;
    std::vector<const Piece*> longestOnClock_; ///< Of the pieces so far, the one that ends last.
    Checked result_;
};

} // namespace

Checked checkPieces(const Instance& instance, const ScheduleProblem& problem, Variant variant,
                    std::span<const Piece> pieces) {
    return PieceChecker(instance, problem, variant).check(pieces);
}

} // namespace rubato
