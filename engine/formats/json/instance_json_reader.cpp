#include "engine/formats/json/instance_json.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/json/json_fields.h"
#include "engine/formats/text/importing.h"
#include "engine/model/id_index.h"
#include "engine/model/unknown_keys.h"
#include "engine/model/validation.h"
#include "engine/solve/methods.h"

#include <algorithm>
#include <limits>
#include <set>

namespace rubato {
namespace {

using Type = JsonValue::Type;
constexpr std::size_t mostKeysShown = 12;

/// What version 2 adds to each object, as lists for isAmong().
namespace keysOfVersion2 {
constexpr std::string_view instance = " units solve ";
constexpr std::string_view processor = " levels static max_speed ";
constexpr std::string_view job = " group color ";
constexpr std::string_view demand = " color ";
} // namespace keysOfVersion2

class InstanceReader {
public:
    explicit InstanceReader(Instance& instance) : instance_(instance) {}

    JsonFindings read(JsonValue root) {
        JsonFields fields(root, {}, findings_);
        isVersion1_ = fields.requireFormat(instanceFormat, instanceVersion) == 1;
        instance_.name = fields.text("name", JsonFields::Optional);
        if (!isVersion1_) {
            readObject(fields, "units", instance_.units);
            readObject(fields, "solve", instance_.solve);
        }
        if (const std::optional<Kind> kind = fields.named<Kind>("kind"))
            readParts(fields, *kind);
        instance_.unknownKeys = finish(fields, keysOfVersion2::instance);
        return std::move(findings_);
    }

private:
    /// "Alpha" is unknown only beside "alpha", which a processor loses when it is given levels.
    UnknownKeys finish(JsonFields& fields, std::string_view newerKeys, Part part = Part::Whole) const {
        return fields.finish(std::string(isVersion1_ ? newerKeys : "") +
                             (part == Part::Processor ? " alpha " : ""));
    }

    template <class Object>
    void readObject(JsonFields& parent, std::string_view key, Object& object) {
        const std::optional<JsonValue> value = parent.take(key, Type::Object, JsonFields::Optional);
        if (!value)
            return;
        const std::size_t earlierFaults = findings_.faults.size();
        JsonFields fields(*value, {}, findings_);
        read(fields, object);
        object.unknownKeys = fields.finish();
        for (Fault& fault : std::span(findings_.faults).subspan(earlierFaults))
            fault.where = inQuotes(key);
    }

    static void read(JsonFields& fields, Units& units) {
        units.time = fields.text("time", JsonFields::Optional);
        units.power = fields.text("power", JsonFields::Optional);
    }

    static void read(JsonFields& fields, StoredOptions& options) {
        const auto count = [&](std::string_view key) -> std::optional<int> {
            const std::optional<std::int64_t> value = fields.whole(key, JsonFields::Optional);
            if (value && std::abs(*value) <= std::numeric_limits<int>::max())
                return static_cast<int>(*value);
            if (value)
                fields.addFault(key, Text::tr("%1 cannot be %2", inQuotes(key), *value));
            return std::nullopt;
        };
        options.variant = fields.named<Variant>("variant", JsonFields::Optional);
        options.method = fields.named<Method>("method", JsonFields::Optional);
        options.epsilon = fields.number("epsilon", JsonFields::Optional);
        options.additive = fields.flag("additive");
        options.samples = count("samples");
        options.slotsPerJob = count("slots");
        options.seed = fields.seed();
        options.threads = count("threads");
        options.timeLimit = fields.number("time-limit", JsonFields::Optional);
    }

    void readParts(JsonFields& fields, Kind kind) {
        instance_.kind = kind;
        if (kind == Kind::Network) {
            instance_.directed = fields.flag("directed").value_or(false);
            instance_.bandwidth = fields.number("bandwidth", JsonFields::Optional).value_or(1);
            readList(fields, "nodes", Part::Node, Counted::Nodes, instance_.nodes);
            readList(fields, "edges", Part::Edge, Counted::Edges, instance_.edges);
            readList(fields, "demands", Part::Demand, Counted::Demands, instance_.demands,
                     keysOfVersion2::demand);
        } else {
            readList(fields, "processors", Part::Processor, Counted::Processors, instance_.processors,
                     keysOfVersion2::processor);
            processors_.emplace(instance_.processors);
            readList(fields, "jobs", Part::Job, Counted::Jobs, instance_.jobs, keysOfVersion2::job);
        }
    }

