// The words of a lesson: in several languages, with {formulas} in them, **bold** words and | tables |.
#pragma once

#include <QStringList>

#include <map>
#include <vector>

namespace rubato::ui {

/// One passage in each language that it was written in. A passage has a line for each paragraph.
struct Wording {
    /// By language code, in the order of the file. The code is empty where the file names no language.
    std::vector<std::pair<QString, QString>> versions;

    /// In this language, or else English, or else the first. Empty if there is none.
    QString in(const QString& language) const;
};

/// The values of formulas, by their text.
using Numbers = std::map<QString, double>;

/// The formulas of the passage's placeholders, in order. Throws Error for a brace that is not closed.
QStringList formulasIn(const QString& passage);

/// Fills in the placeholders: an ellipsis while a number is not known, and a dash where there is none.
QString withNumbers(const QString& passage, const Numbers& numbers);

/// The passage that shows this text just as it is: with no formula, no bold and no table.
QString literalPassage(QString text);

/// Markup for a label. Nothing of the text can become a tag of its own.
QString asMarkup(const QString& text);

} // namespace rubato::ui
