#include "engine/formats/text/decoding.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/text/importing.h"

#include <QRegularExpression>
#include <QStringDecoder>

namespace rubato {
namespace {

std::string encodingOf(QByteArrayView bytes, const std::optional<std::string>& stated) {
    if (const std::optional<QStringConverter::Encoding> marked = QStringConverter::encodingForData(bytes))
        return QStringConverter::nameForEncoding(*marked);
    static const QRegularExpression declaration(R"(^<\?xml[^>]*encoding=["']([\w-]+))");
    constexpr qsizetype longestDeclaration = 200;
    const QString opening = QString::fromLatin1(bytes.first(std::min(bytes.size(), longestDeclaration)));
    const std::string declared = declaration.match(opening).captured(1).toStdString();
    // The zero bytes of UTF-16 are valid UTF-8, but no text.
    return bytes.isValidUtf8() && !opening.contains(u'\0')
               ? "UTF-8"
               : stated.value_or(declared.empty() ? "UTF-8" : declared);
}

} // namespace

std::string decodeText(std::string_view bytes, const std::optional<std::string>& encoding) {
    if (bytes.starts_with("\xD0\xCF\x11\xE0"))
        refuse(
            Text::tr("this is an old or encrypted Office file, such as .xls; save it as .xlsx, .ods or CSV, "
                     "without a password"));
    const std::string name = encodingOf(QByteArrayView(bytes), encoding);
    QStringDecoder decoder(name.c_str(), QStringDecoder::Flag::Stateless);
    if (!decoder.isValid())
        refuse(Text::tr("the encoding %1 is unknown; --encoding takes names such as windows-1252",
                        inQuotes(name)));
    QString text = decoder.decode(QByteArrayView(bytes));
    // DOS ends a file with Ctrl+Z, and a clipboard ends its text with a zero.
    while (text.endsWith(u'\x1A') || text.endsWith(u'\0'))
        text.chop(1);
    // A file that was converted twice has CR CR LF.
    text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace(u'\r', u'\n');
    if (decoder.hasError() || text.contains(u'\0') || !text.isValidUtf16())
        failOnLine(
            QStringView(text).left(text.indexOf(text.contains(u'\0') ? u'\0' : u'\uFFFD')).count(u'\n') + 1,
            Text::tr(
                "this is no text in %1; --encoding NAME says which encoding it has, such as windows-1252",
                printable(name)));
    return text.toStdString();
}

} // namespace rubato
