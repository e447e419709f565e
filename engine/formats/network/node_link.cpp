// Node-link JSON, as NetworkX and D3 have it: a list of nodes, and one of links between their ids.
#include "engine/formats/importers.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/json/json.h"
#include "engine/formats/network/network_builder.h"
#include "engine/formats/text/numbers.h"

#include <unordered_set>

namespace rubato {
namespace {

using Record = NetworkBuilder::Record;
using Type = JsonValue::Type;

std::optional<JsonValue> linksIn(JsonValue root) {
    const std::optional<JsonValue> links = root.member("links");
    return links ? links : root.member("edges");
}

/// An id may be a number, or a list such as [0, 1] for a node of a grid.
std::string textOf(JsonValue value) {
    if (value.type() == Type::String)
        return value.text();
    std::string text(value.type() == Type::Null ? "" : value.source());
    std::erase_if(text, [](unsigned char byte) { return byte <= ' '; });
    return text;
}

class NodeLinkReader {
public:
    NodeLinkReader(std::string_view text, Reading& reading)
        : json_(text), reading_(reading), network_(reading) {}

    void read() {
        const JsonValue root = json_.root;
        network_.setDirected(isAmong(textOf(root.member("directed").value_or(JsonValue())), " true 1 "));
        for (const JsonValue node : json_.as(Type::List, json_.member(root, "nodes")))
            readNode(node);
        const std::optional<JsonValue> links = linksIn(root);
        for (const JsonValue link : json_.as(Type::List, links ? *links : json_.member(root, "links")))
            network_.addLink(readEnds(link));
        if (const auto graph = root.member("graph"); graph && graph->type() == Type::Object)
            readGraph(*graph);
        if (reading_.applied.demands)
            reading_.applied.unit.reset();
        network_.finish();
    }

private:
    void readNode(JsonValue object) {
        Record node{.line = json_.lineOf(object)};
        for (const JsonValue member : json_.as(Type::Object, object)) {
            const std::string key = lowerCase(member.key());
            if (key == "id") {
                node.id = textOf(member);
                hasNumberedNodes_ |= member.type() == Type::Number;
            } else if (isAmong(key, " pos position ") && member.type() >= Type::List) {
                readPlace(node, member);
            } else {
                network_.setNodeAttribute(node, key, textOf(member));
            }
        }
        if (node.id.empty())
            node.id = node.label.empty() || knownIds_.contains(node.label) ? std::to_string(ids_.size())
                                                                           : node.label;
        ids_.push_back(node.id);
        knownIds_.insert(node.id);
        network_.addNode(std::move(node));
    }

    void readPlace(Record& node, JsonValue place) {
        constexpr std::string_view axes[] = {"x", "y", "z"};
        for (std::size_t axis = 0; const JsonValue part : place)
            network_.setNodeAttribute(node,
                                      place.type() == Type::Object
                                          ? part.key()
                                          : std::string(axes[std::min<std::size_t>(axis++, 2)]),
                                      textOf(part));
    }

    /// Where no node has a number for its id, a number is a position in the list of nodes.
    std::string endOf(JsonValue value) const {
        std::string id = textOf(value.member("id").value_or(value));
        const std::int64_t position = value.type() == Type::Number ? toWhole(id).value_or(-1) : -1;
        const bool isPosition =
            !hasNumberedNodes_ && !knownIds_.contains(id) && position >= 0 && position < std::ssize(ids_);
        return isPosition ? ids_[position] : id;
    }

    /// Of an object, or of a list that starts with the source and the target. A demand has a `value` too.
    Record readEnds(JsonValue entry, std::string* value = nullptr) {
        constexpr std::string_view listedKeys[] = {"source", "target", "value", "other"};
        const bool isList = entry.type() == Type::List;
        Record record{.line = json_.lineOf(entry)};
        for (std::size_t position = 0;
             const JsonValue part : isList ? entry : json_.as(Type::Object, entry)) {
            const std::string key = isList ? std::string(listedKeys[std::min<std::size_t>(position++, 3)])
                                           : lowerCase(part.key());
            if (isAmong(key, " source from "))
                record.from = endOf(part);
            else if (isAmong(key, " target to "))
                record.to = endOf(part);
            else if (key == "id")
                record.id = textOf(part);
            else if (value && isAmong(key, " value demand "))
                *value = textOf(part);
            else
                network_.ignore(key);
        }
        return record;
    }

    void readGraph(JsonValue graph) {
        for (const JsonValue member : graph) {
            if (sameWord(member.key(), "demands"))
                readDemands(member);
            else
                network_.setNetworkAttribute(member.key(), textOf(member));
        }
    }

    /// Either {source: {target: value}}, or a list with an entry for each.
    void readDemands(JsonValue demands) {
        if (demands.type() == Type::List) {
            for (const JsonValue demand : demands) {
                std::string value;
                Record record = readEnds(demand, &value);
                addDemand(std::move(record), value);
            }
        } else if (demands.type() != Type::Null) {
            for (const JsonValue source : json_.as(Type::Object, demands))
                for (const JsonValue target : json_.as(Type::Object, source))
                    addDemand({.line = json_.lineOf(target), .from = source.key(), .to = target.key()},
                              textOf(target));
        }
    }

    void addDemand(Record demand, const std::string& value) {
        reading_.applied.demands.reset();
        ++demandCount_;
        if (demand.id.empty())
            demand.id = 'd' + std::to_string(demandCount_);
        network_.addDemand(std::move(demand), value);
    }

    JsonFile json_;
    Reading& reading_;
    NetworkBuilder network_;
    std::vector<std::string> ids_;
    std::unordered_set<std::string> knownIds_;
    bool hasNumberedNodes_ = false;
    int demandCount_ = 0;
};

} // namespace

bool looksLikeNodeLink(const JsonValue& root) {
    return root.member("nodes") && linksIn(root) && !root.member("demands");
}

void readNodeLink(std::string_view text, Reading& reading) {
    NodeLinkReader(text, reading).read();
}

} // namespace rubato
