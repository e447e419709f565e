// The words of a command line, sorted into files and options.
#pragma once

#include "engine/base/spelling.h"
#include "engine/model/names.h"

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

/// Takes `--name value` and `--name=value`; after `--`, every word is a file.
/// Bad usage throws Error, here or when a value is asked for.
class Arguments {
public:
    Arguments(std::span<const std::string> words, const std::vector<OptionGroup>& known);

    const std::vector<std::string>& files() const { return files_; }

    bool has(const std::string& name) const { return values_.contains(name); }
    std::string required(const std::string& name) const;
    std::optional<std::string> text(const std::string& name) const;
    /// Of an option that may be repeated. The other getters take its last value.
    std::vector<std::string> all(const std::string& name) const;
    std::optional<double> real(const std::string& name) const;
    /// A value beyond the range of an int stays at its end, for a limit to refuse.
    std::optional<int> whole(const std::string& name, int least) const;
    /// The value's position among `choices`.
    std::optional<std::size_t> choice(const std::string& name,
                                      std::span<const std::string_view> choices) const;

    template <class Enum>
    std::optional<Enum> named(const std::string& name) const {
        const std::optional<std::size_t> position = choice(name, namesOf(Enum{}));
        return position ? std::optional(static_cast<Enum>(*position)) : std::nullopt;
    }

private:
    std::vector<std::string> files_;
    std::map<std::string, std::vector<std::string>> values_;
};

[[noreturn]] void badUsage(const std::string& cause);

} // namespace rubato::app
