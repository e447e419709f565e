#include "engine/formats/json/instance_json.h"

#include "engine/formats/json/json_fields.h"
#include "engine/model/id_index.h"
#include "engine/model/unknown_keys.h"
#include "engine/solve/methods.h"

#include <map>
#include <set>

namespace rubato {
namespace {

class InstanceReader {
public:
    explicit InstanceReader(Instance& instance) : instance_(instance) {}

    void read(JsonValue root) {
        JsonFields fields(root, faults);
        version_ = fields.requireFormat(instanceFormat, instanceVersion);
        const std::optional<Kind> kind = fields.get<Kind>("kind");
        instance_.kind = kind.value_or(Kind::Jobs);
        if (kind)
            readFields(fields, instance_, {});
        else
            fields.finish();
        hasMaxLoad = version_ >= 3 && root.member("max_load");
    }

    std::vector<Fault> faults;
    bool hasMaxLoad = false;
    IgnoredNames movedKeys[2]; ///< Those that need version 2, and 3.

private:
    using Type = JsonValue::Type;

    template <class Item>
    void readFields(JsonFields& fields, Item& item, const Place& place) {
        // "Alpha" is unknown only beside "alpha", which a processor loses when it is given levels.
        std::string reserved = OneOf<Item, Processor> ? " alpha " : " ";
        const auto readField = [&](const FieldInfo& info, auto& member) {
            if (version_ < 2 && info.is(FieldInfo::SinceVersion2))
                reserved.append(info.key).append(" ");
            else if (info.belongsTo(instance_.kind) && (version_ >= 3 || !info.is(FieldInfo::SinceVersion3)))
                read(fields, info, member, place);
        };
        forEachField(readField, item);
        if constexpr (OneOf<Item, Processor>)
            if (!item.levels.empty())
                refuseFormula(fields);
        item.unknownKeys = fields.finish();
        moveAside(item.unknownKeys, 2,
                  [&](std::string_view name) { return isAmong(lowerCase(trimmed(name)), reserved); });
        const auto moveSlips = [&](const FieldInfo& info, const auto&) {
            if (info.is(FieldInfo::SinceVersion3) && info.belongsTo(instance_.kind))
                moveAside(item.unknownKeys, 3, [&](std::string_view name) {
                    return info.is(FieldInfo::Harmless) ? sameWord(trimmed(name), info.key)
                                                        : looksLike(name, info);
                });
        };
        if (version_ >= 3 || item.unknownKeys.empty())
            return;
        forEachField(moveSlips, item);
        moveAside(item.unknownKeys, 3,
                  [](std::string_view name) { return OneOf<Item, Job> && sameWord(name, ifAllowedKey); });
    }

    template <class Member>
    void read(JsonFields& parent, const FieldInfo& info, Member& member, const Place& place) {
        const JsonFields::Need need =
            info.is(FieldInfo::Required) ? JsonFields::Required : JsonFields::Optional;
        if constexpr (Described<Member>) {
            if (const std::optional<JsonValue> object = parent.take(info.key, Type::Object, need)) {
                const std::size_t earlierFaults = faults.size();
                JsonFields fields(*object, faults);
                readFields(fields, member, place);
                for (Fault& fault : std::span(faults).subspan(earlierFaults))
                    fault.where = inQuotes(info.key);
            }
        } else if constexpr (ListOfDescribed<Member>) {
            const std::optional<JsonValue> list = parent.take(info.key, Type::List, need);
            if (!list || !mayHold(parent, info.key, list->size()))
                return;
            for (const JsonValue entry : *list) {
                const Place own = placeOfEntry(place, info, sizeOf(member));
                JsonFields fields(entry, faults, own);
                readFields(fields, member.emplace_back(), own);
            }
        } else {
            parent.read(info.key, member, need);
        }
    }

    void read(JsonFields& parent, const FieldInfo& info, std::vector<Override>& overrides, Place place) {
        const std::optional<JsonValue> on = parent.take(info.key, Type::Object, JsonFields::Optional);
        if (!on)
            return;
        requireWithinLimit(Counted::Processors, static_cast<std::int64_t>(on->size()));
        if (!processors_)
            processors_.emplace(instance_.processors);
        const auto overrideIn = [&](JsonValue entry) {
            Override own{entry.key(), entry.type() == Type::Null};
            place.processor = (*processors_)[own.processor];
            if (!own.forbidden) {
                JsonFields fields(entry, faults, place);
                readFields(fields, own, place);
            }
            return own;
        };
        for (const JsonValue entry : *on)
            overrides.push_back(overrideIn(entry));
        if (const auto waiting =
                version_ < 3 ? std::nullopt : parent.take(ifAllowedKey, Type::Object, JsonFields::Optional))
            for (const JsonValue entry : *waiting) {
                const auto own = std::ranges::find(overrides, entry.key(), &Override::processor);
                if (own == overrides.end() || !own->forbidden)
                    parent.addFault(ifAllowedKey, Text::tr("%1 is in %2, so it must be null in \"on\"",
                                                           inQuotes(entry.key()), inQuotes(ifAllowedKey)));
                else
                    (*own = overrideIn(entry)).forbidden = true;
            }
    }