    template <class Item>
    void readList(JsonFields& parent, std::string_view key, Part part, Counted counted,
                  std::vector<Item>& items, std::string_view newerKeys = {}) {
        const std::optional<JsonValue> list = parent.take(key, Type::List);
        if (!list)
            return;
        const std::size_t size = list->size();
        requireWithinLimit(counted, static_cast<std::int64_t>(size));
        items.reserve(size);
        for (JsonCursor entry(*list); !findings_.isFull() && entry.next();) {
            place_ = {.part = part, .index = static_cast<int>(items.size())};
            JsonFields fields(entry.value(), place_, findings_);
            Item& item = items.emplace_back();
            item.id = fields.text("id");
            read(fields, item);
            item.unknownKeys = finish(fields, newerKeys, part);
        }
    }

    void read(JsonFields& fields, Processor& processor) {
        if (!isVersion1_) {
            if (const std::optional<JsonValue> levels =
                    fields.take("levels", Type::List, JsonFields::Optional))
                return readLevels(fields, *levels, processor);
            processor.staticPower = fields.number("static", JsonFields::Optional).value_or(0);
            processor.maxSpeed = fields.number("max_speed", JsonFields::Optional);
        }
        processor.alpha = fields.number("alpha").value_or(processor.alpha);
        processor.coefficient = fields.number("coefficient", JsonFields::Optional).value_or(1);
    }

    void readLevels(JsonFields& parent, JsonValue list, Processor& processor) {
        for (const std::string_view key : {"alpha", "coefficient", "static", "max_speed"})
            if (parent.number(key, JsonFields::Optional))
                parent.addFault(key, Text::tr("\"levels\" excludes %1: the levels are all the speeds and "
                                              "powers that the processor has",
                                              inQuotes(key)));
        if (std::string cause = whyNoLevelCount(list.size()); !cause.empty())
            return parent.addFault("levels", std::move(cause));
        for (JsonCursor entry(list); !findings_.isFull() && entry.next();) {
            ++place_.level;
            JsonFields fields(entry.value(), place_, findings_);
            processor.levels.push_back({fields.number("speed").value_or(1),
                                        fields.number("power").value_or(1),
                                        fields.text("label", JsonFields::Optional), fields.finish()});
        }
    }

    static void read(JsonFields& fields, Node& node) {
        node.label = fields.text("label", JsonFields::Optional);
        node.x = fields.number("x", JsonFields::Optional);
        node.y = fields.number("y", JsonFields::Optional);
    }

    static void read(JsonFields& fields, Edge& edge) {
        edge.from = fields.text("from");
        edge.to = fields.text("to");
        edge.alpha = fields.number("alpha").value_or(edge.alpha);
        edge.coefficient = fields.number("coefficient", JsonFields::Optional).value_or(1);
    }

    void read(JsonFields& fields, Demand& demand) {
        demand.from = fields.text("from");
        demand.to = fields.text("to");
        demand.count = fields.whole("count", JsonFields::Optional).value_or(1);
        if (!isVersion1_)
            demand.color = fields.text("color", JsonFields::Optional);
        requireWithinLimit(Counted::Demands, demands_ += std::max<std::int64_t>(demand.count, 1));
    }

    void read(JsonFields& fields, Job& job) {
        if (!isVersion1_) {
            job.group = fields.text("group", JsonFields::Optional);
            job.color = fields.text("color", JsonFields::Optional);
        }
        job.release = fields.number("release").value_or(0);
        job.deadline = fields.number("deadline").value_or(1);
        if (instance_.kind == Kind::JobShop) {
            if (const std::optional<JsonValue> operations = fields.take("operations", Type::List))
                readOperations(*operations, job);
        } else {
            job.work = fields.number("work").value_or(0);
            if (const std::optional<JsonValue> on = fields.take("on", Type::Object, JsonFields::Optional))
                readOverrides(*on, job);
        }
    }

