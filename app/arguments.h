// The files and options of a command line.
#pragma once

#include "engine/formats/files/import_options.h"
#include "engine/formats/text/numbers.h"
#include "engine/solve/methods.h"

#include <map>

namespace rubato::app {

struct Option {
    std::string name;  ///< Without the dashes.
    std::string value; ///< Its placeholder in the help; empty for a switch.
    std::string help;
};

struct OptionGroup {
    std::string title;
    std::vector<Option> options;
};

[[noreturn]] inline void badUsage(const std::string& cause) {
    throw Error(Failure::BadInput, cause);
}

/// A value of the wrong kind throws Error when it is asked for.
struct Arguments {
    std::vector<std::string> files;
    /// By the option's name. Where one value is asked for, the last counts.
    std::map<std::string, std::vector<std::string>, std::less<>> values;

    bool has(std::string_view name) const { return values.contains(name); }
    std::vector<std::string> all(std::string_view name) const {
        return has(name) ? values.find(name)->second : std::vector<std::string>();
    }
    std::string required(std::string_view name) const;
    /// The value's position among `choices`.
    std::optional<int> choice(std::string_view name, std::span<const std::string_view> choices) const;

    /// A text, a number or an enumerator.
    template <class Value = std::string>
    std::optional<Value> get(std::string_view name) const {
        if (!has(name))
            return std::nullopt;
        if constexpr (std::is_enum_v<Value>) {
            return static_cast<Value>(*choice(name, namesOf(Value{})));
        } else if constexpr (std::is_arithmetic_v<Value>) {
            const std::optional<Value> number = toNumber<Value>(trimmed(required(name)));
            if (!number || !std::isfinite(*number))
                badUsage(whyNoNumberFor<Value>("--" + std::string(name), required(name)));
            return number;
        } else {
            return required(name);
        }
    }

    /// Those of the described options that were given.
    template <class Options>
    Options described() const {
        Options options;
        forEachField([this](const FieldInfo& info, auto& member) { this->read(info, member); }, options);
        return options;
    }

private:
    void read(const FieldInfo& info, std::optional<bool>& flag) const;
    void read(const FieldInfo& info, std::vector<std::string>& texts) const { texts = all(info.key); }
    void read(const FieldInfo& info, std::vector<std::pair<std::string, std::string>>& pairs) const;
    template <class Member>
    void read(const FieldInfo& info, Member& member) const {
        const auto value = get<ValueIn<Member>>(info.key);
        if constexpr (std::is_arithmetic_v<ValueIn<Member>>)
            if (value && info.is(FieldInfo::ZeroIsNone) && *value == 0)
                badUsage(info.whyNot(0));
        assignIfSet(member, value);
    }
};

/// The flags of SolveOptions or ImportOptions.
template <class Options>
OptionGroup optionGroupOf(std::string title) {
    OptionGroup group{std::move(title)};
    const auto add = [&]<class Member>(const FieldInfo& info, const Member& usual) {
        using Value = ValueIn<Member>;
        std::string help = info.hint.text();
        if constexpr (std::is_enum_v<Value>)
            help += ": " + listed(namesOf(Value{}));
        else if (!info.choices.empty())
            help += ": " + listed(info.choices);
        if constexpr (OneOf<Member, int, double, std::uint64_t>)
            help = Text::tr("%1 (%2)", help, usual);
        const bool isSwitch = OneOf<Value, bool> && info.choices.empty();
        group.options.push_back({std::string(info.key),
                                 isSwitch                                   ? ""
                                 : OneOf<Value, int, double, std::uint64_t> ? "N"
                                                                            : "NAME",
                                 help + '.'});
    };
    forEachField(add, Options());
    return group;
}

} // namespace rubato::app
