#include "ui/arithmetic/program.h"

#include "engine/model/names.h"
#include "engine/rounding/lottery.h"
#include "engine/solve/methods.h"
#include "ui/arithmetic/program_numbers.h"
#include "ui/base/laws.h"
#include "ui/base/notation.h"
#include "ui/base/numbers.h"
#include "ui/base/terms.h"
#include "ui/base/units.h"

#include <QCoreApplication>

namespace rubato::ui {
namespace {

constexpr std::size_t mostLawsToList = 4;

/// Turns "y_ij" into y with the index ij. For our own text only, never for names.
QString indexed(QString text) {
    for (qsizetype bar = text.indexOf(u'_'); bar >= 0; bar = text.indexOf(u'_')) {
        qsizetype end = bar + 1;
        while (end < text.size() && text[end].isLetter())
            ++end;
        text.replace(bar, end - bar, lowered({}, text.sliced(bar + 1, end - bar - 1)));
    }
    return text;
}

class ProgramWriter {
    Q_DECLARE_TR_FUNCTIONS(rubato::ui::ProgramWriter)

public:
    explicit ProgramWriter(const Scene& scene)
        : scene_(scene), instance_(*scene.instance), solution_(*scene.solution),
          lottery_(solution_.insight ? solution_.insight->lottery.get() : nullptr),
          isPaper_(solution_.method == Method::Paper) {}

    Statements write() && {
        if (!isPaper_ && isSingleProcessor(instance_, solution_.variant))
            oneProcessor();
        else if (solution_.variant == Variant::Migratory)
            isPaper_ ? matchings() : shares();
        else if (solution_.variant == Variant::Routing)
            isPaper_ ? arcFlows() : pathFlows();
        else if (solution_.variant == Variant::JobShop)
            shopConfigurations();
        else if (!isPaper_)
            assignment();
        else
            solution_.variant == Variant::NonPreemptive ? slotRuns() : compactSlots();
        if (instance_.kind != Kind::Network)
            laws();
        size();
        std::ranges::move(solutionInNumbers(scene_), std::back_inserter(lines_));
        return std::move(lines_);
    }

private:
    void add(const QString& formula, const QString& words) {
        lines_.push_back({indexed(formula), indexed(words)});
    }
    void minimise(const QString& objective, const QString& words) { add(tr("min %1").arg(objective), words); }

    void title(const QString& name) {
        const bool isAnswer = solution_.variant == Variant::Migratory;
        if (!isAnswer && !solution_.relaxation)
            return lines_.push_back(
                headingOf(tr("%1: no solution within the top speeds was found").arg(name)));
        const QString value = formatEnergy(instance_, isAnswer ? solution_.energy : *solution_.relaxation, 5);
        lines_.push_back(
            headingOf((isAnswer ? tr("%1: its schedule costs %2") : tr("%1: value %2")).arg(name, value)));
    }

    static QString timeTimesPower(const QString& work, const QString& time, const QString& law) {
        return time + " · " + law + bracketed(fraction(indexed(work), indexed(time)));
    }

    void oneProcessor() {
        title(tr("One processor, solved exactly by YDS"));
        minimise(
            "∑_j " + timeTimesPower("w_j", "p_j", "f"),
            tr("The energy: time × power at the speed work/time. Job j has work w and runs for time p."));
        add("p_j = ∑_k t_jk", tr("Its time t lies in the intervals k of its window."));
        add("∑_j t_jk ≤ |k|",
            tr("No interval is overbooked. There is nothing to choose, so all draws agree."));
    }

    void sharesOfWork(const QString& words) {
        minimise("∑_ij " + timeTimesPower("y_ij w_ij", "p_ij", "f_i"), words);
    }

    void timeInIntervals() {
        add("p_ij = ∑_k t_ijk", tr("Its time t lies in the intervals k of its window, which is cut at all "
                                   "releases and deadlines."));
    }

