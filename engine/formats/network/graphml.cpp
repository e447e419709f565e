// GraphML: nodes and edges whose attributes are declared by <key> and given by <data>.
#include "engine/formats/importers.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/network/network_builder.h"
#include "engine/formats/text/xml_reader.h"

namespace rubato {
namespace {

using namespace Qt::StringLiterals;
using Record = NetworkBuilder::Record;

/// Where yEd, and yEd Live, keep what a node looks like.
constexpr std::string_view drawingKeys = " nodegraphics NodeLabels NodeGeometry ";

class GraphMlReader {
public:
    GraphMlReader(std::string_view text, Reading& reading) : xml_(text), network_(reading) {}

    void read() {
        bool hasGraph = false;
        while (xml_.nextChild()) {
            if (xml_.name() == "key") {
                readKey();
            } else if (xml_.name() == "graph" && !hasGraph) {
                hasGraph = true;
                network_.setDirected(isDirected());
                readGraph(true);
            } else {
                network_.ignore(xml_.skip());
            }
        }
        if (!hasGraph)
            failOnLine(xml_.line(), Text::tr("the file holds no graph"));
        xml_.finish();
        network_.finish();
    }

private:
    bool isDirected() const { return sameWord(xml_.attribute("edgedefault"_L1), "directed"); }

    /// Ids such as d29 mean something else in every file.
    void readKey() {
        const std::string id = xml_.attribute("id"_L1);
        const std::string yEdType = xml_.attribute("yfiles.type"_L1);
        const std::string name = yEdType.empty() ? xml_.attribute("attr.name"_L1) : yEdType;
        const std::string owner = lowerCase(xml_.attribute("for"_L1));
        if (!name.empty())
            keyNames_[id] = name;
        isByYEd_ |= isAmong(name, drawingKeys);
        while (xml_.nextChild()) {
            if (xml_.name() == "default" && (owner.empty() || isAmong(owner, " node all ")))
                setDefault(name.empty() ? id : name);
            else
                xml_.skip();
        }
    }

    void setDefault(const std::string& name) {
        defaults_.line = xml_.line();
        network_.setNodeAttribute(defaults_, name, xml_.text());
    }

    std::string dataName() const {
        const std::string key = xml_.attribute("key"_L1);
        const auto found = keyNames_.find(key);
        return found == keyNames_.end() ? key : found->second;
    }

    /// A graph within a node adds its nodes and edges to the whole.
    void readGraph(bool isOutermost) {
        const bool directed = isDirected();
        while (xml_.nextChild()) {
            if (xml_.name() == "node") {
                readNode();
            } else if (xml_.name() == "edge") {
                readEdge(directed);
            } else if (xml_.name() == "data" && isOutermost) {
                const std::string name = dataName();
                network_.setNetworkAttribute(name, xml_.text());
            } else {
                network_.ignore(xml_.skip());
            }
        }
    }

    void readNode() {
        Record node = defaults_;
        node.line = xml_.line();
        node.id = xml_.attribute("id"_L1);
        node.label.clear();
        bool isGroup = !xml_.attribute("yfiles.foldertype"_L1).empty();
        while (xml_.nextChild()) {
            if (xml_.name() == "graph") {
                isGroup |= isByYEd_;
                readGraph(false);
            } else if (xml_.name() != "data") {
                network_.ignore(xml_.skip());
            } else if (const std::string name = dataName(); isAmong(name, drawingKeys)) {
                readDrawing(node);
            } else {
                network_.setNodeAttribute(node, name, xml_.text());
            }
        }
        if (node.label.empty())
            node.label = defaults_.label;
        isGroup ? network_.addGroup(std::move(node)) : network_.addNode(std::move(node));
    }

    /// yEd keeps a node's place and label among its shapes.
    void readDrawing(Record& node) {
        while (xml_.nextChild()) {
            if (isAmong(xml_.name(), " nodelabel label.text ")) {
                network_.setNodeAttribute(node, "name", xml_.text());
                continue;
            }
            if (xml_.name() == "label")
                network_.setNodeAttribute(node, "name", xml_.attribute("text"_L1));
            if (isAmong(xml_.name(), " label.style label.layoutparameter label.tag ")) {
                xml_.skip();
                continue;
            }
            if (isAmong(xml_.name(), " geometry rectd ")) {
                network_.setNodeAttribute(node, "x", xml_.attribute("x"_L1));
                network_.setNodeAttribute(node, "y", xml_.attribute("y"_L1));
                if (node.y)
                    node.y = 0 - *node.y; // On a screen, y grows downward.
            }
            readDrawing(node);
        }
    }

    void readEdge(bool directedByDefault) {
        const std::string directed = lowerCase(xml_.attribute("directed"_L1));
        Record edge{.line = xml_.line(),
                    .id = xml_.attribute("id"_L1),
                    .from = xml_.attribute("source"_L1),
                    .to = xml_.attribute("target"_L1),
                    .directed = directed.empty() ? directedByDefault : directed == "true" || directed == "1"};
        while (xml_.nextChild()) {
            const std::string name = xml_.name() == "data" ? dataName() : xml_.name();
            if (sameWord(name, "id") && edge.id.empty()) {
                edge.id = xml_.text();
            } else {
                network_.ignore(name);
                xml_.skip();
            }
        }
        network_.addLink(std::move(edge));
    }

    XmlReader xml_;
    NetworkBuilder network_;
    std::unordered_map<std::string, std::string> keyNames_;
    Record defaults_; ///< Of every node.
    bool isByYEd_ = false;
};

} // namespace

void readGraphMl(std::string_view text, Reading& reading) {
    GraphMlReader(text, reading).read();
}

} // namespace rubato