    void readOperations(JsonValue list, Job& job) {
        requireWithinLimit(Counted::Operations, operations_ += static_cast<std::int64_t>(list.size()));
        for (JsonCursor entry(list); !findings_.isFull() && entry.next();) {
            ++place_.operation;
            JsonFields fields(entry.value(), place_, findings_);
            job.operations.push_back({fields.text("processor"), fields.number("work").value_or(0),
                                      fields.number("release", JsonFields::Optional),
                                      fields.number("deadline", JsonFields::Optional), fields.finish()});
        }
    }

    void readOverrides(JsonValue on, Job& job) {
        const std::size_t size = on.size();
        requireWithinLimit(Counted::Processors, static_cast<std::int64_t>(size));
        job.on.reserve(size);
        for (JsonCursor entry(on); !findings_.isFull() && entry.next();) {
            Override& change = job.on.emplace_back(
                Override{.processor = entry.key().text(), .forbidden = entry.value().type() == Type::Null});
            if (change.forbidden)
                continue;
            place_.processor = (*processors_)[change.processor];
            JsonFields fields(entry.value(), place_, findings_);
            change.release = fields.number("release", JsonFields::Optional);
            change.deadline = fields.number("deadline", JsonFields::Optional);
            change.work = fields.number("work", JsonFields::Optional);
            change.unknownKeys = fields.finish();
        }
    }

    Instance& instance_;
    JsonFindings findings_;
    std::optional<IdIndex> processors_;
    Place place_;
    bool isVersion1_ = false;
    std::int64_t operations_ = 0;
    std::int64_t demands_ = 0;
};

/// Adds what validation finds, except where it would only trip over a stand-in.
std::vector<Fault> allFaults(const Instance& instance, const JsonFindings& findings) {
    std::vector<Fault> faults;
    std::set<std::pair<Part, int>> unread;
    for (const Fault& fault : findings.faults) {
        faults.push_back(fault.where.empty() ? faultAt(instance, fault.place, fault.cause) : fault);
        unread.emplace(fault.place.part, fault.place.index);
    }
    if (findings.isFull())
        faults.push_back({.cause = Text::tr("further faults are not listed")});
    else if (!unread.contains({Part::Whole, -1}))
        for (Fault& fault : validate(instance))
            if (!unread.contains({fault.place.part, fault.place.index}))
                faults.push_back(std::move(fault));
    return faults;
}

void noteOddKeys(const JsonFindings& findings, Reading& reading) {
    std::string unknown;
    std::size_t unknownCount = 0;
    const std::vector<DoubtfulKey> doubtful = findDoubtfulKeys(reading.instance);
    for (const auto& [key, odd] : findings.oddKeys) {
        if (std::ranges::count(doubtful, key, &DoubtfulKey::name) > 0)
            continue; // Solving refuses it, and says more.
        if (odd.understood) {
            reading.notes.push_back(
                Text::tr("The key %1 was read as %2.", inQuotes(key), inQuotes(odd.meant)));
        } else if (!odd.meant.empty()) {
            const std::string cause =
                Text::tr("The key %1 is unknown and has no effect (%2 in all). Did you mean %3?",
                         inQuotes(key), odd.count, inQuotes(odd.meant));
            reading.notes.push_back(faultAt(reading.instance, odd.first, cause).text());
        } else if (++unknownCount <= mostKeysShown) {
            unknown += (unknown.empty() ? "" : ", ") + inQuotes(key);
        }
    }
    if (unknownCount > 0)
        reading.notes.push_back(Text::tr("Unknown keys are kept, but have no effect: %1",
                                         unknownCount > mostKeysShown ? unknown + ", …" : unknown));
}

} // namespace

void readInstanceJson(std::string_view text, Reading& reading) {
    const JsonFindings findings = InstanceReader(reading.instance).read(JsonValue::parse(text));
    const std::string movedKeys =
        findings.movedKeys.count() == 0
            ? ""
            : Text::tr("These keys need \"version\": 2. They have no effect, and now end in %1: %2",
                       inQuotes(oldKeySuffix), findings.movedKeys.list());
    if (!findings.faults.empty()) {
        std::vector<Fault> faults = allFaults(reading.instance, findings);
        if (!movedKeys.empty()) // It may be why "alpha" is missing.
            faults.push_back({.cause = movedKeys});
        throw Error(Failure::BadInput, std::move(faults));
    }
    if (!movedKeys.empty())
        reading.notes.push_back(movedKeys);
    noteOddKeys(findings, reading);
}

} // namespace rubato
