#include "engine/formats/json/instance_json.h"

#include "engine/formats/json/json_writer.h"
#include "engine/solve/methods.h"

#include <algorithm>

namespace rubato {
namespace {

constexpr std::string_view innerIndent = "\n    ";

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

void writeProcessor(std::string& out, const Processor& processor) {
    JsonObjectWriter object(out);
    object.text("id", processor.id);
    if (processor.levels.empty()) {
        object.number("alpha", processor.alpha);
        object.number("coefficient", unlessOne(processor.coefficient));
        if (processor.staticPower != 0)
            object.number("static", processor.staticPower);
        object.number("max_speed", processor.maxSpeed);
    } else {
        object.list("levels", processor.levels, writeLevel, innerIndent);
    }
    object.close(processor.unknownKeys);
}

void writeJob(std::string& out, const Job& job, Kind kind) {
    JsonObjectWriter object(out);
    object.text("id", job.id);
    object.textIfAny("group", job.group);
    object.textIfAny("color", job.color);
    object.number("release", job.release);
    object.number("deadline", job.deadline);
    if (kind == Kind::JobShop) {
        object.list("operations", job.operations, writeOperation, innerIndent);
    } else {
        object.number("work", job.work);
        if (!job.on.empty())
            writeOverrides(object.key("on"), job.on);
    }
    object.close(job.unknownKeys);
}

void writeDemand(std::string& out, const Demand& demand) {
    JsonObjectWriter object(out);
    object.text("id", demand.id);
    object.text("from", demand.from);
    object.text("to", demand.to);
    if (demand.count != 1)
        object.source("count", std::to_string(demand.count));
    object.textIfAny("color", demand.color);
    object.close(demand.unknownKeys);
}

} // namespace

std::string instanceText(const Instance& instance) {
    std::string text;
    JsonObjectWriter object(text, ",\n ");
    object.text("format", instanceFormat);
    object.number("version", instanceVersion);
    object.text("kind", nameOf(instance.kind));
    object.textIfAny("name", instance.name);
    if (instance.units != Units{})
        writeUnits(object.key("units"), instance.units);
    if (instance.solve != StoredOptions{})
        writeOptions(object.key("solve"), instance.solve);
    if (instance.kind == Kind::Network) {
        // A key that is being mended takes the place of the default.
        const auto isMended = [&](std::string_view name) {
            return std::ranges::count(instance.unknownKeys, name, &UnknownKey::name) > 0;
        };
        if (!isMended("directed"))
            object.source("directed", instance.directed ? "true" : "false");
        if (!isMended("bandwidth"))
            object.number("bandwidth", instance.bandwidth);
        object.list("nodes", instance.nodes, writeNode, itemIndent);
        object.list("edges", instance.edges, writeEdge, itemIndent);
        object.list("demands", instance.demands, writeDemand, itemIndent);
    } else {
        object.list("processors", instance.processors, writeProcessor, itemIndent);
        object.list(
            "jobs", instance.jobs,
            [&](std::string& out, const Job& job) { writeJob(out, job, instance.kind); }, itemIndent);
    }
    object.close(instance.unknownKeys);
    text += '\n';
    return text;
}

} // namespace rubato
