// Internal. Takes typed values out of a JSON object, and collects what is wrong or unknown in it.
#pragma once

#include "engine/base/spelling.h"
#include "engine/formats/json/json.h"
#include "engine/formats/text/importing.h"
#include "engine/model/error.h"
#include "engine/model/names.h"

#include <map>

namespace rubato {

/// For messages, such as "a list".
std::string inWords(JsonValue::Type type);

/// What was found in all the objects of one file.
struct JsonFindings {
    std::vector<Fault> faults; ///< With a place, but no `where`: ids may not have been read yet.

    struct OddKey {
        std::string meant; ///< The known key that it resembles, if any.
        bool understood = false;
        Place first;
        int count = 0;
    };
    std::map<std::string, OddKey> oddKeys;
    IgnoredNames movedKeys;

    /// Nobody reads more faults than these, so a reader may stop.
    bool isFull() const { return faults.size() >= 1000; }
};

/// Keys match in any letter case. A value that is missing or of the wrong type adds a fault, and a
/// harmless stand-in is returned, so that one reading finds every fault.
class JsonFields {
public:
    enum Need { Required, Optional };

    JsonFields(JsonValue object, Place place, JsonFindings& findings);

    std::optional<JsonValue> take(std::string_view key, JsonValue::Type type, Need need = Required);
    std::string text(std::string_view key, Need need = Required);
    std::optional<double> number(std::string_view key, Need need = Required);
    std::optional<std::int64_t> whole(std::string_view key, Need need = Required);
    std::optional<bool> flag(std::string_view key);
    std::optional<std::uint64_t> seed();
    /// The position of its text among the `names`.
    std::optional<int> choice(std::string_view key, std::span<const std::string_view> names, Need need);
    template <class Enum>
    std::optional<Enum> named(std::string_view key, Need need = Required) {
        const std::optional<int> position = choice(key, namesOf(Enum{}), need);
        return position ? std::optional(static_cast<Enum>(*position)) : std::nullopt;
    }

    /// Throws Error unless "format" is `format` and "version", which it returns, is one that this release
    /// reads.
    int requireFormat(std::string_view format, int newestVersion);

    void addFault(std::string_view key, std::string cause);

    /// Call it last. Reports missing, duplicate and misspelt keys, and returns what was not taken.
    /// Those among the `clashing` keys, a list for isAmong(), would take on a meaning when the instance is
    /// saved, so they get another name.
    UnknownKeys finish(std::string_view clashing = {});

private:
    struct Member {
        std::string key;
        JsonValue value;
        bool taken = false;
    };

    Member* find(std::string_view key, Need need);
    void recordOddKey(const std::string& key, std::string_view meant, bool understood);

    Place place_;
    JsonFindings& findings_;
    bool isObject_;
    std::vector<Member> members_;
    std::vector<std::pair<std::string_view, Need>> absent_;
};

} // namespace rubato
