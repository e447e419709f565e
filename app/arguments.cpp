#include "app/arguments.h"

#include "engine/base/text.h"
#include "engine/formats/text/numbers.h"
#include "engine/model/error.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace rubato::app {
namespace {

const Option& findOption(const std::string& spelt, const std::vector<OptionGroup>& known) {
    const std::string name = spelt.substr(std::min(spelt.size(), spelt.find_first_not_of('-')));
    const Option* similar = nullptr;
    for (const OptionGroup& group : known) {
        for (const Option& option : group.options) {
            if (spelt == "--" + option.name)
                return option;
            if (!similar &&
                (isNearMiss(name, option.name) || (!name.empty() && option.name.starts_with(name))))
                similar = &option;
        }
    }
    badUsage(similar ? Text::tr("unknown option %1; did you mean --%2?", printable(spelt), similar->name)
                     : Text::tr("unknown option %1; --help lists the options", printable(spelt)));
}

} // namespace

void badUsage(const std::string& cause) {
    throw Error(Failure::BadInput, cause);
}

Arguments::Arguments(std::span<const std::string> words, const std::vector<OptionGroup>& known) {
    for (auto word = words.begin(); word != words.end(); ++word) {
        if (*word == "--") {
            files_.insert(files_.end(), word + 1, words.end());
            break;
        }
        if (!word->starts_with('-') || *word == "-") {
            files_.push_back(*word == "-" ? "/dev/stdin" : *word);
            continue;
        }
        const std::size_t equals = word->find('=');
        const Option& option = findOption(word->substr(0, equals), known);
        std::string& value = values_[option.name].emplace_back();
        if (equals != std::string::npos) {
            if (option.value.empty())
                badUsage(Text::tr("--%1 takes no value", option.name));
            value = word->substr(equals + 1);
        } else if (!option.value.empty()) {
            ++word;
            if (word == words.end() || word->starts_with("--"))
                badUsage(Text::tr("--%1 needs a value", option.name));
            value = *word;
        }
    }
}

std::optional<std::string> Arguments::text(const std::string& name) const {
    const auto found = values_.find(name);
    return found == values_.end() ? std::nullopt : std::optional(found->second.back());
}

std::vector<std::string> Arguments::all(const std::string& name) const {
    return has(name) ? values_.at(name) : std::vector<std::string>();
}

std::string Arguments::required(const std::string& name) const {
    if (!has(name))
        badUsage(Text::tr("--%1 is missing", name));
    return values_.at(name).back();
}

std::optional<double> Arguments::real(const std::string& name) const {
    if (!has(name))
        return std::nullopt;
    const std::optional<double> value = toReal(trimmed(required(name)));
    if (!value || !std::isfinite(*value))
        badUsage(Text::tr("--%1 needs a number such as 2.5, not %2", name, inQuotes(required(name))));
    return value;
}

std::optional<int> Arguments::whole(const std::string& name, int least) const {
    if (!has(name))
        return std::nullopt;
    const std::optional<std::int64_t> value = toWhole(trimmed(required(name)));
    if (!value || *value < least)
        badUsage(Text::tr("--%1 needs a whole number of at least %2, not %3", name, least,
                          inQuotes(required(name))));
    return static_cast<int>(std::min<std::int64_t>(*value, std::numeric_limits<int>::max()));
}

std::optional<std::size_t> Arguments::choice(const std::string& name,
                                             std::span<const std::string_view> choices) const {
    if (!has(name))
        return std::nullopt;
    const auto found = std::ranges::find(choices, lowerCase(required(name)));
    if (found == choices.end())
        badUsage(Text::tr("--%1 must be one of %2, not %3", name, listed(choices), inQuotes(required(name))));
    return found - choices.begin();
}

} // namespace rubato::app
