// Internal. From the nodes, links and demands of any network file to an instance.
#pragma once

#include "engine/formats/reading.h"
#include "engine/formats/text/importing.h"

namespace rubato {

class NetworkBuilder {
public:
    /// What a file says about a node, a link or a demand.
    struct Record {
        std::int64_t line = 0;
        std::string id;
        std::string label;
        std::string from;
        std::string to;
        std::optional<double> longitude;
        std::optional<double> latitude;
        std::optional<double> x; ///< Used where longitude and latitude are missing.
        std::optional<double> y;
        std::optional<bool> directed; ///< Of a link, where it differs from its network.
    };

    explicit NetworkBuilder(Reading& reading);

    /// Takes a node's label or coordinate by its usual names, and ignores any other attribute.
    void setNodeAttribute(Record& node, std::string_view name, std::string_view value);
    /// Takes the network's name, and ignores any other attribute.
    void setNetworkAttribute(std::string_view name, std::string_view value);
    void ignore(std::string_view name) { ignored_.add(name); }
    void setDirected(bool directed) { instance_.directed = directed; }

    /// A node without an id gets one, since no edge can mean it.
    void addNode(Record node);
    /// Something that holds nodes, and is one itself only if an edge ends at it.
    void addGroup(Record group) { groups_.push_back(std::move(group)); }
    void addLink(Record link);
    /// Counts ceil(value / unit) times if a unit was given, and otherwise once.
    void addDemand(Record demand, std::string_view value);
    /// SNDlib lets a demand split into parts of this size, which the import passes over.
    void addRoutingUnit(std::string_view unit);

    /// Drops self-loops, draws demands if that option applies, and writes the notes.
    void finish();

private:
    void addLinkedGroups();
    void nameNodes();
    void checkEnds();
    void addEdges();
    Reading& reading_;
    Instance& instance_;
    std::vector<Record> links_;
    std::vector<Record> groups_;
    std::vector<std::int64_t> nodeLines_;
    std::vector<std::int64_t> demandLines_;
    IgnoredNames ignored_;
    std::int64_t demandTotal_ = 0;
    std::int64_t emptyDemands_ = 0;
    std::int64_t otherRoutingUnits_ = 0;
    std::int64_t selfLoops_ = 0;
    std::int64_t unplaced_ = 0;
};

} // namespace rubato
