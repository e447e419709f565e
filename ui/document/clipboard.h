// Fragments on the system's clipboard: whole for other windows, as cells for spreadsheets.
#pragma once

#include "ui/document/edits/clipboard_fragment.h"

class QMimeData;

namespace rubato::ui {

/// The caller owns it.
QMimeData* toMimeData(const Fragment& fragment);

/// Reads what toMimeData() wrote, or text in any format that Rubato imports, such as cells.
/// Throws Error with the place and the cause. What was skipped is appended to `notes`.
Fragment fromMimeData(const QMimeData& data, std::vector<std::string>& notes);

} // namespace rubato::ui
