#include "engine/formats/text/decoding.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/model/error.h"

#include <QString>
#include <QStringDecoder>

#include <algorithm>

namespace rubato {
namespace {

constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF";
constexpr std::size_t sampleBytes = 512;

void refusePackedData(std::string_view bytes) {
    constexpr std::size_t tarMark = 257;
    bool isPacked = bytes.size() > tarMark && bytes.substr(tarMark).starts_with("ustar") &&
                    bytes.substr(0, tarMark).ends_with('\0');
    for (const std::string_view magic :
         {"\x1F\x8B", "BZh91AY", "\xFD\x37zXZ", "\x28\xB5\x2F\xFD", "PK\x03\x04", "7z\xBC\xAF"})
        isPacked |= bytes.starts_with(magic);
    if (isPacked)
        throw Error(Failure::BadInput, Text::tr("the file is compressed, or an archive; unpack it first"));
    if (bytes.starts_with("\xD0\xCF\x11\xE0"))
        throw Error(Failure::BadInput,
                    Text::tr("this is an old or encrypted Office file, such as .xls; save it "
                             "as .xlsx, .ods or CSV, without a password"));
}

/// Without a byte-order mark, UTF-16 shows by the zero half of its digits and spaces.
std::optional<QStringConverter::Encoding> wideEncoding(std::string_view bytes) {
    const std::string_view sample = bytes.substr(0, sampleBytes);
    if (const auto marked = QStringConverter::encodingForData(QByteArrayView(sample)))
        return marked == QStringConverter::Utf8 ? std::nullopt : marked;
    std::size_t zeros[2] = {};
    for (std::size_t at = 0; at < sample.size(); ++at)
        zeros[at % 2] += sample[at] == '\0' ? 1 : 0;
    if (std::max(zeros[0], zeros[1]) <= sample.size() / 8)
        return std::nullopt;
    return zeros[0] > zeros[1] ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
}

std::string fromWide(std::string_view bytes, QStringConverter::Encoding encoding) {
    QStringDecoder decoder(encoding);
    const QString text = decoder.decode(QByteArrayView(bytes));
    if (decoder.hasError() || bytes.size() % 2 != 0 || !text.isValidUtf16())
        throw Error(Failure::BadInput, Text::tr("the file is not text, or its UTF-16 is damaged"));
    return text.toStdString();
}

/// Latin-1, but for the codes 0x80 to 0x9F.
std::string fromWindows1252(std::string_view bytes) {
    constexpr std::u16string_view differing = u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
    static_assert(differing.size() == 32);
    QString text = QString::fromLatin1(QByteArrayView(bytes));
    for (QChar& letter : text)
        if (letter.unicode() >= 0x80 && letter.unicode() < 0xA0)
            letter = differing[letter.unicode() - 0x80];
    return text.toStdString();
}

/// Windows-1252, unless the file is UTF-8 in the main, as when a row from elsewhere was pasted into it.
std::string fromUndeclared(std::string_view bytes, std::vector<std::string>& notes) {
    constexpr std::size_t mostStrays = 1000;
    std::vector<std::size_t> strays;
    std::size_t wideCharacters = 0;
    for (std::size_t at = 0; at < bytes.size() && strays.size() <= mostStrays;) {
        const std::size_t length = characterLength(bytes.substr(at));
        if (length == 0)
            strays.push_back(at);
        wideCharacters += length > 1 ? 1 : 0;
        at += std::max<std::size_t>(length, 1);
    }
    const std::string_view before = bytes.substr(0, strays.empty() ? 0 : strays.front());
    const auto line = std::max(std::ranges::count(before, '\n'), std::ranges::count(before, '\r')) + 1;
    notes.push_back(
        Text::tr("From line %1 on, the file holds text that is not UTF-8. It was read as Windows-1252; "
                 "if names look wrong, save the file as UTF-8.",
                 line));
    return strays.size() > std::min(wideCharacters, mostStrays) ? fromWindows1252(bytes) : decodeName(bytes);
}

std::string declaredEncoding(std::string_view bytes) {
    const std::string_view declaration = bytes.substr(0, std::min(sampleBytes, bytes.find("?>")));
    const std::size_t start = declaration.find_first_of("\"'", declaration.find("encoding"));
    if (!declaration.starts_with("<?xml") || start == std::string_view::npos)
        return {};
    const std::string_view rest = declaration.substr(start + 1);
    return lowerCase(rest.substr(0, rest.find_first_of("\"'")));
}

std::string fromLegacy(std::string_view bytes, std::vector<std::string>& notes) {
    const std::string declared = declaredEncoding(bytes);
    if (declared == "iso-8859-1" || declared == "windows-1252")
        return fromWindows1252(bytes);
    if (!declared.empty() && !declared.starts_with("utf")) {
        if (QStringDecoder decoder(declared.c_str()); decoder.isValid()) {
            const QString text = decoder.decode(QByteArrayView(bytes));
            if (!decoder.hasError())
                return text.toStdString();
        }
    }
    return fromUndeclared(bytes, notes);
}

/// CR LF, a lone CR, and the CR CR LF of a file that was converted twice.
void unifyLineEnds(std::string& text) {
    std::size_t kept = text.find('\r');
    if (kept == std::string::npos)
        return;
    for (std::size_t at = kept; at < text.size(); ++at) {
        const bool beforeFeed = text[at + 1] == '\n' || (text[at + 1] == '\r' && text[at + 2] == '\n');
        if (text[at] != '\r')
            text[kept++] = text[at];
        else if (!beforeFeed)
            text[kept++] = '\n';
    }
    text.resize(kept);
}

} // namespace

std::string decodeText(std::string_view bytes, std::vector<std::string>& notes) {
    refusePackedData(bytes);
    std::string text;
    if (const auto wide = wideEncoding(bytes)) {
        text = fromWide(bytes, *wide);
    } else {
        while (bytes.starts_with(byteOrderMark))
            bytes.remove_prefix(byteOrderMark.size());
        text = QByteArrayView(bytes).isValidUtf8() ? std::string(bytes) : fromLegacy(bytes, notes);
    }
    if (text.starts_with(byteOrderMark))
        text.erase(0, byteOrderMark.size());
    // DOS ends a file with Ctrl+Z, and a clipboard ends its text with a zero.
    while (text.ends_with('\x1A') || text.ends_with('\0'))
        text.pop_back();
    if (text.find('\0') != std::string::npos)
        throw Error(Failure::BadInput, Text::tr("the file is not text: it holds zero bytes"));
    unifyLineEnds(text);
    return text;
}

std::string decodeName(std::string_view bytes) {
    std::string text;
    while (!bytes.empty()) {
        const std::size_t length = characterLength(bytes);
        text += length > 0 ? std::string(bytes.substr(0, length)) : fromWindows1252(bytes.substr(0, 1));
        bytes.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return text;
}

} // namespace rubato
