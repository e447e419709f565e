// Internal. The one description of each solve option and each field of an instance. The reader, the writer,
// the search for misspelt keys, the digest of a problem, the forms and the command line all go by it.
//
// forEachField(visit, a, b) calls visit(info, a.member, b.member) for each member, in the order of the file.
#pragma once

#include "engine/base/basics.h"
#include "engine/base/text.h"
#include "engine/model/error.h"
#include "engine/model/instance.h"
#include "engine/model/limits.h"

#include <span>

namespace rubato {

struct FieldInfo {
    enum Trait {
        Required = 1 << 0,
        Spelt = 1 << 1,    ///< It is optional, but written even where it has its default.
        Harmless = 1 << 2, ///< It changes neither the problem nor the answer.
        SinceVersion2 = 1 << 3,
        // The kinds of instance that have it, in the order of Kind. With none of these, all do.
        OfJobs = 1 << 4,
        OfShops = 1 << 5,
        OfNetworks = 1 << 6,
        ZeroIsNone = 1 << 7, ///< For an option that can apply without having a value.
        SinceVersion3 = 1 << 8
    };
    /// As `least`, it allows every number above 0.
    static constexpr double aboveZero = std::numeric_limits<double>::denorm_min();

    std::string_view key;
    Phrase title;
    Phrase hint;
    int traits = 0;
    Part part = Part::Whole; ///< Of a list's entries, or of the item that an id refers to.
    double least = -infinity;
    double most = infinity;
    std::span<const std::string_view> choices; ///< Of a text, or the names of true and false.

