// Internal. The foreign formats: each has a test for its text and a reader, listed in files/recognition.cpp.
// A test wants evidence: a header, or a shape that nothing else has. A reader finds its options in
// `reading.applied`, unsets those that turn out not to apply, fills in the rest of `reading`, and throws
// Error.
#pragma once

#include "engine/formats/reading.h"

namespace rubato {

class JsonValue;

/// `isNamedSo` for a file whose extension says SWF, where the order of the records is not asked for.
bool looksLikeSwf(std::string_view text, bool isNamedSo);
void readSwf(std::string_view text, Reading& reading);

/// How much of a table of jobs the header promises.
enum class TableEvidence { None, OtherColumns, Chip, SomeColumns, Log, AllColumns };
TableEvidence tableEvidence(std::string_view text, const ImportOptions& options);
void readTable(std::string_view text, Reading& reading);

/// OrLibrary, Taillard or FlowShop.
std::optional<Format> shopFormatOf(std::string_view text);
bool looksLikeFlexibleShop(std::string_view text);
bool looksLikeOpenShop(std::string_view text);
/// The one of the three that `reading.format` names.
void readShopText(std::string_view text, Reading& reading);

/// False, and nothing is read, unless labels say which are the jobs and which the machines.
bool readFlowTable(std::string_view text, Reading& reading);

bool looksLikeJobShopLib(const JsonValue& root);
void readJobShopLib(std::string_view text, Reading& reading);

bool looksLikeGml(std::string_view text);
void readGml(std::string_view text, Reading& reading);

void readGraphMl(std::string_view text, Reading& reading);

bool looksLikeSndlibNative(std::string_view text);
void readSndlibNative(std::string_view text, Reading& reading);

void readSndlibXml(std::string_view text, Reading& reading);

bool looksLikeNodeLink(const JsonValue& root);
void readNodeLink(std::string_view text, Reading& reading);

} // namespace rubato
