// Internal. Takes typed values out of a JSON object, and collects what is wrong or unknown in it.
#pragma once

#include "engine/base/spelling.h"
#include "engine/formats/json/json.h"
#include "engine/formats/text/importing.h"
#include "engine/formats/text/numbers.h"
#include "engine/model/fields.h"
#include "engine/model/names.h"

namespace rubato {

/// Keys match in any letter case. A value that is missing or wrong adds a fault, and the reading goes on, so
/// that it finds every fault.
class JsonFields {
public:
    enum Need { Required, Optional };

    /// The faults get the place, but no `where`: ids may not have been read yet.
    JsonFields(JsonValue object, std::vector<Fault>& faults, Place place = {});

    /// Of any type, unless one is given.
    std::optional<JsonValue> take(std::string_view key, std::optional<JsonValue::Type> type,
                                  Need need = Required);

    /// A flag, a number, an enumerator or a text.
    template <class Value>
    std::optional<Value> get(std::string_view key, Need need = Required) {
        if constexpr (std::is_enum_v<Value>) {
            const std::optional<int> position = choice(key, namesOf(Value{}), need);
            return position ? std::optional(static_cast<Value>(*position)) : std::nullopt;
        } else if constexpr (OneOf<Value, std::string>) {
            const std::optional<JsonValue> json = take(key, JsonValue::Type::String, need);
            return json ? std::optional(json->text()) : std::nullopt;
        } else if constexpr (OneOf<Value, bool>) {
            const std::optional<JsonValue> json = take(key, JsonValue::Type::Boolean, need);
            return json ? std::optional(json->source() == "true") : std::nullopt;
        } else {
            const std::optional<JsonValue> json = take(key, JsonValue::Type::Number, need);
            if (!json)
                return std::nullopt;
            const std::optional<Value> number = toNumber<Value>(json->source());
            if (!number)
                addFault(key, whyNoNumberFor<Value>(inQuotes(key), json->source()));
            return number;
        }
    }

    /// Leaves the member as it is unless the key has a good value.
    template <class Member>
    void read(std::string_view key, Member& member, Need need = Required) {
        assignIfSet(member, get<ValueIn<Member>>(key, need));
    }

    /// The position of its text among the `names`.
    std::optional<int> choice(std::string_view key, std::span<const std::string_view> names, Need need);

    /// Throws Error unless "format" is `format` and "version", which it returns, is one that this release
    /// reads.
    int requireFormat(std::string_view format, int newestVersion);

    void addFault(std::string_view key, std::string cause);

    /// Call it last. Reports missing and duplicate keys, and returns what was not taken.
    UnknownKeys finish();

    /// The key that was asked for in vain and that this name resembles; empty if there is none.
    std::string_view meantBy(std::string_view name) const;

private:
    struct Member {
        std::string key;
        JsonValue value;
        bool taken = false;
    };

    Place place_;
    std::vector<Fault>& faults_;
    bool isObject_;
    std::vector<Member> members_;
    std::vector<std::pair<std::string_view, Need>> absent_;
};

} // namespace rubato
