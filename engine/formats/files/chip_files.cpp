#include "engine/formats/chips/chip_table.h"
#include "engine/formats/chips/energy_model.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/containers/archive.h"
#include "engine/formats/importers.h"
#include "engine/formats/text/decoding.h"
#include "engine/formats/text/disk.h"
#include "engine/formats/text/importing.h"

#include <algorithm>
#include <filesystem>

namespace rubato {

Chip readChip(std::string_view bytes, const ImportOptions& options, std::vector<std::string>& notes) {
    requireFileSize(bytes.size());
    std::string unpacked;
    bytes = withoutGzip(bytes, unpacked);
    if (!isZip(bytes)) {
        const std::string text = decodeText(bytes, options.encoding);
        return looksLikeEnergyModel(text) ? readEnergyModel(text, notes)
                                          : readChipTable(text, options, notes);
    }
    const std::vector<Sheet> sheets = readWorkbook(bytes);
    const Sheet& sheet = *std::ranges::max_element(sheets, {}, [](const Sheet& other) {
        return std::pair(tableEvidence(other.text, {}) == TableEvidence::Chip, !other.isHidden);
    });
    if (sheets.size() > 1)
        notes.push_back(Text::tr("The sheet %1 was read, one of %2.", inQuotes(sheet.name), sheets.size()));
    noteIfAny(notes, sheet.hiddenRows,
              Text::tr("Rows skipped because they are hidden: %1", sheet.hiddenRows));
    return readChipTable(sheet.text, options, notes);
}

Chip loadChip(const std::string& nameOrPath, const ImportOptions& options, std::vector<std::string>& notes) {
    for (const Chip& chip : builtInChips())
        if (sameWord(chip.name, nameOrPath))
            return chip;
    if (std::error_code unknown; !std::filesystem::exists(nameOrPath, unknown) && !unknown)
        refuse(Text::tr("the chip %1 is no file, and none of %2", inQuotes(nameOrPath), builtInChipNames()));
    const std::string bytes = readFile(nameOrPath);
    try {
        std::vector<std::string> ownNotes;
        Chip chip = readChip(bytes, options, ownNotes);
        for (const std::string& note : ownNotes)
            notes.push_back(printable(nameOrPath) + ": " + note);
        chip.name = nameOrPath;
        chip.title = chip.record.name = chip.record.measuredOn =
            printable(std::filesystem::path(nameOrPath).stem().string());
        if (chip.record.speedUnit == boardCapacity)
            chip.record.speedUnit += ' ' + chip.title;
        return chip;
    } catch (const Error& error) {
        throw inFile(nameOrPath, error);
    }
}

} // namespace rubato
