#include "engine/formats/json/json_fields.h"

#include "engine/base/spelling.h"

#include <unordered_set>

namespace rubato {

using JsonType = JsonValue::Type;

JsonFields::JsonFields(JsonValue object, std::vector<Fault>& faults, Place place)
    : place_(std::move(place)), faults_(faults), isObject_(object.type() == JsonType::Object) {
    if (!isObject_) {
        addFault({}, Text::tr("expected an object, but found %1", inWords(object.type())));
        return;
    }
    for (const JsonValue member : object)
        members_.push_back({member.key(), member});
}

std::optional<JsonValue> JsonFields::take(std::string_view key, std::optional<JsonType> type, Need need) {
    // Beside the exact key another spelling is just unknown, unless saving might leave the exact one out.
    const bool mustBeExact = need == Required && std::ranges::count(members_, key, &Member::key) > 0;
    std::optional<JsonValue> found;
    for (Member& member : members_) {
        if (mustBeExact ? member.key != key : !sameWord(trimmed(member.key), key))
            continue;
        if (found)
            addFault(key, Text::tr("duplicate key %1", inQuotes(member.key)));
        member.taken = true;
        found = member.value;
    }
    if (!found && isObject_)
        absent_.emplace_back(key, need);
    if (!found || !type || found->type() == type)
        return found;
    // Other programs write null for a name that they do not have. A number, though, is never guessed.
    if (!(found->type() == JsonType::Null && need == Optional && type != JsonType::Number))
        addFault(key,
                 Text::tr("%1 must be %2, not %3", inQuotes(key), inWords(*type), inWords(found->type())));
    return std::nullopt;
}

std::optional<int> JsonFields::choice(std::string_view key, std::span<const std::string_view> names,
                                      Need need) {
    const std::optional<std::string> name = get<std::string>(key, need);
    const std::optional<int> position = name ? positionOfName(names, *name) : std::nullopt;
    if (name && !position)
        addFault(key, whyNoneOf(inQuotes(key), names, *name));
    return position;
}

int JsonFields::requireFormat(std::string_view format, int newestVersion) {
    const std::string found = get<std::string>("format").value_or("");
    if (found.empty())
        throw Error(Failure::BadInput, Text::tr("this JSON lacks \"format\": %1", inQuotes(format)));
    if (!sameWord(trimmed(found), format))
        throw Error(Failure::BadInput, Text::tr("the file's \"format\" is %1, where %2 is needed",
                                                inQuotes(found), inQuotes(format)));
    const std::optional<double> version = get<double>("version");
    if (version > newestVersion)
        throw Error(Failure::BadInput,
                    Text::tr("the file has format version %1 and needs a newer Rubato; this one reads up to "
                             "version %2",
                             *version, newestVersion));
    if (version && (*version < 1 || *version != static_cast<int>(*version)))
        addFault("version", Text::tr("there is no format version %1", *version));
    return version >= 1 ? static_cast<int>(*version) : newestVersion;
}

void JsonFields::addFault(std::string_view key, std::string cause) {
    place_.key = key;
    if (faults_.size() < mostImportFaults)
        faults_.push_back({.cause = std::move(cause), .place = place_});
}

UnknownKeys JsonFields::finish() {
    std::erase_if(members_, [](const Member& member) { return member.taken; });
    for (const auto& [key, need] : absent_) {
        if (need == Optional)
            continue;
        const auto slip =
            std::ranges::find(members_, key, [this](const Member& member) { return meantBy(member.key); });
        addFault(key, slip == members_.end() ? Text::tr("%1 is missing", inQuotes(key))
                                             : Text::tr("%1 is missing; is %2 a misspelling of it?",
                                                        inQuotes(key), inQuotes(slip->key)));
    }
    UnknownKeys unknown;
    std::unordered_set<std::string_view> names;
    for (const Member& member : members_) {
        if (!names.insert(member.key).second)
            addFault(member.key, Text::tr("duplicate key %1", inQuotes(member.key)));
        unknown.push_back({member.key, std::string(member.value.source())});
    }
    return unknown;
}

std::string_view JsonFields::meantBy(std::string_view name) const {
    const auto meant =
        std::ranges::find_if(absent_, [&](const auto& absent) { return isNearMiss(name, absent.first); });
    return meant == absent_.end() ? std::string_view() : meant->first;
}

} // namespace rubato
