#include "engine/formats/json/instance_json.h"

#include "engine/base/text.h"
#include "engine/formats/json/json_fields.h"
#include "engine/formats/json/json_writer.h"
#include "engine/solve/methods.h"

#include <algorithm>
#include <set>

namespace rubato {
namespace {

constexpr std::string_view innerIndent = "\n    ";
constexpr std::string_view renamedSuffix = "_v1";

std::optional<double> unlessOne(double value) {
    return value == 1 ? std::nullopt : std::optional(value);
}

void writeOverrides(std::string& out, const std::vector<Override>& changes) {
    JsonObjectWriter on(out);
    for (const Override& change : changes) {
        if (change.forbidden) {
            on.source(change.processor, "null");
            continue;
        }
        JsonObjectWriter object(on.key(change.processor));
        object.number("release", change.release);
        object.number("deadline", change.deadline);
        object.number("work", change.work);
        object.close(change.unknownKeys);
    }
    on.close();
}

void writeOperation(std::string& out, const Operation& operation) {
    JsonObjectWriter object(out);
    object.text("processor", operation.processor);
    object.number("work", operation.work);
    object.number("release", operation.release);
    object.number("deadline", operation.deadline);
    object.close(operation.unknownKeys);
}

void writeNode(std::string& out, const Node& node) {
    JsonObjectWriter object(out);
    object.text("id", node.id);
    object.textIfAny("label", node.label);
    object.number("x", node.x);
    object.number("y", node.y);
    object.close(node.unknownKeys);
}

void writeEdge(std::string& out, const Edge& edge) {
    JsonObjectWriter object(out);
    object.text("id", edge.id);
    object.text("from", edge.from);
    object.text("to", edge.to);
    object.number("alpha", edge.alpha);
    object.number("coefficient", unlessOne(edge.coefficient));
    object.close(edge.unknownKeys);
}

void writeLevel(std::string& out, const Level& level) {
    JsonObjectWriter object(out);
    object.number("speed", level.speed);
    object.number("power", level.power);
    object.textIfAny("label", level.label);
    object.close(level.unknownKeys);
}

void writeUnits(std::string& out, const Units& units) {
    JsonObjectWriter object(out);
    object.textIfAny("time", units.time);
    object.textIfAny("power", units.power);
    object.close(units.unknownKeys);
}

void writeOptions(std::string& out, const StoredOptions& options) {
    JsonObjectWriter object(out);
    if (options.variant)
        object.text("variant", nameOf(*options.variant));
    if (options.method)
        object.text("method", nameOf(*options.method));
    object.number("epsilon", options.epsilon);
    if (options.additive)
        object.source("additive", *options.additive ? "true" : "false");
    object.number("samples", options.samples);
    object.number("slots", options.slotsPerJob);
    if (options.seed)
        object.source("seed", std::to_string(*options.seed));
    object.number("threads", options.threads);
    object.number("time-limit", options.timeLimit);
    object.close(options.unknownKeys);
}

bool needsVersion2(const Instance& instance) {
    if (instance.units != Units{} || instance.solve != StoredOptions{})
        return true;
    if (instance.kind == Kind::Network)
        return std::ranges::any_of(instance.demands,
                                   [](const Demand& demand) { return !demand.color.empty(); });
    return std::ranges::any_of(instance.processors,
                               [](const Processor& processor) {
                                   return !processor.levels.empty() || processor.staticPower != 0 ||
                                          processor.maxSpeed;
                               }) ||
           std::ranges::any_of(instance.jobs,
                               [](const Job& job) { return !job.group.empty() || !job.color.empty(); });
}

class InstanceWriter {
public:
    explicit InstanceWriter(const Instance& instance)
        : instance_(instance), isVersion2_(needsVersion2(instance)) {}