    bool is(Trait trait) const { return (traits & trait) != 0; }
    bool belongsTo(Kind kind) const {
        return (traits & (OfJobs | OfShops | OfNetworks)) == 0 || (traits & OfJobs << static_cast<int>(kind));
    }
    FieldInfo within(double from, double to = infinity) const {
        return {key, title, hint, traits, part, from, to};
    }
    FieldInfo among(std::span<const std::string_view> names) const {
        return {key, title, hint, traits, part, least, most, names};
    }
    /// Empty if the number is within the range.
    std::string whyNot(double value) const;
};

template <class Object, class... Types>
concept OneOf = (std::same_as<std::remove_cvref_t<Object>, Types> || ...);

template <class Value>
constexpr bool isOptional = requires(Value value) { value.has_value(); };

/// The type that a member holds, whether or not it is optional.
template <class Member>
using ValueIn = decltype(std::optional(std::declval<Member>()))::value_type;

/// Leaves the member as it is unless there is a value.
template <class Member>
void assignIfSet(Member& member, std::optional<ValueIn<Member>> value) {
    if constexpr (isOptional<Member>)
        member = value ? std::move(value) : member;
    else
        member = std::move(value).value_or(member);
}

namespace fields {

using enum FieldInfo::Trait;
using Info = FieldInfo;

constexpr Info id{"id", "Name"_tr, "A name that no other in this list has"_tr, Required | Harmless};
constexpr Info color{"color", "Colour"_tr, "Such as #1f77b4; blank for an automatic one"_tr,
                     Harmless | SinceVersion2};
constexpr Info coefficient{"coefficient", "Coefficient"_tr, "Multiplies its energy"_tr};
constexpr Info from{"from", "From"_tr, "The node where it starts"_tr, Required, Part::Node};
constexpr Info to{"to", "To"_tr, "The node where it ends"_tr, Required, Part::Node};

constexpr Info release(int traits = 0) {
    return {"release", "Release"_tr, "The earliest time at which it may run"_tr, traits};
}

constexpr Info deadline(int traits = 0) {
    return {"deadline", "Deadline"_tr, "The time by which it must be done"_tr, traits};
}

constexpr Info work(int traits = 0) {
    return {"work", "Work"_tr, "How much there is to do: speed times duration"_tr, traits};
}

void forEachField(auto&& visit, OneOf<SolveOptions, StoredOptions> auto&&... options) {
    visit(Info{"variant", "Variant"_tr, "Whether jobs may be interrupted, and change their processor"_tr},
          options.variant...);
    visit(Info{"method", "Method"_tr, "How to solve"_tr}, options.method...);
    visit(Info{"epsilon", "Epsilon"_tr, "Relative accuracy, from 1e-6 to below 1"_tr}, options.epsilon...);
    visit(Info{"additive", "Epsilon is in energy units"_tr,
               "With migration, epsilon is an amount of energy, not a share of it"_tr},
          options.additive...);
    visit(Info{"samples", "Draws"_tr, "How often the rounding is drawn at random"_tr}.within(1,
                                                                                             limits::samples),
          options.samples...);
    visit(Info{"slots", "Slots per job"_tr,
               "How finely the paper's programs cut time; 0 is the paper's own number"_tr}
              .within(0),
          options.slotsPerJob...);
    visit(Info{"seed", "Seed"_tr, "The same seed gives the same draws"_tr}.within(0), options.seed...);
    visit(
        Info{"threads", "Threads"_tr, "0 uses all cores. The answer is the same with any number"_tr, Harmless}
            .within(0),
        options.threads...);
    visit(Info{"time-limit", "Time limit (s)"_tr, "After this many seconds, the best so far is the answer"_tr}
              .within(0),
          options.timeLimit...);
}

void forEachField(auto&& visit, OneOf<Units> auto&&... units) {
    visit(Info{"time", "Unit of time"_tr, "Such as ms. It names the numbers, and changes none"_tr, Harmless},
          units.time...);
    visit(Info{"power", "Unit of power"_tr, "Such as mW. With both units, energy is shown in joules"_tr,
               Harmless},
          units.power...);
}

void forEachField(auto&& visit, OneOf<ChipRecord> auto&&... chip) {
    visit(Info{"name", {}, {}, Harmless}, chip.name...);
    visit(Info{"measured_on", {}, {}, Harmless}, chip.measuredOn...);
    visit(Info{"speed_1", {}, {}, Harmless}, chip.speedOne...);
    visit(Info{"speed_unit", {}, {}, Harmless}, chip.speedUnit...);
}

void forEachField(auto&& visit, OneOf<Level> auto&&... level) {
    visit(Info{"speed", "Speed"_tr, "The work done in a unit of time"_tr, Required}, level.speed...);
    visit(Info{"power", "Power"_tr, "What the processor draws at this speed"_tr, Required}, level.power...);
    visit(Info{"label", "Label"_tr, "Its name in charts, such as 816 MHz"_tr, Harmless}, level.label...);
    visit(Info{"idle", "Idle power"_tr, "In a plan, what a core with tasks draws while it waits"_tr,
               SinceVersion3},
          level.idle...);
    visit(Info{"shared", "Shared power"_tr,
               "In a plan, what the cluster draws if any of its cores has tasks"_tr, SinceVersion3},
          level.shared...);
    visit(Info{"khz", "Frequency (kHz)"_tr, "The frequency that Linux sets for this level"_tr,
               Harmless | SinceVersion3},
          level.khz...);
    visit(Info{"pinned", "Pinned"_tr, "A plan must set the clock to this level"_tr, SinceVersion3},
          level.pinned...);
}

void forEachField(auto&& visit, OneOf<Processor> auto&&... processor) {
    visit(id, processor.id...);
    visit(Info{"clock", "Clock"_tr, "Processors with the same clock run at the same level"_tr, SinceVersion3},
          processor.clock...);
    visit(Info{"cpu", "CPU number"_tr, "Linux's number for this core"_tr, Harmless | SinceVersion3},
          processor.cpu...);
    visit(Info{"levels", "Speed levels"_tr, {}, SinceVersion2}, processor.levels...);
    if ((!processor.levels.empty() || ...))
        return;
    visit(Info{"alpha", "Exponent"_tr, "Power grows as speed to this exponent"_tr, Required},
          processor.alpha...);
    visit(coefficient, processor.coefficient...);
    visit(Info{"static", "Static power"_tr, "Added to the power while the processor runs"_tr, SinceVersion2},
          processor.staticPower...);
    visit(Info{"max_speed", "Top speed"_tr, "It cannot run faster; blank for no limit"_tr, SinceVersion2},
          processor.maxSpeed...);
}

/// In a file its processor is its key, and one that is forbidden is null.
void forEachField(auto&& visit, OneOf<Override> auto&&... own) {
    if ((own.forbidden || ...))
        return;
    visit(release(), own.release...);
    visit(deadline(), own.deadline...);
    visit(work(), own.work...);
}

void forEachField(auto&& visit, OneOf<Operation> auto&&... operation) {
    visit(Info{"processor", "Processor"_tr, "The processor that runs this operation"_tr, Required,
               Part::Processor},
          operation.processor...);
    visit(work(Required), operation.work...);
    visit(release(), operation.release...);
    visit(deadline(), operation.deadline...);
}

void forEachField(auto&& visit, OneOf<Job> auto&&... job) {
    visit(id, job.id...);
    visit(release(Required), job.release...);
    visit(deadline(Required), job.deadline...);
    visit(work(Required | OfJobs), job.work...);
    visit(
        Info{"period", "Period"_tr, "How often it repeats; blank if it runs once"_tr, OfJobs | SinceVersion3},
        job.period...);
    visit(Info{"group", "Group"_tr, "Jobs of a group share a colour and a legend entry"_tr,
               Harmless | SinceVersion2},
          job.group...);
    visit(color, job.color...);
    visit(Info{"on", {}, {}, OfJobs}, job.on...);
    visit(Info{"operations", {}, {}, Required | OfShops}, job.operations...);
}

void forEachField(auto&& visit, OneOf<Node> auto&&... node) {
    visit(id, node.id...);
    visit(Info{"label", "Label"_tr, "Shown in place of the name"_tr, Harmless}, node.label...);
    visit(Info{"x", "x"_tr, "Its place from left to right; blank for automatic layout"_tr, Harmless},
          node.x...);
    visit(Info{"y", "y"_tr, "Its place from bottom to top; blank for automatic layout"_tr, Harmless},
          node.y...);
}

void forEachField(auto&& visit, OneOf<Edge> auto&&... edge) {
    visit(id, edge.id...);
    visit(from, edge.from...);
    visit(to, edge.to...);
    visit(Info{"alpha", "Exponent"_tr, "Energy grows as load to this exponent"_tr, Required}, edge.alpha...);
    visit(coefficient, edge.coefficient...);
}

void forEachField(auto&& visit, OneOf<Demand> auto&&... demand) {
    visit(id, demand.id...);
    visit(from, demand.from...);
    visit(to, demand.to...);
    visit(Info{"count", "Count"_tr, "This many equal demands, each free to take its own path"_tr},
          demand.count...);
    visit(color, demand.color...);
}

/// All but its kind, which says which of them it has.
void forEachField(auto&& visit, OneOf<Instance> auto&&... instance) {
    visit(Info{"name", "Title"_tr, "What this instance is called"_tr, Harmless}, instance.name...);
    visit(Info{"units", {}, {}, Harmless | SinceVersion2}, instance.units...);
    visit(Info{"solve", {}, {}, SinceVersion2}, instance.solve...);
    visit(Info{"chip", {}, {}, Harmless | OfJobs | SinceVersion3}, instance.chip...);
    visit(Info{"horizon", "Horizon"_tr, "Tasks repeat until this time"_tr, OfJobs | SinceVersion3},
          instance.horizon...);
    visit(Info{"max_load", "Most load"_tr, "In a plan, the share of a core's time that tasks may use"_tr,
               OfJobs | SinceVersion3},
          instance.maxLoad...);
    visit(Info{"directed", "Directed"_tr, "Whether edges carry traffic one way only"_tr, Spelt | OfNetworks},
          instance.directed...);
    visit(Info{"bandwidth", "Bandwidth"_tr, "The load that one demand puts on each edge of its path"_tr,
               Spelt | OfNetworks},
          instance.bandwidth...);
    visit(Info{"processors", {}, {}, Required | OfJobs | OfShops, Part::Processor}, instance.processors...);
    visit(Info{"jobs", {}, {}, Required | OfJobs | OfShops, Part::Job}, instance.jobs...);
    visit(Info{"nodes", {}, {}, Required | OfNetworks, Part::Node}, instance.nodes...);
    visit(Info{"edges", {}, {}, Required | OfNetworks, Part::Edge}, instance.edges...);
    visit(Info{"demands", {}, {}, Required | OfNetworks, Part::Demand}, instance.demands...);
}

} // namespace fields

using fields::forEachField;

/// Whether it has fields of its own.
template <class Object>
concept Described = requires(Object object) { object.unknownKeys; };

template <class List>
concept ListOfDescribed = Described<typename std::remove_cvref_t<List>::value_type>;

/// The place of an entry of the list `list`, which belongs to what is at `place`.
inline Place placeOfEntry(Place place, const FieldInfo& list, int index) {
    if (list.part != Part::Whole)
        return {list.part, index};
    if (list.key != "on")
        (place.part == Part::Processor ? place.level : place.operation) = index;
    return place;
}

} // namespace rubato