    /// Asked before the memory is spent.
    bool mayHold(JsonFields& parent, std::string_view list, std::size_t size) {
        constexpr std::string_view counted[] = {"processors", "jobs",  "operations",
                                                "nodes",      "edges", "demands"};
        if (const std::optional<int> what = positionOfName(counted, list)) {
            requireWithinLimit(static_cast<Counted>(*what), totals_[list] += static_cast<std::int64_t>(size));
        } else if (std::string cause = whyNoLevelCount(size); !cause.empty()) {
            parent.addFault(list, std::move(cause));
            return false;
        }
        return true;
    }

    static void refuseFormula(JsonFields& fields) {
        const auto refuseField = [&]<class Member>(const FieldInfo& info, const Member&) {
            if (OneOf<ValueIn<Member>, double> && fields.get<double>(info.key, JsonFields::Optional))
                fields.addFault(info.key,
                                Text::tr("\"levels\" excludes %1: the levels are all the speeds and "
                                         "powers that the processor has",
                                         inQuotes(info.key)));
        };
        forEachField(refuseField, Processor());
    }

    /// Unknown keys with such names would take on the meaning of a later version when the instance is saved.
    void moveAside(UnknownKeys& keys, int later, const auto& isReserved) {
        std::set<std::string> taken;
        for (const UnknownKey& key : keys)
            taken.insert(key.name);
        for (UnknownKey& key : keys) {
            if (!isReserved(key.name))
                continue;
            movedKeys[later - 2].add(key.name);
            while (!taken.insert(key.name).second)
                key.name += later == 2 ? oldKeySuffix : version2Suffix;
        }
    }

    Instance& instance_;
    std::optional<IdIndex> processors_;
    std::map<std::string_view, std::int64_t> totals_;
    double version_ = instanceVersion;
};

/// Adds what validation finds, except where it would only trip over what could not be read.
std::vector<Fault> allFaults(const Instance& instance, const std::vector<Fault>& found) {
    std::vector<Fault> faults;
    std::set<std::pair<Part, int>> unread;
    for (const Fault& fault : found) {
        faults.push_back(fault.where.empty() ? faultAt(instance, fault.place, fault.cause) : fault);
        unread.emplace(fault.place.part, fault.place.index);
    }
    if (found.size() == mostImportFaults)
        faults.push_back({.cause = Text::tr("further faults are not listed")});
    else if (!unread.contains({Part::Whole, -1}))
        for (Fault& fault : validate(instance))
            if (!unread.contains({fault.place.part, fault.place.index}))
                faults.push_back(std::move(fault));
    return faults;
}

/// Of a key that matters, solving says more.
void noteUnknownKeys(Reading& reading) {
    IgnoredNames unknown;
    for (const DoubtfulKey& key : findUnknownKeys(reading.instance)) {
        if (key.meant.empty())
            unknown.add(key.name);
        else if (!key.matters)
            reading.notes.push_back(
                faultAt(reading.instance, key.place,
                        Text::tr("The key %1 is unknown and has no effect (%2 in all). Did you mean %3?",
                                 inQuotes(key.name), key.uses, inQuotes(key.meant)))
                    .text());
    }
    if (unknown.count() > 0)
        reading.notes.push_back(Text::tr("Unknown keys are kept, but have no effect: %1", unknown.list()));
}

} // namespace

void readInstanceJson(std::string_view text, Reading& reading) {
    InstanceReader reader(reading.instance);
    reader.read(JsonValue::parse(text));
    refuseFaults(checkLimits(reading.instance));
    reading.hasOwnMaxLoad = reader.hasMaxLoad;
    for (const int later : {3, 2})
        if (const IgnoredNames& moved = reader.movedKeys[later - 2]; moved.count() > 0)
            reading.notes.push_back(
                Text::tr("These keys need \"version\": %1. They have no effect, and now end in %2: %3", later,
                         inQuotes(later == 2 ? oldKeySuffix : version2Suffix), moved.list()));
    if (reader.faults.empty())
        return noteUnknownKeys(reading);
    std::vector<Fault> faults = allFaults(reading.instance, reader.faults);
    if (reader.movedKeys[0].count() > 0) // It may be why "alpha" is missing.
        faults.push_back({.cause = reading.notes.back()});
    refuseFaults(std::move(faults));
}

} // namespace rubato
