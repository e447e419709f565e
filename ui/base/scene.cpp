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

Scene Scene::withDraw(int draw) const {
    return canRedraw() ? withStep({.plan = solution->insight->redraw(draw)}) : *this;
}

} // namespace rubato::ui
