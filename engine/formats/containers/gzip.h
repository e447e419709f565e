// Internal. Files inside gzip (zlib).
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace rubato {

bool isGzip(std::string_view bytes);

/// Throws Error for damaged data, and for more than a file may hold before memory is spent on it.
std::string gunzip(std::string_view packed);

/// Throws the Error for an archive that unpacks beyond the size limit.
void requireUnpackedSize(std::uint64_t bytes);

/// The bytes without any gzip around them. What had to be unpacked is kept in `unpacked`.
std::string_view withoutGzip(std::string_view bytes, std::string& unpacked);

} // namespace rubato
