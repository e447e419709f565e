#include "ui/document/edits/edit_timing.h"

#include <algorithm>
#include <cmath>

namespace rubato::ui {
namespace {

/// Rounds at the fifteenth digit of `magnitude`, where a double's noise begins.
double dropNoise(double value, double magnitude) {
    constexpr int largestExactPower = 22;
    const double decimals = 14 - std::floor(std::log10(magnitude));
    if (!(decimals >= 0 && decimals <= largestExactPower))
        return value;
    const double factor = std::pow(10, decimals);
    return std::round(value * factor) / factor + 0.0; // The sum turns -0 into 0.
}

bool usesOverride(const Instance& instance, int processor) {
    return processor >= 0 && instance.kind == Kind::Jobs;
}

void setOwn(std::optional<double>& own, double value, double inherited) {
    if (value != own.value_or(inherited))
        own = value == inherited ? std::nullopt : std::optional(value);
}

template <class Entry>
void shiftOwnWindows(std::vector<Entry>& entries, double change) {
    for (Entry& entry : entries)
        for (std::optional<double>* time : {&entry.release, &entry.deadline})
            if (*time)
                *time = tidySum(**time, change);
}

Timing adjusted(Timing timing, const Adjustment& adjustment) {
    const double change = adjustment.change;
    const double length = tidySum(timing.deadline, -timing.release);
    const double least = length > 0 ? std::min(length, adjustment.leastLength) : adjustment.leastLength;
    switch (adjustment.handle) {
    case Handle::Window:
        timing.release = tidySum(timing.release, change);
        timing.deadline = tidySum(timing.deadline, change);
        break;
    case Handle::Release:
        timing.release = std::min(tidySum(timing.release, change), tidySum(timing.deadline, -least));
        break;
    case Handle::Deadline:
        timing.deadline = std::max(tidySum(timing.deadline, change), tidySum(timing.release, least));
        break;
    case Handle::Work:
        timing.work = std::max(0.0, tidySum(timing.work, change));
        break;
    case Handle::Period:
        break;
    }
    return timing;
}

void adjustItem(Instance& instance, const Item& item, const Adjustment& adjustment) {
    Job& job = instance.jobs[item.index];
    if (adjustment.handle == Handle::Period && job.period)
        return setPeriod(job, std::max(tidySum(*job.period, adjustment.change),
                                       std::min(*job.period, adjustment.leastLength)));
    const int processor = adjustment.processor;
    const bool wholeJob = item.operation < 0 && !usesOverride(instance, processor);
    if (wholeJob && adjustment.handle == Handle::Work && instance.kind == Kind::JobShop) {
        for (Operation& operation : job.operations)
            operation.work = std::max(0.0, tidySum(operation.work, adjustment.change));
        return;
    }
    if (wholeJob && adjustment.handle == Handle::Window) {
        shiftOwnWindows(job.on, adjustment.change);
        shiftOwnWindows(job.operations, adjustment.change);
    }
    setTiming(instance, item, processor, adjusted(timingOf(instance, item, processor), adjustment));
}

} // namespace

double tidySum(double value, double change) {
    return change == 0 ? value : dropNoise(value + change, std::max(std::abs(value), std::abs(change)));
}

double snapTo(double value, double step) {
    const double snapped = std::round(value / step) * step;
    return std::isfinite(snapped) ? dropNoise(snapped, std::max(std::abs(snapped), step)) : value;
}

const Override* findOverride(const Job& job, const std::string& processor) {
    const auto found = std::ranges::find(job.on, processor, &Override::processor);
    return found == job.on.end() ? nullptr : &*found;
}

void changeOverride(Job& job, const std::string& processor, const std::function<void(Override&)>& change) {
    const Override silent{.processor = processor};
    auto found = std::ranges::find(job.on, processor, &Override::processor);
    if (found == job.on.end())
        found = job.on.insert(found, silent);
    change(*found);
    if (*found == silent)
        job.on.erase(found);
}

bool isForbidden(const Instance& instance, int job, int processor) {
    if (!usesOverride(instance, processor))
        return false;
    const Override* own = findOverride(instance.jobs[job], instance.processors[processor].id);
    return own && own->forbidden;
}

Timing timingOf(const Instance& instance, const Item& item, int processor) {
    const Job& job = instance.jobs[item.index];
    if (item.operation >= 0) {
        const Operation& own = job.operations[item.operation];
        return {own.release.value_or(job.release), own.deadline.value_or(job.deadline), own.work};
    }
    if (usesOverride(instance, processor))
        if (const Override* own = findOverride(job, instance.processors[processor].id))
            return {own->release.value_or(job.release), own->deadline.value_or(job.deadline),
                    own->work.value_or(job.work)};
    return {job.release, job.deadline, job.work};
}

void setTiming(Instance& instance, const Item& item, int processor, const Timing& timing) {
    Job& job = instance.jobs[item.index];
    if (item.operation >= 0) {
        Operation& own = job.operations[item.operation];
        setOwn(own.release, timing.release, job.release);
        setOwn(own.deadline, timing.deadline, job.deadline);
        own.work = timing.work;
    } else if (usesOverride(instance, processor)) {
        changeOverride(job, instance.processors[processor].id, [&](Override& own) {
            setOwn(own.release, timing.release, job.release);
            setOwn(own.deadline, timing.deadline, job.deadline);
            setOwn(own.work, timing.work, job.work);
        });
    } else {
        job.release = timing.release;
        job.deadline = timing.deadline;
        job.work = timing.work;
    }
}

void setPeriod(Job& job, std::optional<double> period) {
    if (job.period && period.value_or(0) > 0 &&
        std::abs(job.deadline - job.release - *job.period) <= 1e-9 * *job.period)
        job.deadline = tidySum(job.release, *period);
    job.period = period;
}

void adjust(Instance& instance, const std::vector<Item>& items, const Adjustment& adjustment) {
    if (adjustment.change == 0 || !std::isfinite(adjustment.change))
        return;
    int adjustedJob = -1; // Its operations have changed with it.
    for (const Item& item : items) {
        if (item.part != Part::Job || item.index == adjustedJob ||
            isForbidden(instance, item.index, adjustment.processor))
            continue;
        adjustItem(instance, item, adjustment);
        if (item.operation < 0)
            adjustedJob = item.index;
    }
}

} // namespace rubato::ui
