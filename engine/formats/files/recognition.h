// Internal. Which format a text has.
#pragma once

#include "engine/formats/reading.h"

namespace rubato {

/// The format that --format names. Throws Error if there is none.
Format formatNamed(std::string_view name);

/// Throws Error that names the format, if it is a neighbour that Rubato cannot use, or else lists those it
/// can. The `extension`, in lower case and without its point, only matters where the text is mere numbers.
Format recognise(std::string_view text, const ImportOptions& options, std::string_view extension);

} // namespace rubato
