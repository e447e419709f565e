// A file's name is bytes, which need not be UTF-8. In a path that is a QString, each other byte is a lone
// surrogate, so it comes back unharmed. Qt cannot open such a file; readFile() and writeFile() can.
#pragma once

#include <QString>

#include <string>
#include <string_view>

namespace rubato::ui {

QString pathFromBytes(std::string_view bytes);
std::string bytesOfPath(const QString& path);

/// Without its folder, for people.
QString fileNameOf(const QString& path);

} // namespace rubato::ui