    std::string text() {
        std::string text;
        JsonObjectWriter object(text, ",\n ");
        object.text("format", instanceFormat);
        object.number("version", isVersion2_ ? 2 : 1);
        object.text("kind", nameOf(instance_.kind));
        object.textIfAny("name", instance_.name);
        if (instance_.units != Units{})
            writeUnits(object.key("units"), instance_.units);
        if (instance_.solve != StoredOptions{})
            writeOptions(object.key("solve"), instance_.solve);
        const auto writeItem = [this](std::string& out, const auto& item) { this->write(out, item); };
        if (instance_.kind == Kind::Network) {
            object.source("directed", instance_.directed ? "true" : "false");
            object.number("bandwidth", instance_.bandwidth);
            object.list("nodes", instance_.nodes, writeNode, itemIndent);
            object.list("edges", instance_.edges, writeEdge, itemIndent);
            object.list("demands", instance_.demands, writeItem, itemIndent);
        } else {
            object.list("processors", instance_.processors, writeItem, itemIndent);
            object.list("jobs", instance_.jobs, writeItem, itemIndent);
        }
        object.close(renaming(instance_.unknownKeys, keysOfVersion2::instance));
        text += '\n';
        return text;
    }

    const IgnoredNames& renamed() const { return renamed_; }

private:
    void write(std::string& out, const Processor& processor) {
        JsonObjectWriter object(out);
        object.text("id", processor.id);
        const UnknownKeys unknown = renaming(processor.unknownKeys, keysOfVersion2::processor);
        if (!processor.levels.empty()) {
            object.list("levels", processor.levels, writeLevel, innerIndent);
            // "Alpha" was unknown only while "alpha" stood beside it.
            return object.close(renaming(unknown, " alpha "));
        }
        object.number("alpha", processor.alpha);
        object.number("coefficient", unlessOne(processor.coefficient));
        if (processor.staticPower != 0)
            object.number("static", processor.staticPower);
        object.number("max_speed", processor.maxSpeed);
        object.close(unknown);
    }

    void write(std::string& out, const Job& job) {
        JsonObjectWriter object(out);
        object.text("id", job.id);
        object.textIfAny("group", job.group);
        object.textIfAny("color", job.color);
        object.number("release", job.release);
        object.number("deadline", job.deadline);
        if (instance_.kind == Kind::JobShop) {
            object.list("operations", job.operations, writeOperation, innerIndent);
        } else {
            object.number("work", job.work);
            if (!job.on.empty())
                writeOverrides(object.key("on"), job.on);
        }
        object.close(renaming(job.unknownKeys, keysOfVersion2::job));
    }

    void write(std::string& out, const Demand& demand) {
        JsonObjectWriter object(out);
        object.text("id", demand.id);
        object.text("from", demand.from);
        object.text("to", demand.to);
        if (demand.count != 1)
            object.source("count", std::to_string(demand.count));
        object.textIfAny("color", demand.color);
        object.close(renaming(demand.unknownKeys, keysOfVersion2::demand));
    }

    /// In version 2, those of the unknown keys that are among `known` get a name that means nothing.
    UnknownKeys renaming(const UnknownKeys& unknown, std::string_view known) {
        if (!isVersion2_ || unknown.empty())
            return unknown;
        const JsonValue object = JsonValue::parse(unknown);
        if (object.type() != JsonValue::Type::Object)
            return unknown;
        std::set<std::string> taken;
        for (JsonCursor member(object); member.next();)
            taken.insert(member.key().text());
        UnknownKeys text;
        JsonObjectWriter writer(text);
        for (JsonCursor member(object); member.next();) {
            std::string key = member.key().text();
            if (isKeyAmong(key, known)) {
                renamed_.add(key);
                while (!taken.insert(key).second)
                    key += renamedSuffix;
            }
            writer.source(key, member.value().source());
        }
        writer.close();
        return text;
    }

    const Instance& instance_;
    bool isVersion2_;
    IgnoredNames renamed_;
};

} // namespace

std::string instanceText(const Instance& instance) {
    return InstanceWriter(instance).text();
}

std::string noteOnSaving(const Instance& instance) {
    if (!needsVersion2(instance))
        return {};
    InstanceWriter writer(instance);
    writer.text();
    if (writer.renamed().count() == 0)
        return {};
    return Text::tr(
        "The file is saved as version 2, where these keys would take on a meaning, so they now end in %1: %2",
        inQuotes(renamedSuffix), writer.renamed().list());
}

} // namespace rubato
