#include "engine/formats/json/instance_json.h"

#include "engine/formats/json/json_writer.h"
#include "engine/model/names.h"

namespace rubato {
namespace {

constexpr std::string_view operationIndent = "\n    ";

std::optional<double> unlessOne(double value) {
    return value == 1 ? std::nullopt : std::optional(value);
}

void writeProcessor(std::string& out, const Processor& processor) {
    JsonObjectWriter object(out);
    object.text("id", processor.id);
    object.number("alpha", processor.alpha);
    object.number("coefficient", unlessOne(processor.coefficient));
    object.close(processor.unknownKeys);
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

void writeJob(std::string& out, const Job& job, Kind kind) {
    JsonObjectWriter object(out);
    object.text("id", job.id);
    object.number("release", job.release);
    object.number("deadline", job.deadline);
    if (kind == Kind::JobShop) {
        object.list("operations", job.operations, writeOperation, operationIndent);
    } else {
        object.number("work", job.work);
        if (!job.on.empty())
            writeOverrides(object.key("on"), job.on);
    }
    object.close(job.unknownKeys);
}

void writeNode(std::string& out, const Node& node) {
    JsonObjectWriter object(out);
    object.text("id", node.id);
    if (!node.label.empty())
        object.text("label", node.label);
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

void writeDemand(std::string& out, const Demand& demand) {
    JsonObjectWriter object(out);
    object.text("id", demand.id);
    object.text("from", demand.from);
    object.text("to", demand.to);
    if (demand.count != 1)
        object.source("count", std::to_string(demand.count));
    object.close(demand.unknownKeys);
}

} // namespace

std::string instanceText(const Instance& instance) {
    std::string text;
    JsonObjectWriter object(text, ",\n ");
    object.text("format", instanceFormat);
    object.number("version", instanceVersion);
    object.text("kind", nameOf(instance.kind));
    if (!instance.name.empty())
        object.text("name", instance.name);
    if (instance.kind == Kind::Network) {
        object.source("directed", instance.directed ? "true" : "false");
        object.number("bandwidth", instance.bandwidth);
        object.list("nodes", instance.nodes, writeNode, itemIndent);
        object.list("edges", instance.edges, writeEdge, itemIndent);
        object.list("demands", instance.demands, writeDemand, itemIndent);
    } else {
        const auto write = [&](std::string& out, const Job& job) { writeJob(out, job, instance.kind); };
        object.list("processors", instance.processors, writeProcessor, itemIndent);
        object.list("jobs", instance.jobs, write, itemIndent);
    }
    object.close(instance.unknownKeys);
    text += '\n';
    return text;
}

} // namespace rubato
