// A solution's proof and its end, in plain words.
#pragma once

#include "ui/base/units.h"
#include "ui/document/known_results.h"

#include <QCoreApplication>

namespace rubato::ui {

class ResultWords {
    Q_DECLARE_TR_FUNCTIONS(ResultWords)

public:
    /// The percentage is rounded up, so that the sentence is true as it stands.
    static QString gap(double gap);
    static QString excess(double energy, double lowerEnergy, const Unit& unit);
    /// Empty where the solve ended as it should.
    static QString ending(Stop stop);
    /// Empty where it needs no word.
    static QString source(Result::Source source);
    static QString duration(double seconds);
    /// Enough significant digits to tell the energy from its bound, within reason.
    static int digitsFor(double gap);
};

} // namespace rubato::ui
