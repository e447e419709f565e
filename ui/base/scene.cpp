#include "ui/base/scene.h"

namespace rubato::ui {
namespace {

const Plan nothing;
const std::vector<Fault> noFaults;
const std::vector<Step> noSteps;

} // namespace

const std::vector<Piece>& Scene::pieces() const {
    return step ? step->plan.pieces : solution ? solution->pieces : nothing.pieces;
}

const std::vector<Route>& Scene::routes() const {
    return step ? step->plan.routes : solution ? solution->routes : nothing.routes;
}

const std::vector<Step>& Scene::steps() const {
    return solution && solution->insight ? solution->insight->steps : noSteps;
}

const std::vector<Fault>& Scene::faults() const {
    return solutionFaults ? *solutionFaults : noFaults;
}

Scene Scene::withStep(Step shown) const {
    return {instance, solution, std::make_shared<const Step>(std::move(shown)), isForeign};
}

bool Scene::canRedraw() const {
    return solution && solution->rounding && solution->insight && solution->insight->redraw;
}

Scene Scene::withDraw(const Sample& sample, bool merged) const {
    Step shown{.plan = merged ? sample.merged : sample.drawn};
    for (const Collision& collision : sample.collisions)
        if (collision.edge >= 0)
            shown.markedEdges.push_back(collision.edge);
        else
            shown.highlights.push_back(collision.span);
    return withStep(std::move(shown));
}

} // namespace rubato::ui
