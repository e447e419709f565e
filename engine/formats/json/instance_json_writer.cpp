#include "engine/formats/json/instance_json.h"

#include "engine/formats/json/json_writer.h"
#include "engine/model/fields.h"
#include "engine/solve/methods.h"

namespace rubato {
namespace {

struct InstanceWriter {
    /// Closes the object.
    template <class Object>
    void writeFields(JsonObjectWriter writer, const Object& object) {
        static const Object usual{};
        const auto writeField = [&](const FieldInfo& info, const auto& member, const auto& usualMember) {
            // A key that is being mended takes the place of the default.
            const bool isSpelt = info.is(FieldInfo::Spelt) &&
                                 std::ranges::count(object.unknownKeys, info.key, &UnknownKey::name) == 0;
            if (info.belongsTo(kind) && (info.is(FieldInfo::Required) || isSpelt || member != usualMember))
                write(writer, info, member);
        };
        forEachField(writeField, object, usual);
        writer.close(object.unknownKeys);
    }

    template <class Member>
    void write(JsonObjectWriter& writer, const FieldInfo& info, const Member& member) {
        if constexpr (Described<Member>)
            writeFields(JsonObjectWriter(writer.key(info.key)), member);
        else if constexpr (ListOfDescribed<Member>)
            writer.list(
                info.key, member, [&](const auto& entry) { writeFields(JsonObjectWriter(text), entry); },
                info.part == Part::Whole ? "\n    " : itemIndent);
        else
            writer.put(info.key, member);
    }

    void write(JsonObjectWriter& writer, const FieldInfo& info, const std::vector<Override>& overrides) {
        JsonObjectWriter on(writer.key(info.key));
        for (const Override& own : overrides) {
            on.key(own.processor) += own.forbidden ? "null" : "";
            if (!own.forbidden)
                writeFields(JsonObjectWriter(text), own);
        }
        on.close();
        const auto waits = [](const Override& own) {
            return own.forbidden && own != Override{own.processor, true};
        };
        if (std::ranges::none_of(overrides, waits))
            return;
        JsonObjectWriter waiting(writer.key(ifAllowedKey));
        for (Override own : overrides)
            if (waits(own)) {
                own.forbidden = false;
                writeFields(JsonObjectWriter(waiting.key(own.processor)), own);
            }
        waiting.close();
    }

    Kind kind;
    std::string text;
};

} // namespace

std::string instanceText(const Instance& instance) {
    InstanceWriter file{instance.kind};
    JsonObjectWriter root(file.text, ",\n ");
    root.put("format", instanceFormat);
    root.put("version", instanceVersion);
    root.put("kind", instance.kind);
    file.writeFields(root, instance);
    return std::move(file.text += '\n');
}

} // namespace rubato
