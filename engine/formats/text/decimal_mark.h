// Internal. Whether 1,234 in a table is below 2 or above 1000.
#pragma once

#include "engine/formats/text/written_number.h"

namespace rubato {

/// Learns from a table's unambiguous numbers how to read the others. It never guesses: where they are
/// silent or disagree, an ambiguous number has no value.
class DecimalMark {
public:
    /// `stated` is the user's word, which settles it.
    DecimalMark(char separator, std::optional<bool> statedComma)
        : separator_(separator), stated_(statedComma) {}

    void observe(std::string_view cell);

    std::optional<double> value(std::string_view cell) const;

private:
    struct Uses {
        bool asDecimalMark = false;
        bool inGroups = false;
    };

    char separator_;
    std::optional<bool> stated_;
    Uses point_;
    Uses comma_;
};

} // namespace rubato
