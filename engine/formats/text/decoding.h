// Internal. The one place where bytes become text.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace rubato {

/// Gives valid UTF-8 with "\n" line ends and no byte-order mark, from UTF-8, UTF-16, UTF-32, the encoding
/// that XML declares, or else Windows-1252. That last guess gets a note. Throws Error for binary data.
std::string decodeText(std::string_view bytes, std::vector<std::string>& notes);

/// A file's name as text: each byte that is not UTF-8 is read as Windows-1252.
std::string decodeName(std::string_view bytes);

} // namespace rubato
