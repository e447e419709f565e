#include "engine/formats/json/json_fields.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/text/numbers.h"
#include "engine/model/unknown_keys.h"

#include <algorithm>
#include <unordered_set>

namespace rubato {
namespace {

using Type = JsonValue::Type;

constexpr std::size_t usualKeys = 8;
constexpr std::size_t mostOddKeys = 200;

} // namespace

std::string inWords(Type type) {
    switch (type) {
    case Type::Null:
        return "null";
    case Type::Boolean:
        return Text::tr("true or false");
    case Type::Number:
        return Text::tr("a number");
    case Type::String:
        return Text::tr("text in quotes");
    case Type::List:
        return Text::tr("a list");
    case Type::Object:
        break;
    }
    return Text::tr("an object");
}

JsonFields::JsonFields(JsonValue object, Place place, JsonFindings& findings)
    : place_(std::move(place)), findings_(findings), isObject_(object.type() == Type::Object) {
    if (!isObject_) {
        addFault({}, Text::tr("expected an object, but found %1", inWords(object.type())));
        return;
    }
    members_.reserve(usualKeys);
    for (JsonCursor member(object); member.next();)
        members_.push_back({member.key().text(), member.value()});
}

JsonFields::Member* JsonFields::find(std::string_view key, Need need) {
    Member* found = nullptr;
    for (Member& member : members_) {
        if (member.key != key)
            continue;
        if (found && !findings_.isFull())
            addFault(key, Text::tr("duplicate key %1", inQuotes(key)));
        member.taken = true;
        found = &member;
    }
    // Beside the exact key another spelling is just unknown, unless saving might leave the exact one out.
    if (found && need == Required)
        return found;
    for (Member& member : members_) {
        if (member.taken || !sameWord(trimmed(member.key), key))
            continue;
        if (found && !findings_.isFull())
            addFault(key, Text::tr("duplicate key %1", inQuotes(member.key)));
        recordOddKey(member.key, key, true);
        member.taken = true;
        found = &member;
    }
    return found;
}

std::optional<JsonValue> JsonFields::take(std::string_view key, Type type, Need need) {
    const Member* member = find(key, need);
    if (!member) {
        if (isObject_)
            absent_.emplace_back(key, need);
        return std::nullopt;
    }
    const Type found = member->value.type();
    if (found == type)
        return member->value;
    // Other programs write null for a name that they do not have. A number, though, is never guessed.
    if (!(found == Type::Null && need == Optional && type != Type::Number))
        addFault(key, Text::tr("%1 must be %2, not %3", inQuotes(key), inWords(type), inWords(found)));
    return std::nullopt;
}

std::string JsonFields::text(std::string_view key, Need need) {
    const std::optional<JsonValue> value = take(key, Type::String, need);
    return value ? value->text() : std::string();
}

std::optional<double> JsonFields::number(std::string_view key, Need need) {
    const std::optional<JsonValue> value = take(key, Type::Number, need);
    return value ? toReal(value->source()) : std::nullopt;
}

std::optional<std::int64_t> JsonFields::whole(std::string_view key, Need need) {
    const std::optional<JsonValue> value = take(key, Type::Number, need);
    const std::optional<std::int64_t> whole = value ? toWhole(value->source()) : std::nullopt;
    if (value && !whole)
        addFault(key,
                 Text::tr("%1 must be a whole number, not %2", inQuotes(key), inQuotes(value->source())));
    return whole;
}

std::optional<bool> JsonFields::flag(std::string_view key) {
    const std::optional<JsonValue> value = take(key, Type::Boolean, Optional);
    return value ? std::optional(value->source() == "true") : std::nullopt;
}

std::optional<std::uint64_t> JsonFields::seed() {
    const std::optional<JsonValue> digits = take("seed", Type::Number, Optional);
    const std::optional<std::uint64_t> seed = digits ? toSeed(digits->source()) : std::nullopt;
    if (digits && !seed)
        addFault("seed", Text::tr("\"seed\" must be a whole number from 0 to 2^64 - 1"));
    return seed;
}

std::optional<int> JsonFields::choice(std::string_view key, std::span<const std::string_view> names,
                                      Need need) {
    const std::optional<JsonValue> name = take(key, Type::String, need);
    if (!name)
        return std::nullopt;
    if (const auto found = std::ranges::find(names, lowerCase(trimmed(name->text()))); found != names.end())
        return static_cast<int>(found - names.begin());
    addFault(key,
             Text::tr("%1 must be one of %2, not %3", inQuotes(key), listed(names), inQuotes(name->text())));
    return std::nullopt;
}

int JsonFields::requireFormat(std::string_view format, int newestVersion) {
    const std::string found = text("format");
    if (found.empty())
        throw Error(Failure::BadInput, Text::tr("this JSON lacks \"format\": %1", inQuotes(format)));
    if (!sameWord(trimmed(found), format))
        throw Error(Failure::BadInput, Text::tr("the file's \"format\" is %1, where %2 is needed",
                                                inQuotes(found), inQuotes(format)));
    const std::optional<double> version = number("version");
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
    Place place = place_;
    place.key = key;
    findings_.faults.push_back({.cause = std::move(cause), .place = std::move(place)});
}

void JsonFields::recordOddKey(const std::string& key, std::string_view meant, bool understood) {
    // However many keys are merely unknown, they must not crowd out one that looks misspelt.
    if (findings_.oddKeys.size() >= (meant.empty() ? 1 : 2) * mostOddKeys && !findings_.oddKeys.contains(key))
        return;
    JsonFindings::OddKey& odd = findings_.oddKeys[key];
    if (odd.count == 0 || (odd.meant.empty() && !meant.empty()))
        odd = {std::string(meant), understood, place_};
    ++odd.count;
}

UnknownKeys JsonFields::finish(std::string_view clashing) {
    std::erase_if(members_, [](const Member& member) { return member.taken; });
    for (const auto& [key, need] : absent_) {
        if (need == Optional)
            continue;
        const auto slip = std::ranges::find_if(
            members_, [meant = key](const Member& member) { return isNearMiss(member.key, meant); });
        addFault(key, slip == members_.end() ? Text::tr("%1 is missing", inQuotes(key))
                                             : Text::tr("%1 is missing; is %2 a misspelling of it?",
                                                        inQuotes(key), inQuotes(slip->key)));
    }
    if (members_.empty())
        return {};

    std::unordered_set<std::string> taken;
    for (const Member& member : members_)
        if (!taken.insert(member.key).second && !findings_.isFull())
            addFault(member.key, Text::tr("duplicate key %1", inQuotes(member.key)));
    UnknownKeys unknown;
    for (const Member& member : members_) {
        std::string name = member.key;
        const auto meant =
            std::ranges::find_if(absent_, [&](const auto& absent) { return isNearMiss(name, absent.first); });
        if (isAmong(lowerCase(trimmed(name)), clashing)) {
            findings_.movedKeys.add(name);
            while (!taken.insert(name).second)
                name += oldKeySuffix;
        } else {
            recordOddKey(name, meant == absent_.end() ? std::string_view() : meant->first, false);
        }
        unknown.push_back({std::move(name), std::string(member.value.source())});
    }
    return unknown;
}

} // namespace rubato
