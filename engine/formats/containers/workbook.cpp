// The zip archive (libzip) around both kinds of workbook.
#include "engine/formats/containers/workbook.h"

#include "engine/base/text.h"
#include "engine/formats/containers/gzip.h"
#include "engine/formats/text/decoding.h"
#include "engine/formats/text/importing.h"

#include <zip.h>

#include <memory>

namespace rubato {
namespace {

class ZipArchive {
public:
    explicit ZipArchive(std::string_view bytes) {
        zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
        archive_.reset(source ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr);
        if (!archive_) {
            zip_source_free(source);
            damaged();
        }
        std::uint64_t declared = 0;
        for (zip_int64_t index = 0; index < zip_get_num_entries(archive_.get(), 0); ++index) {
            if (zip_stat_t entry; zip_stat_index(archive_.get(), index, 0, &entry) == 0) {
                requireUnpackedSize(entry.size);
                requireUnpackedSize(declared += entry.size);
            }
        }
    }

    /// The sizes that an archive declares may be false, so this counts again.
    std::string text(const std::string& name) {
        const zip_int64_t index = zip_name_locate(archive_.get(), name.c_str(), ZIP_FL_NOCASE);
        if (index < 0)
            return {};
        const std::size_t start = unpacked_;
        unpack(index, [this](std::string_view piece) { requireUnpackedSize(unpacked_ += piece.size()); });
        std::string bytes;
        bytes.reserve(unpacked_ - start);
        unpack(index, [&](std::string_view piece) { bytes += piece; });
        std::vector<std::string> ignored;
        return decodeText(bytes, ignored);
    }

private:
    [[noreturn]] static void damaged() { refuse(Text::tr("the archive is damaged, cut short or encrypted")); }

    void unpack(zip_int64_t index, const std::function<void(std::string_view)>& take) {
        const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(
            zip_fopen_index(archive_.get(), index, 0), zip_fclose);
        for (std::string chunk(1 << 16, '\0');;) {
            const zip_int64_t length = file ? zip_fread(file.get(), chunk.data(), chunk.size()) : -1;
            if (length < 0)
                damaged();
            if (length == 0)
                return;
            take(std::string_view(chunk).substr(0, length));
        }
    }

    std::unique_ptr<zip_t, decltype(&zip_discard)> archive_{nullptr, zip_discard};
    std::size_t unpacked_ = 0;
};

} // namespace

bool isZip(std::string_view bytes) {
    return bytes.starts_with("PK\x03\x04");
}

std::vector<Sheet> readWorkbook(std::string_view zip) {
    ZipArchive archive(zip);
    const WorkbookParts parts = [&](const std::string& name) { return archive.text(name); };
    if (parts("META-INF/manifest.xml").find("encryption-data") != std::string::npos)
        refuse(Text::tr("the workbook is encrypted; save it without a password"));
    std::vector<Sheet> sheets = readXlsx(parts);
    if (sheets.empty())
        sheets = readOds(parts);
    if (sheets.empty())
        refuse(Text::tr("this archive is no .xlsx or .ods workbook; unpack it first"));
    return sheets;
}

} // namespace rubato
