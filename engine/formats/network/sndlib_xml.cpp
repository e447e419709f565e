// SNDlib's XML syntax.
#include "engine/formats/importers.h"

#include "engine/base/text.h"
#include "engine/formats/network/network_builder.h"
#include "engine/formats/text/xml_reader.h"

namespace rubato {
namespace {

using namespace Qt::StringLiterals;
using Record = NetworkBuilder::Record;

class SndlibXmlReader {
public:
    SndlibXmlReader(std::string_view text, Reading& reading) : xml_(text), network_(reading) {}

    void read() {
        readSection();
        if (!hasNodes_)
            failOnLine(xml_.line(), Text::tr("this is no SNDlib network: it has no list of nodes"));
        xml_.finish();
        network_.finish();
    }

private:
    void readSection() {
        while (xml_.nextChild()) {
            const std::string& name = xml_.name();
            Record record{.line = xml_.line(), .id = xml_.attribute("id"_L1)};
            hasNodes_ |= name == "nodes";
            if (name == "networkstructure" || name == "nodes" || name == "links" || name == "demands") {
                readSection();
            } else if (name == "node") {
                readCoordinates(record);
                network_.addNode(std::move(record));
            } else if (name == "link") {
                readEnds(record);
                network_.addLink(std::move(record));
            } else if (name == "demand") {
                const std::string value = readEnds(record);
                network_.addDemand(std::move(record), value);
            } else {
                network_.ignore(xml_.skip());
            }
        }
    }

    void readCoordinates(Record& node) {
        while (xml_.nextChild()) {
            if (const std::string name = xml_.name(); name == "coordinates")
                readCoordinates(node);
            else
                network_.setNodeAttribute(node, name, xml_.text());
        }
    }

    /// Returns the value, if it is a demand.
    std::string readEnds(Record& record) {
        std::string value;
        while (xml_.nextChild()) {
            if (xml_.name() == "source")
                record.from = xml_.text();
            else if (xml_.name() == "target")
                record.to = xml_.text();
            else if (xml_.name() == "demandvalue")
                value = xml_.text();
            else if (xml_.name() == "routingunit")
                network_.addRoutingUnit(xml_.text());
            else
                network_.ignore(xml_.skip());
        }
        return value;
    }

    XmlReader xml_;
    NetworkBuilder network_;
    bool hasNodes_ = false;
};

} // namespace

void readSndlibXml(std::string_view text, Reading& reading) {
    SndlibXmlReader(text, reading).read();
}

} // namespace rubato
