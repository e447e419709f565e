#include "engine/model/unknown_keys.h"

#include "engine/base/spelling.h"
#include "engine/model/fields.h"
#include "engine/model/validation.h"

#include <functional>

namespace rubato {
namespace {

/// Nobody mends more at a time, and the next ones show once these are mended.
constexpr int mostKeysOfAKind = 100;

/// Calls `visit(object, place)` for this object and each within it, if it has unknown keys.
void forEachWithUnknownKeys(auto& object, const auto& visit, const Place& place = {}) {
    if (!object.unknownKeys.empty())
        visit(object, place);
    const auto descend = [&]<class Member>(const FieldInfo& info, Member& member) {
        if constexpr (Described<Member>)
            forEachWithUnknownKeys(member, visit, place);
        else if constexpr (ListOfDescribed<Member>)
            for (int index = 0; auto& entry : member)
                forEachWithUnknownKeys(entry, visit, placeOfEntry(place, info, index++));
    };
    forEachField(descend, object);
}

/// A remark such as "county": "Kent" is no count. A number may have been typed in quotes.
template <class Member>
bool couldHold(std::string_view json) {
    if constexpr (Described<Member> || OneOf<Member, std::vector<Override>>)
        return json.starts_with('{');
    else if constexpr (ListOfDescribed<Member>)
        return json.starts_with('[');
    else if constexpr (std::is_arithmetic_v<ValueIn<Member>>)
        return json.find_first_of("[{") != 0 &&
               (OneOf<ValueIn<Member>, bool> || json.find_first_of("0123456789") != std::string_view::npos);
    else
        return json.starts_with('"');
}

std::string_view withoutOldSuffix(std::string_view name) {
    while (name.ends_with(oldKeySuffix))
        name.remove_suffix(oldKeySuffix.size());
    return name;
}

/// The optional key that it looks meant as, if that is not in use. A slip in a required one shows by its
/// absence.
template <class Object>
DoubtfulKey meaningOf(const UnknownKey& key, const Object& object, Kind kind) {
    DoubtfulKey found{.name = key.name};
    const auto compare = [&]<class Member>(const FieldInfo& info, const Member& member, const Member& usual) {
        if (found.meant.empty() && !info.is(FieldInfo::Required) && info.belongsTo(kind) && member == usual &&
            couldHold<Member>(key.json) && looksLike(key.name, info))
            found = {key.name, std::string(info.key), !info.is(FieldInfo::Harmless)};
    };
    forEachField(compare, object, static_cast<const Object&>(Object{}));
    return found;
}

} // namespace

bool looksLike(std::string_view name, const FieldInfo& field) {
    const std::string typed = withoutSeparators(withoutOldSuffix(name));
    return !name.ends_with(version2Suffix) && (isNearMiss(typed, withoutSeparators(field.key)) ||
                                               sameWord(typed, withoutSeparators(field.title.source)));
}

std::string DoubtfulKey::unusedName() const {
    return "unused_" + std::string(withoutOldSuffix(name));
}

Instance withoutUnknownKeys(Instance instance) {
    forEachWithUnknownKeys(instance, [](auto& object, const Place&) { object.unknownKeys.clear(); });
    return instance;
}

std::vector<DoubtfulKey> findUnknownKeys(const Instance& instance) {
    std::vector<DoubtfulKey> found;
    int counts[2] = {}; // However many are harmless, they must not crowd out one that matters.
    forEachWithUnknownKeys(instance, [&](const auto& object, const Place& place) {
        for (const UnknownKey& key : object.unknownKeys) {
            DoubtfulKey use = meaningOf(key, object, instance.kind);
            use.place = place;
            const auto known = std::ranges::find_if(found, [&](const DoubtfulKey& other) {
                return other.name == use.name && other.matters == use.matters;
            });
            if (known != found.end())
                ++known->uses;
            else if (++counts[use.matters] <= mostKeysOfAKind)
                found.push_back(std::move(use));
        }
    });
    return found;
}

std::vector<DoubtfulKey> findDoubtfulKeys(const Instance& instance) {
    std::vector<DoubtfulKey> keys = findUnknownKeys(instance);
    std::erase_if(keys, std::not_fn(&DoubtfulKey::matters));
    return keys;
}

Fault faultOf(const Instance& instance, const DoubtfulKey& key) {
    const std::string unused = inQuotes(key.unusedName());
    std::string cause =
        !key.name.ends_with(oldKeySuffix)
            ? Text::tr(
                  "the key %1 is unknown, but looks like %2; rename it to that, or to %3 if it should have "
                  "no effect",
                  inQuotes(key.name), inQuotes(key.meant), unused)
            : Text::tr(
                  "the key %1 has no effect, because it comes from a file of version 1; write %2 in a file "
                  "with \"version\": 2, or %3 if it should have none",
                  inQuotes(key.name), inQuotes(key.meant), unused);
    if (key.uses > 1)
        cause = Text::tr("%1 (%2 in all)", cause, key.uses);
    Place place = key.place;
    place.key = key.meant;
    return faultAt(instance, std::move(place), std::move(cause));
}

void renameKey(Instance& instance, const DoubtfulKey& key, const std::string& name) {
    forEachWithUnknownKeys(instance, [&](auto& object, const Place&) {
        for (UnknownKey& own : object.unknownKeys)
            if (own.name == key.name && meaningOf(own, object, instance.kind).meant == key.meant)
                own.name = name;
    });
}

} // namespace rubato
