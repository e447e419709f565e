#include "engine/formats/text/decoding.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/text/importing.h"

#include <QRegularExpression>
#include <QStringDecoder>

namespace rubato {
namespace {

constexpr qsizetype openingBytes = 200;

/// By the byte order mark, the user's word, or what XML declares.
std::string toUtf8(QByteArrayView bytes, const std::optional<std::string>& stated) {
    static const QRegularExpression declaration(R"(^<\?xml[^>]*encoding=["']([\w-]+))");
    const std::optional<QStringConverter::Encoding> marked = QStringConverter::encodingForData(bytes);
    const std::string declared =
        declaration.match(QString::fromLatin1(bytes.first(std::min(bytes.size(), openingBytes))))
            .captured(1)
            .toStdString();
    const std::string name = marked ? QStringConverter::nameForEncoding(*marked)
                                    : stated.value_or(declared.empty() ? "UTF-8" : declared);
    QStringDecoder decoder(name.c_str(), QStringDecoder::Flag::Stateless);
    if (!decoder.isValid())
        refuse(Text::tr("the encoding %1 is unknown; --encoding takes names such as windows-1252",
                        inQuotes(name)));
    const QString text = decoder.decode(bytes);
    if (decoder.hasError() || text.contains(u'\0') || !text.isValidUtf16())
        failOnLine(
            QStringView(text).left(text.indexOf(text.contains(u'\0') ? u'\0' : u'\uFFFD')).count(u'\n') + 1,
            Text::tr(
                "this is no text in %1; --encoding NAME says which encoding it has, such as windows-1252",
                printable(name)));
    return text.toStdString();
}

} // namespace

std::string decodeText(std::string_view bytes, const std::optional<std::string>& encoding) {
    if (bytes.starts_with("\xD0\xCF\x11\xE0"))
        refuse(
            Text::tr("this is an old or encrypted Office file, such as .xls; save it as .xlsx, .ods or CSV, "
                     "without a password"));
    // DOS ends a file with Ctrl+Z, and a clipboard ends its text with a zero.
    const auto withoutEndMarks = [](std::string_view text) {
        return text.substr(0, text.find_last_not_of(std::string_view("\x1A\0", 2)) + 1);
    };
    // The zero bytes of UTF-16 are valid UTF-8, but no text.
    const bool isUtf8 =
        QByteArrayView(bytes).isValidUtf8() && withoutEndMarks(bytes).find('\0') == std::string_view::npos;
    std::string text = isUtf8 ? std::string(bytes) : toUtf8(QByteArrayView(bytes), encoding);
    text.resize(withoutEndMarks(text).size());
    while (text.starts_with("\uFEFF"))
        text.erase(0, std::size("\uFEFF") - 1);
    if (text.find('\r') == std::string::npos)
        return text;
    // A file that was converted twice has CR CR LF.
    return QByteArray::fromStdString(std::exchange(text, {}))
        .replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .replace('\r', '\n')
        .toStdString();
}

} // namespace rubato
