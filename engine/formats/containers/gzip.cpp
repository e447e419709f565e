#include "engine/formats/containers/gzip.h"

#include "engine/base/text.h"
#include "engine/formats/text/importing.h"
#include "engine/model/limits.h"

#include <QScopeGuard>

#define ZLIB_CONST
#include <zlib.h>

namespace rubato {
namespace {

/// Hands what `packed` holds to `take`, piece by piece.
void inflateAll(std::string_view packed, const auto& take) {
    constexpr int gzipWindow = MAX_WBITS + 16;
    z_stream stream{.next_in = reinterpret_cast<const Bytef*>(packed.data()),
                    .avail_in = static_cast<uInt>(packed.size())};
    if (inflateInit2(&stream, gzipWindow) != Z_OK)
        throw std::bad_alloc();
    const QScopeGuard ending([&] { inflateEnd(&stream); });
    for (std::string chunk(1 << 16, '\0');;) {
        stream.next_out = reinterpret_cast<Bytef*>(chunk.data());
        stream.avail_out = static_cast<uInt>(chunk.size());
        const int status = inflate(&stream, Z_NO_FLUSH);
        if (status != Z_OK && status != Z_STREAM_END)
            refuse(Text::tr("the gzip data is damaged or cut short"));
        take(std::string_view(chunk).substr(0, chunk.size() - stream.avail_out));
        if (status != Z_STREAM_END)
            continue;
        // Files that were joined by `cat` follow each other, and tapes pad with zeros.
        if (packed.find_first_not_of('\0', packed.size() - stream.avail_in) == std::string_view::npos)
            return;
        inflateReset(&stream);
    }
}

} // namespace

bool isGzip(std::string_view bytes) {
    return bytes.starts_with("\x1F\x8B");
}

std::string gunzip(std::string_view packed) {
    std::size_t size = 0;
    inflateAll(packed, [&](std::string_view piece) { requireUnpackedSize(size += piece.size()); });
    std::string bytes;
    bytes.reserve(size);
    inflateAll(packed, [&](std::string_view piece) { bytes += piece; });
    return bytes;
}

void requireUnpackedSize(std::uint64_t bytes) {
    if (bytes > limits::fileBytes)
        refuse(Text::tr("the file is too large once it is unpacked: the limit is 64 MB"));
}

std::string_view withoutGzip(std::string_view bytes, std::string& unpacked) {
    // A download is sometimes packed twice.
    for (int layer = 0; layer < 2 && isGzip(bytes); ++layer)
        bytes = unpacked = gunzip(bytes);
    return bytes;
}

} // namespace rubato
