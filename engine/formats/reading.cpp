#include "engine/formats/reading.h"

#include "engine/formats/decoding.h"
#include "engine/formats/disk.h"
#include "engine/formats/instance_json.h"
#include "engine/model/validation.h"

namespace rubato {

std::string formatName(Format) {
    return "Rubato";
}

std::optional<Format> detectFormat(std::string_view) {
    return Format::Rubato;
}

Reading readInstance(std::string_view bytes, const ImportOptions&, const std::string&) {
    requireFileSize(bytes.size());
    Reading reading;
    readInstanceJson(decodeText(bytes, reading.notes), reading);
    reading.faults = validate(reading.instance);
    return reading;
}

} // namespace rubato