    void assignment() {
        const bool hasStretches = solution_.variant == Variant::NonPreemptive;
        title(hasStretches ? tr("The relaxation on stretches") : tr("The relaxation"));
        sharesOfWork(
            hasStretches
                ? tr("The energy if nothing collided: time × power at the speed work/time. Job j, with "
                     "work w, has the chance y of stretch i, and the expected time p there.")
                : tr("The energy if nothing collided: time × power at the speed work/time. Job j, with "
                     "work w, has the chance y of processor i, and the expected time p there."));
        add("∑_i y_ij = 1", tr("Each job's chances add up to 1."));
        timeInIntervals();
        add("0 ≤ t_ijk ≤ y_ij |k|", tr("If drawn, a job takes at most the length |k| of an interval."));
        add("∑_j t_ijk ≤ |k|", tr("No interval is overbooked on average. In a draw it can be."));
        if (hasStretches)
            stretches();
        if (lottery_ && lottery_->mixedSchedules > 0)
            add({}, tr("Its solution here gives equal chances to %1 whole schedules, whose mean energy is "
                       "proven to be within epsilon of the least.")
                        .arg(lottery_->mixedSchedules));
    }

    void stretches() {
        add({},
            tr("A stretch is a processor's time between two cuts. No job may cross a cut, so the value can "
               "lie above the optimum."));
    }

    void shares() {
        title(tr("The program with migration"));
        sharesOfWork(
            tr("The energy: time × power at the speed work/time. Job j does the share y of its work w on "
               "processor i, in the time p."));
        add("∑_i y_ij = 1", tr("Each job gets done."));
        timeInIntervals();
        add("∑_i t_ijk ≤ |k|", tr("A job runs on one processor at a time."));
        add("∑_j t_ijk ≤ |k|", tr("A processor runs one job at a time."));
    }

    void matchings() {
        title(tr("The paper's linear program"));
        minimise(
            "∑_kc x_kc ∑_i f_i(s_ic)",
            tr("The energy: time × power. A configuration c matches jobs to processors i and gives each a "
               "speed s. It runs for the time x in interval k."));
        add("∑_c x_kc ≤ |k|", tr("The configurations fit in their interval."));
        add("∑_kc x_kc " + fraction(indexed("s_jc"), indexed("w_jc")) + " ≥ 1",
            tr("Each job j gets done. Its speed s and work w are those on the processor that c gives it."));
    }

    void compactSlots() {
        title(tr("The paper's linear program"));
        minimise("∑_ijq y_ijq · " + timeTimesPower("w_ij", "q l_ij", "f_i"),
                 tr("The energy if nothing collided. Job j, with work w, has the chance y of running on "
                    "processor i for q slots of length l."));
        add("∑_iq y_ijq = 1", tr("Each job's chances add up to 1."));
        add("∑_t z_ijqt = q y_ijq", tr("It then takes q slots; z is the chance that slot t is among them."));
        add("0 ≤ z_ijqt ≤ y_ijq", tr("It takes no slot twice."));
        add("∑_jqt z_ijqt ≤ 1", tr("For each moment of a processor, over the slots that cover it: it is not "
                                   "overbooked on average. In a draw it can be."));
    }

    void slotRuns() {
        title(tr("The paper's linear program"));
        minimise(
            "∑_jc x_jc · " + timeTimesPower("w_jc", "p_c", "f"),
            tr("The energy if nothing collided. Job j, with work w, has the chance x of configuration c: "
               "neighbouring slots in one stretch, of total length p."));
        add("∑_c x_jc = 1", tr("Each job's chances add up to 1."));
        add("∑_jc x_jc ≤ 1",
            tr("For each moment of a processor, over the configurations that cover it: it is "
               "not overbooked on average. In a draw it can be."));
        stretches();
    }

    void shopConfigurations() {
        title(tr("The configuration LP"));
        minimise(
            "∑_jc x_jc E_jc",
            tr("The energy if nothing collided. Job j has the chance x of configuration c, which gives its "
               "operations, in order, their own cells of a grid of time."));
        add("E_jc = ∑_ik " + timeTimesPower("w_cik", "t_cik", "f_i"),
            tr("Time × power: c does the work w in the time t in cell k of processor i."));
        add("∑_c x_jc = 1", tr("Each job's chances add up to 1."));
        add("∑_jc x_jc t_cik ≤ |k|", tr("No cell is overbooked on average. In a draw it can be."));
        add({}, isPaper_ ? tr("The grid leaves out some schedules, so the value can lie above the optimum.")
                         : tr("It was solved approximately, by adjusting prices. The grid leaves out some "
                              "schedules too, so the value can lie above the optimum."));
    }

