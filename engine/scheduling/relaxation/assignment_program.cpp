#include "engine/scheduling/relaxation/assignment_program.h"

#include "engine/base/basics.h"
#include "engine/numeric/minimum_degree.h"

#include <numeric>
#include <tuple>

namespace rubato {

AssignmentProgram::AssignmentProgram(const PooledTable& pools)
    : pools_(pools), grids_(gridsOfProcessors(pools.table)), firstCell_{0} {
    for (const TimeGrid& own : grids_)
        firstCell_.push_back(firstCell_.back() + own.size());

    visitors_.assign(cellCount() + 1, 0);
    for (int job = 0; job < sizeOf(pools.table.ofTask); ++job) {
        for (const Choice& choice : pools.table.ofTask[job]) {
            const CellRange intervals = grids_[choice.processor].windowOf(choice);
            options_.push_back({job, choice, intervals, 0});
            ++visitors_[cell(choice.processor, intervals.first)];
            --visitors_[cell(choice.processor, intervals.end)];
            timeCount_ += intervals.size();
        }
    }
    std::partial_sum(visitors_.begin(), visitors_.end(), visitors_.begin());
}

PriceProgram AssignmentProgram::build(const PriceUnits& units) {
    const auto hasChoices = [](const std::vector<Choice>& choices) { return !choices.empty(); };
    PriceProgram program(static_cast<int>(std::ranges::count_if(pools_.table.ofTask, hasChoices)));
    priceOfCell_.assign(cellCount(), -1);
    for (int pool = 0; pool < pools_.count(); ++pool) {
        for (int interval = 0; interval < grids_[pool].size(); ++interval) {
            const int index = cell(pool, interval);
            const double capacity = pools_.size(pool) * grids_[pool].length(interval) / units.time;
            if (visitors_[index] > 0)
                priceOfCell_[index] = program.addPrice(capacity, (visitors_[index] + 1) / capacity);
        }
    }
    const std::vector<PriceProgram::Curve> ofPool = program.addArcs(pools_.table.power, units);
    int workPrice = -1;
    for (int lastJob = -1; Option & option : options_) {
        workPrice += option.job == lastJob ? 0 : 1;
        lastJob = option.job;
        option.firstCoupling = sizeOf(program.couplings);
        PriceProgram::Curve curve = ofPool[option.choice.processor];
        curve.workPrice = workPrice;
        addOption(program, units, option, curve);
    }
    program.orders = {eliminationOrder(program, false), eliminationOrder(program, true)};
    constexpr int manyIntervals = 80;
    if (std::ranges::any_of(options_,
                            [](const Option& option) { return option.intervals.size() > manyIntervals; }))
        program.orders.push_back(orderByDegree(program));
    return program;
}

void AssignmentProgram::addOption(PriceProgram& program, const PriceUnits& units, Option& option,
                                  PriceProgram::Curve curve) const {
    const int pool = option.choice.processor;
    const double choiceCount = sizeOf(pools_.table.ofTask[option.job]);
    const int value = program.addPrice(0, infinity);
    curve.weight = option.choice.weight;
    curve.first = option.timePrice = value;
    curve.firstTerm = sizeOf(program.linearTerms);
    for (int interval = option.intervals.first; interval < option.intervals.end; ++interval) {
        const double length = grids_[pool].length(interval) / units.time;
        const int price = priceOfCell_[cell(pool, interval)];
        const int premium = program.addPrice(0, 2 * choiceCount / length);
        program.couplings.push_back({premium, price, value});
        program.linearTerms.push_back({premium, length});
        program.start[value] =
            std::min(program.start[value], (program.start[premium] + program.start[price]) / 2);
    }
    curve.endTerm = sizeOf(program.linearTerms);
    program.curves.push_back(curve);
}

/// Jobs couple only intervals that overlap in time, so sweeping through time keeps the front of the
/// elimination narrow. With few jobs it is narrower still to finish each pool, and the work prices last.
std::vector<int> AssignmentProgram::eliminationOrder(const PriceProgram& program, bool poolByPool) const {
    enum Turn { AfterEndingIntervals, WorkPrice, Interval };
    struct Event {
        std::tuple<int, double, Turn> key;
        int unknown;
    };
    std::vector<int> order = listOf(program.linearTerms, &PriceProgram::LinearTerm::price);
    std::vector<Event> events;

    std::vector<double> workPriceTime(program.workPrices, -infinity);
    for (int index = 0; index < sizeOf(options_); ++index) {
        const Choice& choice = options_[index].choice;
        const CellRange intervals = options_[index].intervals;
        const PriceProgram::Curve& curve = program.curves[index];
        // Eliminating an option joins all of its intervals. A long one is cheaper to carry along.
        const auto crowd = visitors_.begin() + firstCell_[choice.processor];
        const bool isLong =
            intervals.size() > 24 + 3 * *std::max_element(crowd + intervals.first, crowd + intervals.end);
        for (const int unknown : {curve.first, program.priceCount() + index}) {
            if (isLong)
                events.push_back(
                    {{poolByPool ? choice.processor : 0, choice.deadline, AfterEndingIntervals}, unknown});
            else
                order.push_back(unknown);
        }
        workPriceTime[curve.workPrice] =
            std::max(workPriceTime[curve.workPrice], isLong ? choice.deadline : choice.release);
    }
    for (int workPrice = 0; workPrice < program.workPrices; ++workPrice)
        events.push_back({{poolByPool ? pools_.count() : 0, workPriceTime[workPrice], WorkPrice}, workPrice});
    for (int pool = 0; pool < pools_.count(); ++pool)
        for (int interval = 0; interval < grids_[pool].size(); ++interval)
            if (const int price = priceOfCell_[cell(pool, interval)]; price >= 0)
                events.push_back({{poolByPool ? pool : 0, grids_[pool].start(interval), Interval}, price});
    std::ranges::stable_sort(events, {}, &Event::key);
    for (const Event& event : events)
        order.push_back(event.unknown);
    return order;
}

/// Where windows differ much in length, no sweep suits them all.
std::vector<int> AssignmentProgram::orderByDegree(const PriceProgram& program) const {
    const int firstOption = cellCount();
    const int firstJob = firstOption + sizeOf(options_);
    std::vector<MatrixEntry> links;
    std::vector<int> optionsLeft(program.workPrices, 0);
    for (int index = 0; index < sizeOf(options_); ++index) {
        const auto& [job, choice, intervals, firstCoupling, timePrice] = options_[index];
        for (int interval = intervals.first; interval < intervals.end; ++interval)
            links.push_back({firstOption + index, cell(choice.processor, interval)});
        links.push_back({firstOption + index, firstJob + program.curves[index].workPrice});
        ++optionsLeft[program.curves[index].workPrice];
    }
    std::vector<int> order = listOf(program.linearTerms, &PriceProgram::LinearTerm::price);
    // A work price waits for its own turn and for its shares, without which it has no pivot.
    const auto release = [&](int workPrice) {
        if (optionsLeft[workPrice]-- == 0)
            order.push_back(workPrice);
    };
    for (const int node : minimumDegreeOrder(firstJob + program.workPrices, links)) {
        if (node >= firstJob) {
            release(node - firstJob);
        } else if (const int index = node - firstOption; index >= 0) {
            order.insert(order.end(), {program.curves[index].first, program.priceCount() + index});
            release(program.curves[index].workPrice);
        } else if (priceOfCell_[node] >= 0) {
            order.push_back(priceOfCell_[node]);
        }
    }
    return order;
}

} // namespace rubato
