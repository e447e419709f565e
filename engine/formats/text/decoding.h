// Internal. The one place where bytes become text.
#pragma once

#include <optional>
#include <string>

namespace rubato {

/// Gives UTF-8 with "\n" line ends and no byte order mark. The bytes are in the encoding that such a mark
/// names, else in UTF-8, else in `encoding` or the one that XML declares. Throws Error if they are not.
std::string decodeText(std::string_view bytes, const std::optional<std::string>& encoding = {});

} // namespace rubato
