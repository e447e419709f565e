#include "ui/window/session/examples.h"

#include "engine/formats/reading.h"

#include <QCoreApplication>
#include <QFile>

#include <array>

namespace rubato::ui {
namespace {

// tests/ui/examples_test.cpp holds each sentence to its word.
constexpr auto allExamples = std::to_array<Example>({
    {"big-and-little", QT_TRANSLATE_NOOP("Examples", "Big and little"),
     QT_TRANSLATE_NOOP("Examples", "Hurrying costs energy, so each job takes its time: "
                                   "drag a deadline and watch the schedule follow."),
     Variant::NonMigratory},
    {"densest-first", QT_TRANSLATE_NOOP("Examples", "Densest first"),
     QT_TRANSLATE_NOOP("Examples", "On one processor the most crowded stretch sets the top speed, "
                                   "and the other jobs keep out of it."),
     Variant::NonMigratory, Method::Yds},
    {"no-foresight", QT_TRANSLATE_NOOP("Examples", "Without foresight"),
     QT_TRANSLATE_NOOP("Examples", "An online rule sees no job before its release, and ends in a sprint "
                                   "that costs nearly three times the least energy."),
     Variant::NonMigratory, Method::Avr},
    {"specialists", QT_TRANSLATE_NOOP("Examples", "Specialists"),
     QT_TRANSLATE_NOOP("Examples", "A job's work differs by processor, and some are forbidden: "
                                   "here each job goes where it is lightest."),
     Variant::NonMigratory},
    {"roll-of-the-dice", QT_TRANSLATE_NOOP("Examples", "A roll of the dice"),
     QT_TRANSLATE_NOOP("Examples", "The relaxation splits jobs among processors, so the draws differ widely, "
                                   "yet the expected energy is at most guarantee × relaxation."),
     Variant::NonMigratory, Method::Rounding, "rounding"},
    {"migration", QT_TRANSLATE_NOOP("Examples", "What migration buys"),
     QT_TRANSLATE_NOOP("Examples", "Three jobs share two processors evenly only if one moves; "
                                   "Non-migratory costs a third more."),
     Variant::Migratory},
    {"preemption", QT_TRANSLATE_NOOP("Examples", "What preemption buys"),
     QT_TRANSLATE_NOOP("Examples", "The long job may not pause for the calls, and has to rush; "
                                   "Non-migratory lets it, and saves over half."),
     Variant::NonPreemptive, Method::Exact},
    {"busy-day", QT_TRANSLATE_NOOP("Examples", "A busy day"),
     QT_TRANSLATE_NOOP("Examples", "Four cores share a day of jobs, and all of them speed up for the rush."),
     Variant::Migratory},
    {"drone", QT_TRANSLATE_NOOP("Examples", "A drone on a real chip"),
     QT_TRANSLATE_NOOP("Examples", "Of seven periodic tasks on an RK3399, only the camera needs a big core. "
                                   "Drag another there to see what that costs."),
     Variant::Partitioned, Method::Best, "plan"},
    {"workshop", QT_TRANSLATE_NOOP("Examples", "A small workshop"),
     QT_TRANSLATE_NOOP("Examples", "Each part visits its machines in order, "
                                   "and the work stretches to fill the whole day."),
     Variant::JobShop},
    {"bottleneck", QT_TRANSLATE_NOOP("Examples", "The bottleneck"),
     QT_TRANSLATE_NOOP("Examples", "Everything passes through the kiln, which hardly rests "
                                   "and uses most of the energy."),
     Variant::JobShop},
    {"detours", QT_TRANSLATE_NOOP("Examples", "Detours pay"),
     QT_TRANSLATE_NOOP("Examples", "A crowded edge is expensive, so six demands spread over three roads; "
                                   "Shortest path costs far more."),
     Variant::Routing},
    {"backbone", QT_TRANSLATE_NOOP("Examples", "A made-up backbone"),
     QT_TRANSLATE_NOOP("Examples", "Eight demands cross a continent and give way to each other, "
                                   "which saves over a quarter on shortest paths."),
     Variant::Routing},
    {"one-way", QT_TRANSLATE_NOOP("Examples", "One-way streets"),
     QT_TRANSLATE_NOOP("Examples",
                       "In a directed network the way back can be much longer than the way there."),
     Variant::Routing},
});

} // namespace

QString Example::title() const {
    return QCoreApplication::translate("Examples", englishTitle);
}

QString Example::sentence() const {
    return QCoreApplication::translate("Examples", englishSentence);
}

Instance Example::load() const {
    QFile file(QStringLiteral(":/examples/%1.rubato").arg(name));
    file.open(QIODevice::ReadOnly);
    return readInstance(file.readAll().toStdString()).instance;
}

std::span<const Example> examples() {
    return allExamples;
}

const Example* findExample(const QString& name) {
    for (const Example& example : allExamples)
        if (name == QLatin1String(example.name))
            return &example;
    return nullptr;
}

} // namespace rubato::ui