    void pathFlows() {
        title(tr("The relaxation"));
        minimise("∑_e f_e(x_e)", tr("The energy of all edges e at their expected loads x."));
        add("f_e(k) = c_e " + raised(bracketed("b k"), indexed("α_e")),
            tr("What k demands of bandwidth b cost on an edge. Between whole loads, f is a straight line."));
        add("x_e = ∑_dp n_d y_dp",
            tr("Over the paths p through e: each of the n copies of demand d has the chance y of path p."));
        add("∑_p y_dp = 1", tr("Each demand's chances add up to 1."));
    }

    void arcFlows() {
        title(tr("The paper's program"));
        const QString alpha = indexed("α_e");
        minimise("∑_e c_e " + raised("b", alpha) + " max" +
                     bracketed(indexed("x_e, ") + raised(indexed("x_e"), alpha)),
                 tr("The energy of all edges e at their expected loads x, for demands of bandwidth b. Below "
                    "a load of 1 it is a straight line."));
        add("x_e = ∑_da y_da", tr("Over the directions a of e: y is the flow of demand d there."));
        add(lowered("∑", "a: v→") + " y_da − " + lowered("∑", "a: →v") + " y_da = n_dv",
            tr("What leaves node v, less what enters: the demand's count at its source, minus that at its "
               "target, and otherwise 0."));
    }

    void laws() {
        const std::vector<Power> powers = powersOf(instance_);
        const bool isPlain = std::ranges::all_of(powers, &Power::isPlain);
        const std::vector<std::vector<int>> clusters = clustersOf(instance_);
        if (clusters.size() > mostLawsToList && isPlain)
            add("f_i(s) = c_i " + raised("s", indexed("α_i")), tr("The power of processor i at speed s."));
        if (clusters.size() <= mostLawsToList)
            for (const std::vector<int>& cluster : clusters) {
                const QString law = lawOf(instance_.processors[cluster.front()]);
                lines_.push_back(
                    {powers[cluster.front()].isPlain() ? "f(s) = " + law : law,
                     clusters.size() == 1
                         ? tr("A processor's power at speed s.")
                         : tr("The power at speed s of: %1").arg(nameOfCluster(instance_, cluster))});
            }
        if (!isPlain)
            add({},
                tr("Here f(s) is the least mean power at the mean speed s: a processor may mix two levels, "
                   "or run faster and then stand still. It cannot exceed its top speed."));
    }

    void size() {
        QStringList sizes{describeSize(instance_)};
        if (lottery_ && lottery_->slotsPerWindow > 0)
            sizes << tr("Slots in a window: %L1").arg(lottery_->slotsPerWindow);
        if (lottery_) {
            std::size_t outcomes = 0;
            for (const std::vector<Configuration>& configurations : lottery_->ofJob)
                outcomes += configurations.size();
            sizes << (solution_.variant == Variant::JobShop ? tr("Cells in use: %L1")
                                                            : tr("Intervals of all processors: %L1"))
                         .arg(lottery_->cells.size())
                  << tr("Chances above 0: %L1").arg(outcomes);
        } else if (instance_.kind == Kind::Network && solution_.insight) {
            sizes << tr("Chances above 0: %L1").arg(solution_.insight->chances.size());
        }
        lines_.push_back(paragraphOf(sizes.join(QStringLiteral(" · "))));
    }

    const Scene& scene_;
    const Instance& instance_;
    const Solution& solution_;
    const Lottery* lottery_;
    bool isPaper_;
    Statements lines_;
};

} // namespace

bool hasProgram(const Scene& scene) {
    const Solution* solution = scene.solution.get();
    return solution && !scene.isForeign && !scene.isPartitioned() && entryOf(solution->method).relaxes() &&
           (solution->rounding || solution->relaxation || solution->variant == Variant::Migratory);
}

Statements programOf(const Scene& scene) {
    return hasProgram(scene) ? ProgramWriter(scene).write() : Statements();
}

} // namespace rubato::ui
