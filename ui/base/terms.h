// What the window calls the engine's choices, and how it explains them in one line.
#pragma once

#include "engine/model/instance.h"
#include "engine/model/options.h"
#include "ui/base/scene.h"

#include <QString>
#include <QStringList>

#include <unordered_map>

namespace rubato::ui {

QString titleOf(Kind kind);
QString titleOf(Variant variant);
QString titleOf(Method method);

QString explanationOf(Kind kind);
QString explanationOf(Variant variant);
QString explanationOf(Method method);

/// A node's label, or else its id; both where several share the label. The instance must outlive it.
class NodeNames {
public:
    explicit NodeNames(const Instance& instance);

    QString of(const Node& node) const;
    QString ofId(const std::string& id) const;

private:
    std::unordered_map<std::string_view, const Node*> byId_;
    std::unordered_map<std::string_view, int> uses_;
};

/// Such as "Jobs: 5 · Processors: 2".
QString describeSize(const Instance& instance);

/// One of the engine's messages, which are written to follow a colon, as a sentence of its own.
/// Its advice on a flag of the command line is left out.
QString asSentence(const std::string& message);

/// Slots per job with which Method::Paper answers in seconds; the paper's own number is far too large.
int workableSlots(const Instance& instance, Variant variant);

/// "Energy"; "Ideal energy" of a timetable on a chip; "Mean power" of a plan. See unitOfAnswer().
QString nameOfAnswer(const Instance& instance, Variant variant);

/// Of a scene with a plan: the parts of its mean power, and the sentences on what `proof` has proven.
QString partsOfPlan(const Scene& scene);
QStringList boundsOfPlan(const Scene& scene, const Solution& proof);

/// Of a scene with a solution, as a sentence; empty if it has none.
QString meanPowerInWords(const Scene& scene);

/// Empty unless the scene leaves out later repetitions.
QString shortHorizonInWords(const Scene& scene);

/// Empty unless another method answered, or solving ended early.
QString stopInWords(const Scene& scene);

/// What a figure of its solution must say: that it is a plan or the ideal, that another method answered, or
/// that solving ended early. Mostly empty.
QString caveatsOf(const Scene& scene);

} // namespace rubato::ui
