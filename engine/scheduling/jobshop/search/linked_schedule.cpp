#include "engine/scheduling/jobshop/search/linked_schedule.h"

#include <algorithm>
#include <utility>

namespace rubato::jobshop {

Timetable::Timetable(const Shop& shop, Stints stints) : shop_(shop), tips_(2) {
    sortByTime(stints);
    std::vector<int> lastOnProcessor(shop.processorCount(), noTip);
    std::vector<int> lastInJob(shop.jobCount(), noTip);
    for (const Stint& stint : stints) {
        const Stage& stage = shop.stage(stint.stage);
        const int start = tipCount();
        tips_.push_back({.reach = -stint.start, .limit = -stage.release, .stage = stint.stage});
        tips_.push_back({.reach = stint.end, .limit = stage.deadline, .stage = stint.stage});
        join(std::exchange(lastOnProcessor[stage.processor], start + 1), start, onProcessor);
        join(std::exchange(lastInJob[stage.job], start + 1), start, inJob);
        commit();
    }
    for (int index = 0; const double time : shop.times(stints))
        strains_.emplace_back(shop.stage(index++), time);
}

Stints Timetable::stints() const {
    Stints stints;
    for (int start = 2; start < tipCount(); start += 2)
        if (tips_[start].stage >= 0)
            stints.push_back({tips_[start].stage, -tips_[start].reach, tips_[start + 1].reach});
    return stints;
}

double Timetable::energy() const {
    double energy = 0;
    for (const Strain& strain : strains_)
        energy += strain.energy;
    return energy;
}

bool Timetable::isPreempted(int tip) const {
    const int stage = tips_[tip].stage;
    return tips_[facing(tip, inJob)].stage == stage || tips_[facing(otherTip(tip), inJob)].stage == stage;
}

void Timetable::addTime(int stage, double time) {
    Strain& strain = strains_[stage];
    oldStrains_.emplace_back(stage, strain);
    const double before = strain.energy;
    strain = Strain(shop_.stage(stage), strain.time + time);
    change_ += strain.energy - before;
    ++effort_;
}

void Timetable::join(int tip, int other, int lane) {
    if (tip != noTip)
        edit(tip).facing[lane] = other;
    if (other != noTip)
        edit(other).facing[lane] = tip;
}

void Timetable::insertBeyond(int tip, int host, int lane) {
    join(tip, facing(host, lane), lane);
    join(otherTip(tip), host, lane);
}

void Timetable::moveBeyond(int tip, int host) {
    join(facing(tip, onProcessor), facing(otherTip(tip), onProcessor), onProcessor);
    insertBeyond(tip, host, onProcessor);
}

int Timetable::sprout(int tip, int host) {
    int start = spare_;
    if (start == noTip) {
        start = tipCount();
        tips_.resize(tips_.size() + 2);
    }
    spare_ = tips_[start].facing[0];
    const int outer = start + tip % 2;
    const double reach = tips_[host].reach;
    edit(outer) = {.reach = reach, .limit = tips_[tip].limit, .stage = tips_[tip].stage};
    edit(otherTip(outer)) = {.reach = -reach, .limit = tips_[otherTip(tip)].limit, .stage = tips_[tip].stage};
    insertBeyond(outer, host, onProcessor);
    insertBeyond(outer, tip, inJob);
    return outer;
}

void Timetable::remove(int tip) {
    addTime(tips_[tip].stage, -length(tip));
    for (const int lane : {onProcessor, inJob})
        join(facing(tip, lane), facing(otherTip(tip), lane), lane);
    const int start = tip - tip % 2;
    edit(start) = {.facing = {std::exchange(spare_, start), noTip}};
    edit(start + 1) = {};
}

double Timetable::changeError() const {
    double passed = 0;
    for (const auto& [stage, strain] : oldStrains_)
        passed += strain.energy;
    return passed * sizeOf(oldStrains_) * std::numeric_limits<double>::epsilon();
}

void Timetable::commit() {
    oldTips_.clear();
    oldStrains_.clear();
    oldSpare_ = spare_;
    oldTipCount_ = tipCount();
    change_ = 0;
}

void Timetable::rollBack() {
    for (auto old = oldTips_.rbegin(); old != oldTips_.rend(); ++old)
        tips_[old->first] = old->second;
    for (auto old = oldStrains_.rbegin(); old != oldStrains_.rend(); ++old)
        strains_[old->first] = old->second;
    tips_.resize(oldTipCount_);
    spare_ = oldSpare_;
    commit();
}

} // namespace rubato::jobshop
