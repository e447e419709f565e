// A line of mathematics with its plain words, and the pieces that such lines are made of.
#pragma once

#include "engine/model/instance.h"

#include <QStringList>

#include <optional>

namespace rubato::ui {

/// Both are notation. Either may be empty, and the other then takes the whole line.
struct Statement {
    QString formula;
    QString words;
    bool isHeading = false;
    bool operator==(const Statement&) const = default;
};

using Statements = std::vector<Statement>;

Statement headingOf(const QString& words);
Statement paragraphOf(const QString& words);

/// Short enough to stand among several others.
QString briefName(const std::string& name);
/// "A–B", by its nodes, or its id where edges are parallel.
QString briefName(const Instance& instance, const Edge& edge);
/// "0 to 2.5", by default with the digits that tell the two apart.
QString timeSpanText(double start, double end, std::optional<double> resolution = {});

QString sumOf(const QStringList& terms);

} // namespace rubato::ui
