// Internal. QXmlStreamReader for decoded text, with the limits enforced and faults thrown as Error.
#pragma once

#include <QXmlStreamReader>

#include <string>
#include <string_view>

namespace rubato {

/// Starts inside the root element. After nextChild(), use up that child: by text(), by skip(), or by
/// nextChild() until it returns false.
class XmlReader {
public:
    explicit XmlReader(std::string_view text);

    bool nextChild();
    /// In lower case, without a prefix.
    const std::string& name() const { return name_; }
    /// In any letter case; ":name" takes it with any prefix. Empty if there is none.
    std::string attribute(QLatin1StringView name) const;
    std::int64_t line() const { return xml_.lineNumber() + skippedLines_; }

    /// Of the element and all within it, trimmed. The elements named in `leftOut` give nothing, and those in
    /// `spaces` a space; both are lists for isAmong().
    std::string text(std::string_view leftOut = {}, std::string_view spaces = {});
    /// Returns the name of what it skipped.
    const std::string& skip();
    /// Reads on from the end of the root, where only comments may follow.
    void finish();

    /// The name of the root element, as name() would give it; empty for text that is not XML.
    static std::string rootName(std::string_view text);

private:
    QXmlStreamReader::TokenType advance();
    std::string currentName() const;

    QXmlStreamReader xml_;
    std::string name_;
    std::int64_t skippedLines_ = 0;
    int depth_ = 0;
};

} // namespace rubato
