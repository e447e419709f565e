#include "engine/formats/network/network_builder.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/network/drawn_demands.h"
#include "engine/formats/text/numbers.h"
#include "engine/model/id_index.h"
#include "engine/model/limits.h"
#include "engine/model/validation.h"

#include <algorithm>
#include <cmath>
#include <unordered_set>

namespace rubato {
namespace {

using Record = NetworkBuilder::Record;

constexpr std::pair<std::string_view, std::optional<double> Record::*> coordinateNames[] = {
    {"longitude", &Record::longitude},
    {"lon", &Record::longitude},
    {"lng", &Record::longitude},
    {"long", &Record::longitude},
    {"latitude", &Record::latitude},
    {"lat", &Record::latitude},
    {"x", &Record::x},
    {"y", &Record::y}};

/// How other programs write that they have no value.
bool meansNone(std::string_view value) {
    return value.empty() || sameWord(value, "nan") || sameWord(value, "none") || sameWord(value, "null");
}

} // namespace

NetworkBuilder::NetworkBuilder(Reading& reading) : reading_(reading), instance_(reading.instance) {
    instance_.kind = Kind::Network;
}

void NetworkBuilder::setNodeAttribute(Record& node, std::string_view name, std::string_view value) {
    value = trimmed(value);
    if (sameWord(name, "label") || (sameWord(name, "name") && node.label.empty())) {
        node.label = value == "None" ? "" : value; // The Topology Zoo's junctions.
        return;
    }
    const auto coordinate =
        std::ranges::find_if(coordinateNames, [&](const auto& entry) { return sameWord(name, entry.first); });
    if (coordinate == std::end(coordinateNames) || meansNone(value)) {
        ignore(name);
        return;
    }
    // No angle is in the thousands, so here 52,520 is not ambiguous.
    const bool isAngle = name.size() > 1;
    const std::optional<double> number = toLenientReal(value);
    node.*coordinate->second = number || !isAngle ? number : WrittenNumber::read(value).withDecimalComma;
    if (!(node.*coordinate->second))
        failOnLine(node.line, Text::tr("%1 of this node: %2", inQuotes(name), whyNoNumber(value)));
}

void NetworkBuilder::setNetworkAttribute(std::string_view name, std::string_view value) {
    if (sameWord(name, "label") || (sameWord(name, "name") && instance_.name.empty()))
        instance_.name = trimmed(value);
    else
        ignore(name);
}

void NetworkBuilder::addNode(Record node) {
    requireWithinLimit(Counted::Nodes, std::ssize(instance_.nodes) + 1);

    if (node.longitude && node.latitude) {
        node.x = node.longitude;
        node.y = node.latitude;
    } else if (!node.x || !node.y) {
        node.x = node.y = std::nullopt;
        ++unplaced_;
    }
    nodeLines_.push_back(node.line);
    instance_.nodes.push_back({std::move(node.id), std::move(node.label), node.x, node.y});
}

void NetworkBuilder::addLink(Record link) {
    if (link.from.empty() || link.to.empty())
        failOnLine(link.line, Text::tr("the edge needs a source and a target"));
    if (link.from == link.to) {
        ++selfLoops_;
        return;
    }
    requireWithinLimit(Counted::Edges, std::ssize(links_) + 1);
    links_.push_back(std::move(link));
}

void NetworkBuilder::addDemand(Record demand, std::string_view value) {
    const std::optional<double> amount = toLenientReal(value);
    if (!amount)
        failOnLine(demand.line,
                   Text::tr("the value of demand %1: %2", inQuotes(demand.id), whyNoNumber(value)));
    if (*amount < 0)
        failOnLine(demand.line, Text::tr("the value of demand %1 is negative", inQuotes(demand.id)));
    // In doubles 1.1 / 0.1 is a shade above 11.
    constexpr double roundingSlack = 1 - 1e-14;
    const double unit = *reading_.applied.unit;
    const double units = unit > 0 ? std::ceil(*amount / unit * roundingSlack) : 1;
    const auto count = static_cast<std::int64_t>(std::min<double>(units, limits::demands + 1));
    requireWithinLimit(Counted::Demands, demandTotal_ += count);
    if (count == 0) {
        ++emptyDemands_;
        return;
    }
    if (unit == 0 && *amount != 1)
        reading_.invention = Text::tr("every demand counted as 1");
    demandLines_.push_back(demand.line);
    instance_.demands.push_back({std::move(demand.id), std::move(demand.from), std::move(demand.to), count});
}

void NetworkBuilder::addRoutingUnit(std::string_view unit) {
    otherRoutingUnits_ += toLenientReal(unit) != 1 ? 1 : 0;
}

void NetworkBuilder::addLinkedGroups() {
    std::unordered_set<std::string_view> ends;
    for (const Record& link : links_)
        ends.insert({link.from, link.to});
    std::int64_t dropped = 0;
    for (const Record& group : groups_) {
        if (ends.contains(group.id))
            addNode(group);
        else
            ++dropped;
    }
    noteIfAny(reading_.notes, dropped, Text::tr("Groups dropped, while their nodes are kept: %1", dropped));
}

void NetworkBuilder::nameNodes() {
    if (std::ranges::count(instance_.nodes, "", &Node::id) == 0)
        return;
    // An id that an edge asks for in vain must stay unknown.
    UniqueIds ids;
    for (const Record& link : links_)
        for (const std::string& end : {link.from, link.to})
            ids.claim(end);
    for (const Node& node : instance_.nodes)
        ids.claim(node.id);
    std::int64_t named = 0;
    for (int number = 1; Node & node : instance_.nodes) {
        if (node.id.empty()) {
            node.id = ids.claim('n' + std::to_string(number));
            ++named;
        }
        ++number;
    }
    noteIfAny(reading_.notes, named, Text::tr("Nodes without an id, named by their position: %1", named));
}

void NetworkBuilder::checkEnds() {
    const IdIndex nodes(instance_.nodes);
    std::vector<Fault> faults;
    const auto add = [&](std::int64_t line, std::string cause) {
        if (faults.size() < mostImportFaults)
            faults.push_back(faultOnLine(line, std::move(cause)));
    };
    const auto check = [&](std::int64_t line, const auto& item) {
        for (const std::string* end : {&item.from, &item.to})
            if (nodes[*end] < 0)
                add(line, Text::tr("unknown node %1", inQuotes(*end)));
    };
    for (int index = 0; index < std::ssize(instance_.nodes); ++index)
        if (const std::string& id = instance_.nodes[index].id; nodes[id] != index)
            add(nodeLines_[index],
                Text::tr("duplicate id: node %1 is already on line %2", inQuotes(id), nodeLines_[nodes[id]]));
    for (const Record& link : links_)
        check(link.line, link);
    for (std::size_t index = 0; index < demandLines_.size(); ++index)
        check(demandLines_[index], instance_.demands[index]);
    refuseFaults(std::move(faults));
}

void NetworkBuilder::addEdges() {
    const bool byDefault = instance_.directed;
    const auto isDirected = [&](const Record& link) { return link.directed.value_or(byDefault); };
    if (!links_.empty())
        instance_.directed = std::ranges::any_of(links_, isDirected);
    std::optional<bool>& undirected = reading_.applied.undirected;
    if (!instance_.directed)
        undirected.reset();
    else if (undirected.value_or(false))
        instance_.directed = false;
    else
        reading_.notes.push_back(
            Text::tr("The network is directed, so each edge carries traffic one way only; "
                     "--undirected lets it carry both ways."));
    std::unordered_set<std::string_view> ownIds{""};
    const bool keepsIds =
        std::ranges::all_of(links_, [&](const Record& link) { return ownIds.insert(link.id).second; });

    UniqueIds ids;
    std::int64_t doubled = 0;
    for (int number = 1; const Record& link : links_) {
        const std::string id = keepsIds ? link.id : 'e' + std::to_string(number++);
        instance_.edges.push_back({ids.claim(id), link.from, link.to, *reading_.applied.alpha});
        if (instance_.directed && !isDirected(link)) {
            instance_.edges.push_back({ids.claim(id), link.to, link.from, *reading_.applied.alpha});
            ++doubled;
        }
    }
    noteIfAny(reading_.notes, doubled,
              Text::tr("Undirected edges that became two directed ones: %1", doubled));
}

void NetworkBuilder::finish() {
    addLinkedGroups();
    nameNodes();
    checkEnds();
    addEdges();
    noteIfAny(reading_.notes, selfLoops_, Text::tr("Self-loops dropped: %1", selfLoops_));
    noteIfAny(reading_.notes, emptyDemands_, Text::tr("Demands of value 0 skipped: %1", emptyDemands_));
    noteIfAny(reading_.notes, otherRoutingUnits_,
              Text::tr("Demands whose routing unit is not 1, which is ignored: %1; --unit U splits "
                       "demands by their value.",
                       otherRoutingUnits_));
    noteIfAny(reading_.notes, unplaced_,
              Text::tr("Nodes without coordinates, which are laid out automatically: %1", unplaced_));
    noteIfAny(reading_.notes, ignored_.count(),
              Text::tr("Values ignored: %1 (%2)", ignored_.count(), ignored_.list()));
    if (const int wanted = reading_.applied.demands.value_or(0); wanted > 0) {
        instance_.demands = drawDemands(instance_, wanted, reading_.applied.seed);
        if (instance_.demands.empty())
            reading_.notes.push_back(Text::tr("No two nodes are connected, so no demands were drawn."));
        else
            reading_.invention =
                wanted == 1 ? Text::tr("1 random demand") : Text::tr("%1 random demands", wanted);
    }
}

} // namespace rubato
