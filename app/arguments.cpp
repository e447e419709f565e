#include "app/arguments.h"

namespace rubato::app {

std::string Arguments::required(std::string_view name) const {
    if (!has(name))
        badUsage(Text::tr("--%1 is missing", name));
    return all(name).back();
}

std::optional<int> Arguments::choice(std::string_view name, std::span<const std::string_view> choices) const {
    const std::optional<int> position = has(name) ? positionOfName(choices, required(name)) : std::nullopt;
    if (has(name) && !position)
        badUsage(whyNoneOf("--" + std::string(name), choices, required(name)));
    return position;
}

void Arguments::read(const FieldInfo& info, std::optional<bool>& flag) const {
    if (has(info.key))
        flag = info.choices.empty() || choice(info.key, info.choices) == 0;
}

void Arguments::read(const FieldInfo& info, std::vector<std::pair<std::string, std::string>>& pairs) const {
    for (const std::string& pair : all(info.key)) {
        const std::size_t equals = pair.find('=');
        if (equals == std::string::npos)
            badUsage(
                Text::tr("--column needs a role and a column, such as work=Burst, not %1", inQuotes(pair)));
        pairs.emplace_back(pair.substr(0, equals), pair.substr(equals + 1));
    }
}

} // namespace rubato::app
