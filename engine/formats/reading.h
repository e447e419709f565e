// Internal. Reading an instance of any format from memory, with all that a preview shows.
#pragma once

#include "engine/formats/files.h"

#include <string_view>

namespace rubato {

enum class Format { Rubato, Swf, Table, OrLibrary, Taillard, Gml, GraphMl, SndlibNative, SndlibXml };

/// For people, such as "Standard Workload Format".
std::string formatName(Format format);

struct Reading {
    Instance instance; ///< It may be invalid, so that an editor can show what is wrong.
    Format format = Format::Rubato;
    /// Exactly the options that apply to this file are set, to the values used; the seed applies with
    /// `demands`. Two apply without a value: `first` and `unit` are 0 when they were not given, and
    /// 0 may be passed back to mean the same. `decimalComma` applies to tables, and stays as it was given.
    ImportOptions applied;
    std::vector<std::string> notes; ///< What was skipped, ignored or looks misspelt.
    std::vector<Fault> faults;      ///< Why the instance is invalid.
};

/// Reads a file's bytes or pasted text. An import without a name of its own is named after `path`.
/// Throws Error when no instance can be made of it: bad syntax, a newer version, a limit.
Reading readInstance(std::string_view bytes, const ImportOptions& options = {}, const std::string& path = {});

/// Which format readInstance() would try; none if the text looks like no instance.
std::optional<Format> detectFormat(std::string_view bytes);

} // namespace rubato
