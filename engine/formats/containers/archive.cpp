#include "engine/formats/containers/archive.h"

#include "engine/base/text.h"
#include "engine/formats/text/decoding.h"
#include "engine/formats/text/importing.h"
#include "engine/model/limits.h"

#include <QScopeGuard>

#include <zip.h>
#define ZLIB_CONST
#include <memory>
#include <span>
#include <zlib.h>

namespace rubato {
namespace {

/// `unpack(buffer)` gives how much it filled: 0 at the end, and less for damage. The sizes that an archive
/// declares may be false, so `total` counts what really comes.
std::string unpackAll(double& total, const std::function<std::int64_t(std::span<char>)>& unpack) {
    std::string bytes;
    std::string chunk(1 << 16, '\0');
    while (const std::int64_t length = unpack(chunk)) {
        if (length < 0)
            refuse(Text::tr("the archive is damaged, cut short or encrypted"));
        requireUnpackedSize(total += static_cast<double>(length));
        bytes.append(chunk, 0, length);
    }
    return bytes;
}

// gzread() would take only a file, and drop without a word whatever follows the packed data.
std::string gunzip(std::string_view packed) {
    z_stream stream{.next_in = reinterpret_cast<const Bytef*>(packed.data()),
                    .avail_in = static_cast<uInt>(packed.size())};
    inflateInit2(&stream, MAX_WBITS + 16);
    const QScopeGuard ending([&] { inflateEnd(&stream); });
    double total = 0;
    int status = Z_OK;
    return unpackAll(total, [&](std::span<char> chunk) -> std::int64_t {
        stream.next_out = reinterpret_cast<Bytef*>(chunk.data());
        stream.avail_out = static_cast<uInt>(chunk.size());
        // Files that were joined by `cat` follow each other, and tapes pad with zeros.
        while (stream.avail_out > 0 &&
               (status == Z_OK ||
                (status == Z_STREAM_END &&
                 packed.find_first_not_of('\0', packed.size() - stream.avail_in) != std::string_view::npos)))
            status = status == Z_OK ? inflate(&stream, Z_NO_FLUSH) : inflateReset(&stream);
        return status == Z_OK || status == Z_STREAM_END ? std::ssize(chunk) - stream.avail_out : -1;
    });
}

} // namespace

bool isGzip(std::string_view bytes) {
    return bytes.starts_with("\x1F\x8B");
}

bool isZip(std::string_view bytes) {
    return bytes.starts_with("PK\x03\x04");
}

void requireUnpackedSize(double bytes) {
    if (bytes > limits::fileBytes)
        refuse(Text::tr("the file is too large once it is unpacked: the limit is 64 MB"));
}

std::string_view withoutGzip(std::string_view bytes, std::string& unpacked) {
    // A download is sometimes packed twice.
    for (int layer = 0; layer < 2 && isGzip(bytes); ++layer)
        bytes = unpacked = gunzip(bytes);
    return bytes;
}

std::vector<Sheet> readWorkbook(std::string_view zip) {
    zip_source_t* source = zip_source_buffer_create(zip.data(), zip.size(), 0, nullptr);
    zip_t* archive = zip_open_from_source(source, ZIP_RDONLY, nullptr);
    const QScopeGuard closing([&] { archive ? zip_discard(archive) : zip_source_free(source); });
    double total = 0;
    const WorkbookParts parts = [&](const std::string& name) {
        if (archive && zip_name_locate(archive, name.c_str(), ZIP_FL_NOCASE) < 0)
            return std::string();
        const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(
            archive ? zip_fopen(archive, name.c_str(), ZIP_FL_NOCASE) : nullptr, zip_fclose);
        return decodeText(unpackAll(total, [&](std::span<char> chunk) {
            return file ? zip_fread(file.get(), chunk.data(), chunk.size()) : -1;
        }));
    };
    if (parts("META-INF/manifest.xml").find("encryption-data") != std::string::npos)
        refuse(Text::tr("the workbook is encrypted; save it without a password"));
    for (const auto read : {readXlsx, readOds})
        if (std::vector<Sheet> sheets = read(parts); !sheets.empty())
            return sheets;
    refuse(Text::tr("this archive is no .xlsx or .ods workbook; unpack it first"));
}

} // namespace rubato
