#include "engine/formats/chips/chip_table.h"

#include "engine/base/text.h"

#include <algorithm>
#include <map>

namespace rubato {

std::vector<Chip> builtInChips() {
    // The files of resources/chips, by name.
    static const std::map<std::string_view, std::string_view> tables{
#include <chip_tables.inc>
    };
    const auto read = [](const char* name, const char* title, const std::string& source) {
        std::vector<std::string> notes;
        Chip chip = readChipTable(tables.at(name), {}, notes);
        chip.name = chip.record.name = chip.record.measuredOn = name;
        chip.title = title;
        chip.source = source;
        return chip;
    };
    const std::string modelled =
        Text::tr("The powers follow Linux's formula on its device trees, without leakage or idle power. The "
                 "speeds are estimates: the device trees' ratios, scaled to freqbench's measurements.");
    return {
        read("rk3399", "Rockchip RK3399", modelled), read("rk3588", "Rockchip RK3588", modelled),
        read("tensor-g1", "Google Tensor G1",
             Text::tr("The powers come from the Wattson model in Google's Perfetto, with the A55 taken at "
                      "the A76's lowest level. The speeds come from freqbench."))};
}

std::string titleOfChip(const Instance& instance) {
    static const std::vector<Chip> chips = builtInChips();
    const auto found = std::ranges::find(chips, instance.chip.name, &Chip::name);
    return found == chips.end() ? instance.chip.name : found->title;
}

std::string builtInChipNames() {
    std::string names;
    for (const Chip& chip : builtInChips())
        names += (names.empty() ? "" : ", ") + chip.name;
    return names;
}

} // namespace rubato
