// SNDlib's native syntax: sections in round brackets, with one entry a line.
//     node    id ( longitude latitude )
//     link    id ( source target ) capacity and costs ( modules )
//     demand  id ( source target ) routing-unit value longest-path
#include "engine/formats/importers.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/network/network_builder.h"
#include "engine/formats/text/numbers.h"
#include "engine/formats/text/tokens.h"

#include <algorithm>

namespace rubato {
namespace {

using Record = NetworkBuilder::Record;

constexpr int linkNumbers = 4;

/// Prose may say "nodes (" too, but a file that does without its first line has links as well.
std::size_t nodesSection(std::string_view text) {
    const bool isAnnounced =
        lowerCase(text.substr(0, detectionBytes)).find("sndlib native") != std::string::npos;
    const bool hasLinks = findSection(text, "links", '(') != std::string_view::npos;
    return isAnnounced || hasLinks ? findSection(text, "nodes", '(') : std::string_view::npos;
}

class SndlibReader {
public:
    SndlibReader(std::string_view text, Reading& reading)
        : tokens_(text,
                  std::min({nodesSection(text), findSection(text, "links", '('),
                            findSection(text, "demands", '(')}),
                  '(', ')'),
          network_(reading) {}

    void read() {
        while (!tokens_.atEnd()) {
            const std::int64_t line = tokens_.line();
            const std::string section = lowerCase(tokens_.word());
            tokens_.open();
            if (section == "nodes")
                readEntries(&SndlibReader::readNode);
            else if (section == "links")
                readEntries(&SndlibReader::readLink);
            else if (section == "demands")
                readEntries(&SndlibReader::readDemand);
            else if (section == "admissible_paths" || section == "meta")
                skipGroup(section);
            else
                failOnLine(line, Text::tr("unknown section %1; there are %2", inQuotes(section),
                                          "META, NODES, LINKS, DEMANDS, ADMISSIBLE_PATHS"));
        }
        network_.finish();
    }

private:
    void skipGroup(std::string_view name) {
        network_.ignore(name);
        tokens_.skipGroup();
    }

    void readEntries(void (SndlibReader::*readEntry)(Record)) {
        while (!tokens_.closes())
            (this->*readEntry)({.line = tokens_.line(), .id = std::string(tokens_.word())});
    }

    void readNode(Record node) {
        if (tokens_.opens() && !tokens_.closes()) {
            network_.setNodeAttribute(node, "longitude", tokens_.word());
            network_.setNodeAttribute(node, "latitude", tokens_.word());
            tokens_.close();
        }
        while (tokens_.opens())
            if (!tokens_.closes())
                skipGroup("node hardware");
        network_.addNode(std::move(node));
    }

    void readEnds(Record& record) {
        tokens_.open();
        record.from = tokens_.word();
        record.to = tokens_.word();
        tokens_.close();
    }

    /// Even one that is not used must be there, or the next entry's id would be taken for it.
    std::string_view takeNumber(const Record& record) {
        const std::string_view word = tokens_.word();
        if (!WrittenNumber::read(word).isNumber() && !sameWord(word, "unlimited"))
            failOnLine(record.line,
                       Text::tr("expected %1, but found %2", Text::tr("a number"), inQuotes(word)));
        return word;
    }

    void readLink(Record link) {
        readEnds(link);
        for (int number = 0; number < linkNumbers; ++number)
            takeNumber(link);
        network_.ignore("capacity");
        if (tokens_.opens() && !tokens_.closes())
            skipGroup("modules");
        network_.addLink(std::move(link));
    }

    void readDemand(Record demand) {
        readEnds(demand);
        network_.addRoutingUnit(takeNumber(demand));
        const std::string_view value = tokens_.word();
        takeNumber(demand);
        network_.addDemand(std::move(demand), value);
    }

    Tokens tokens_;
    NetworkBuilder network_;
};

} // namespace

bool looksLikeSndlibNative(std::string_view text) {
    return nodesSection(text) != std::string_view::npos;
}

void readSndlibNative(std::string_view text, Reading& reading) {
    SndlibReader(text, reading).read();
}

} // namespace rubato
