#include "ui/teaching/lessons/lesson_facts.h"

#include "engine/model/tasks.h"
#include "engine/solve/methods.h"
#include "engine/study/sweep.h"
#include "ui/base/job_terms.h"
#include "ui/base/laws.h"

namespace rubato::ui {
namespace {

constexpr double unknown = std::numeric_limits<double>::quiet_NaN();

/// What may stand in the parentheses after a name.
enum class Takes {
    Nothing,
    Job,       ///< One job; without one, the sum over all.
    Processor, ///< One processor; without one, the largest.
    Level,     ///< One level, by its label.
    Run,       ///< A variant, a method or both; by default those of the window.
    JobInRun,  ///< One job, as the window's options solve it.
};

/// Only what the name takes is set.
struct Subject {
    const Instance& instance;
    const Activity& activity;
    const Solution* solution = nullptr;
    int index = -1; ///< Of the job, or of the processor, also that of a level.
    std::string label;

    const Job& job() const { return instance.jobs[index]; }
    SweepRow run() const { return summarize(*solution); }
};

struct Name {
    std::string_view spelling;
    Takes takes;
    double (*value)(const Subject&);
};

double workOf(const Subject& subject) {
    double work = subject.job().work;
    for (const Operation& operation : subject.job().operations)
        work += operation.work;
    return work;
}

double leastWorkOf(const Subject& subject) {
    double least = unknown;
    for (const JobChoice& choice : choicesOf(subject.instance, subject.job()))
        if (!choice.terms.forbidden)
            least = std::fmin(least, choice.terms.work);
    return least;
}

double topSpeedOf(const Subject& subject) {
    double speed = 0;
    for (const Piece& piece : subject.solution->pieces)
        if (piece.job == subject.index)
            speed = std::max(speed, piece.speed);
    return speed;
}

double costOf(const Subject& subject) {
    const std::vector<Power> powers = powersOf(subject.instance);
    double energy = 0;
    for (const Piece& piece : subject.solution->pieces)
        if (piece.job == subject.index)
            energy += powers[piece.processor].energy(piece);
    return energy;
}

double demandsOf(const Subject& subject) {
    double count = 0;
    for (const Demand& demand : subject.instance.demands)
        count += static_cast<double>(demand.count);
    return count;
}

double dearestDraw(const Subject& subject) {
    const std::optional<Rounding>& rounding = subject.solution->rounding;
    return rounding && !rounding->energies.empty() ? std::ranges::max(rounding->energies) : unknown;
}

template <auto member>
double inFormula(const Subject& subject) {
    const Processor& processor = subject.instance.processors[subject.index];
    return processor.levels.empty() ? processor.*member : unknown;
}

template <auto speed>
double speedOfLaw(const Subject& subject) {
    const Processor& processor = subject.instance.processors[subject.index];
    return hasValidLaw(processor) ? (Power(processor).*speed)() : unknown;
}

double isOnHull(const Subject& subject) {
    const Processor& processor = subject.instance.processors[subject.index];
    const Level& level = *std::ranges::find(processor.levels, subject.label, &Level::label);
    return hasValidLaw(processor) ? Power(processor).isOnHull(level) : unknown;
}

template <auto list>
double countOf(const Subject& subject) {
    return static_cast<double>((subject.instance.*list).size());
}

constexpr auto knownNames = std::to_array<Name>({
    {"energy", Takes::Run, [](const Subject& of) { return of.solution->energy; }},
    {"power", Takes::Run,
     [](const Subject& of) {
         return meanPowerOf(of.instance, of.solution->variant, of.solution->energy).value_or(unknown);
     }},
    {"bound", Takes::Run, [](const Subject& of) { return of.solution->bestBound(); }},
    {"relaxation", Takes::Run, [](const Subject& of) { return of.run().relaxation.value_or(unknown); }},
    {"mean", Takes::Run, [](const Subject& of) { return of.run().meanDraw.value_or(unknown); }},
    {"worst", Takes::Run, dearestDraw},
    {"guarantee", Takes::Run, [](const Subject& of) { return of.run().guarantee.value_or(unknown); }},
    {"speed", Takes::JobInRun, topSpeedOf},
    {"cost", Takes::JobInRun, costOf},
    {"work", Takes::Job, workOf},
    {"least", Takes::Job, leastWorkOf},
    {"release", Takes::Job, [](const Subject& of) { return of.job().release; }},
    {"deadline", Takes::Job, [](const Subject& of) { return of.job().deadline; }},
    {"window", Takes::Job, [](const Subject& of) { return of.job().deadline - of.job().release; }},
    {"period", Takes::Job, [](const Subject& of) { return of.job().period.value_or(unknown); }},
    {"alpha", Takes::Processor, inFormula<&Processor::alpha>},
    {"coefficient", Takes::Processor, inFormula<&Processor::coefficient>},
    {"static", Takes::Processor, inFormula<&Processor::staticPower>},
    {"critical", Takes::Processor, speedOfLaw<&Power::criticalSpeed>},
    {"top", Takes::Processor, speedOfLaw<&Power::topSpeed>},
    {"levels", Takes::Processor,
     [](const Subject& of) -> double { return sizeOf(of.instance.processors[of.index].levels); }},
    {"hull", Takes::Level, isOnHull},
    {"jobs", Takes::Nothing, countOf<&Instance::jobs>},
    {"processors", Takes::Nothing, countOf<&Instance::processors>},
    {"nodes", Takes::Nothing, countOf<&Instance::nodes>},
    {"edges", Takes::Nothing, countOf<&Instance::edges>},
    {"demands", Takes::Nothing, demandsOf},
    {"attempt", Takes::Nothing, [](const Subject& of) { return of.activity.attempt.value_or(unknown); }},
    {"stepped", Takes::Nothing, [](const Subject& of) -> double { return of.activity.stepped; }},
    {"played", Takes::Nothing, [](const Subject& of) -> double { return of.activity.played; }},
    {"collided", Takes::Nothing, [](const Subject& of) -> double { return of.activity.collided; }},
});

const Name* lookUp(const Term& term) {
    const auto found = std::ranges::find(knownNames, term.name.toStdString(), &Name::spelling);
    return found == knownNames.end() ? nullptr : &*found;
}

/// The position of the job or processor with this id, or of the first processor with such a level; or -1.
int indexOf(const Instance& instance, Takes takes, const QString& id) {
    const std::string wanted = id.toStdString();
    const auto within = [](const auto& items, const auto& isIt) {
        const auto found = std::ranges::find_if(items, isIt);
        return found == items.end() ? -1 : static_cast<int>(found - items.begin());
    };
    const auto hasId = [&](const auto& item) { return item.id == wanted; };
    const auto hasLevel = [&](const Processor& processor) {
        return std::ranges::count(processor.levels, wanted, &Level::label) > 0;
    };
    return takes == Takes::Level       ? within(instance.processors, hasLevel)
           : takes == Takes::Processor ? within(instance.processors, hasId)
                                       : within(instance.jobs, hasId);
}

[[noreturn]] void refuse(const QString& cause) {
    throw Error(Failure::BadInput, cause.toStdString());
}

SolveOptions withRun(SolveOptions options, const QStringList& variantAndMethod) {
    for (const QString& word : variantAndMethod) {
        if (const auto variant = fromName<Variant>(word.toStdString()))
            options.variant = variant;
        else if (const auto method = fromName<Method>(word.toStdString()))
            options.method = *method;
        else
            refuse(Facts::tr("\"%1\" is neither a variant nor a method").arg(word));
    }
    return options;
}

} // namespace

void Facts::check(const QString& formula, const Instance* instance) {
    evaluateFormula(formula, [&](const Term& term) {
        if (instance)
            check(term, *instance);
        return 1.0;
    });
}

void Facts::check(const Term& term, const Instance& instance) {
    const Name* name = lookUp(term);
    if (!name)
        refuse(tr("there is no quantity \"%1\"").arg(term.name));
    const int most = name->takes == Takes::Nothing ? 0 : name->takes == Takes::Run ? 2 : 1;
    if (term.arguments.size() > most)
        refuse(tr("\"%1\" has too much in its parentheses").arg(term.name));
    if (name->takes == Takes::Run) {
        withRun({}, term.arguments);
    } else if (term.arguments.isEmpty()) {
        if (name->takes == Takes::JobInRun)
            refuse(tr("\"%1\" needs a job in parentheses").arg(term.name));
        if (name->takes == Takes::Level)
            refuse(tr("\"%1\" needs the label of a level in parentheses").arg(term.name));
    } else if (const QString& id = term.arguments.front(); indexOf(instance, name->takes, id) < 0) {
        refuse(name->takes == Takes::Level       ? tr("the instance has no level \"%1\"").arg(id)
               : name->takes == Takes::Processor ? tr("the instance has no processor \"%1\"").arg(id)
                                                 : tr("the instance has no job \"%1\"").arg(id));
    }
}

Facts::Facts(std::shared_ptr<const Instance> instance, const SolveOptions& options, Activity activity,
             std::stop_token cancel)
    : instance_(std::move(instance)), options_(options), activity_(activity), cancel_(std::move(cancel)) {}

double Facts::valueOf(const Term& term) {
    const Name& name = *lookUp(term);
    if (name.takes == Takes::JobInRun && hasTasks(*instance_)) // A task has no pieces of its own.
        return unknown;
    Subject subject{*instance_, activity_};
    if (name.takes == Takes::Run || name.takes == Takes::JobInRun) {
        subject.solution = solutionFor(name.takes == Takes::Run ? term.arguments : QStringList());
        if (!subject.solution)
            return unknown;
    }
    if (name.takes == Takes::Nothing || name.takes == Takes::Run)
        return name.value(subject);
    if (!term.arguments.isEmpty()) {
        subject.label = term.arguments.front().toStdString();
        subject.index = indexOf(*instance_, name.takes, term.arguments.front());
        return subject.index < 0 ? unknown : name.value(subject);
    }
    const bool ofJobs = name.takes == Takes::Job;
    double value = ofJobs ? 0 : unknown;
    const auto count = ofJobs ? std::ssize(instance_->jobs) : std::ssize(instance_->processors);
    for (subject.index = 0; subject.index < count; ++subject.index)
        value = ofJobs ? value + name.value(subject) : std::fmax(value, name.value(subject));
    return value;
}

const Solution* Facts::solutionFor(const QStringList& variantAndMethod) {
    const SolveOptions options = withRun(options_, variantAndMethod);
    const auto [entry, isNew] = solutions_.try_emplace({options.variant, options.method});
    try {
        if (isNew)
            entry->second = solve(*instance_, options, {.cancel = cancel_});
    } catch (const std::exception&) {
        // The window's list of problems tells the user why.
        return nullptr;
    }
    return entry->second ? &*entry->second : nullptr;
}

} // namespace rubato::ui
