#include "ui/base/paths.h"

#include "engine/base/spelling.h"

namespace rubato::ui {
namespace {

constexpr char16_t firstEscape = 0xDC00;

} // namespace

QString pathFromBytes(std::string_view bytes) {
    QString path;
    while (!bytes.empty()) {
        const std::size_t length = characterLength(bytes);
        if (length == 0)
            path += QChar(firstEscape + static_cast<unsigned char>(bytes.front()));
        else
            path += QString::fromUtf8(QByteArrayView(bytes.substr(0, length)));
        bytes.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return path;
}

std::string bytesOfPath(const QString& path) {
    std::string bytes;
    for (qsizetype at = 0; at < path.size(); ++at) {
        if (path[at].isLowSurrogate())
            bytes += static_cast<char>(path[at].unicode() - firstEscape);
        else if (path[at].isHighSurrogate())
            bytes += path.mid(at++, 2).toStdString();
        else
            bytes += path.mid(at, 1).toStdString();
    }
    return bytes;
}

QString fileNameOf(const QString& path) {
    return QString::fromStdString(printable(bytesOfPath(path.section(u'/', -1))));
}

} // namespace rubato::ui
