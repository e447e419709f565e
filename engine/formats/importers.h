// Internal. The foreign formats: each has a test for its text and a reader, listed in reading.cpp.
// A reader finds its options in `reading.applied`, fills in the rest of `reading`, and throws Error.
#pragma once

#include "engine/formats/reading.h"

namespace rubato {

bool looksLikeSwf(std::string_view text);
void readSwf(std::string_view text, Reading& reading);

/// It has a header with all the columns that are needed.
bool looksLikeTable(std::string_view text);
/// It has a header with some of them, so that the reader can say which are missing.
bool resemblesTable(std::string_view text);
void readTable(std::string_view text, Reading& reading);

bool looksLikeOrLibrary(std::string_view text);
bool looksLikeTaillard(std::string_view text);
/// Both of them.
void readJobShop(std::string_view text, Reading& reading);

bool looksLikeGml(std::string_view text);
void readGml(std::string_view text, Reading& reading);

bool looksLikeGraphMl(std::string_view text);
void readGraphMl(std::string_view text, Reading& reading);

bool looksLikeSndlibNative(std::string_view text);
void readSndlibNative(std::string_view text, Reading& reading);

bool looksLikeSndlibXml(std::string_view text);
void readSndlibXml(std::string_view text, Reading& reading);

} // namespace rubato
