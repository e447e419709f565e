// Internal. What the importers share.
#pragma once

#include "engine/model/validation.h"

#include <set>
#include <string_view>
#include <unordered_map>

namespace rubato {

/// A reader stops here: nobody mends more faults at a time.
constexpr std::size_t mostImportFaults = 100;

/// Detection looks at no more than this, so that a large file of another format costs nothing.
constexpr std::size_t detectionBytes = std::size_t{1} << 18;

/// Whether the text mentions one of Rubato's own formats, in quotes, near its start.
bool namesFormat(std::string_view text, std::string_view format);

void noteIfAny(std::vector<std::string>& notes, std::int64_t count, std::string note);

Fault faultInRow(std::int64_t line, std::string cause);
Fault faultOnLine(std::int64_t line, std::string cause);
[[noreturn]] void failOnLine(std::int64_t line, std::string cause);

[[noreturn]] void refuse(const std::string& cause);

/// For a solution that names what the instance's `list` lacks.
std::string whyUnknownId(std::string_view id, std::string_view list);

/// Equal for names that differ only in letter case or in how their letters are encoded.
std::string folded(std::string_view name);

/// The order of people: "M2" comes before "M10".
bool comesBefore(std::string_view first, std::string_view second);

/// Each quoted, and cut short if there are very many.
std::string quotedList(const std::vector<std::string>& names);

/// The one that is spelt so, else in another letter case, else the one with this number, counted from 1.
std::optional<int> positionAmong(const std::vector<std::string>& names, std::string_view wanted);

/// Named prefix1, prefix2, ...
std::vector<Processor> equalProcessors(int count, double alpha, const std::string& prefix = "P");

/// Hands out ids that differ from each other: "7", then "7 (2)".
class UniqueIds {
public:
    std::string claim(const std::string& wanted);
    int renamedCount() const { return renamed_; }

private:
    std::unordered_map<std::string, int> uses_;
    int renamed_ = 0;
};

/// The names of what an import passes over, for one note.
class IgnoredNames {
public:
    void add(std::string_view name);
    std::int64_t count() const { return count_; }
    /// Quoted, and cut short if there are many.
    std::string list() const;

private:
    std::set<std::string, std::less<>> names_;
    std::int64_t count_ = 0;
    bool cutShort_ = false;
};

} // namespace rubato
