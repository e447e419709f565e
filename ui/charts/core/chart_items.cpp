// The colours and names that all charts give to jobs and demands, and their legend.
#include "ui/charts/core/chart.h"

#include "ui/base/numbers.h"
#include "ui/charts/core/item_colors.h"
#include "ui/charts/core/legend.h"
#include "ui/charts/core/short_names.h"

#include <map>
#include <set>

namespace rubato::ui {
namespace {

constexpr double paleness = 0.6;

} // namespace

const ItemColors& Chart::colors() const {
    if (!colors_)
        colors_ = std::make_unique<ItemColors>(*scene_.source(), theme_.isGrey);
    return *colors_;
}

QColor Chart::colorOf(int index) const {
    return colors().of(scene_.originOf(index), theme_);
}

QColor Chart::fillOf(int index, const std::vector<int>& emphasis) const {
    const bool stands = emphasis.empty() || std::ranges::binary_search(emphasis, index);
    return stands ? colorOf(index) : mixed(colorOf(index), theme_.surface, paleness);
}

QStringList Chart::namesOfJob(int job) const {
    const QString name = displayName(scene_.instance->jobs[job].id);
    if (!isFigure_)
        return {name};
    if (shortJobNames_.isEmpty()) {
        for (const Job& each : scene_.instance->jobs)
            shortJobNames_ << displayName(each.id);
        shortJobNames_ = withoutCommonEnds(shortJobNames_);
    }
    return {name, shortJobNames_[job], QString(shortJobNames_[job]).remove(u'…')};
}

std::vector<LegendEntry> Chart::jobLegend(const std::function<bool(int)>& isShown) const {
    std::vector<LegendEntry> entries;
    std::vector<LegendEntry> groups;
    const auto add = [](std::vector<LegendEntry>& list, const LegendEntry& entry) {
        if (list.size() <= Theme::distinctJobColors && std::ranges::find(list, entry) == list.end())
            list.push_back(entry);
    };
    // A job whose own colour is not that of its whole group stands for itself.
    std::map<std::string_view, std::optional<QColor>> groupColors;
    for (int index = 0; const Job& job : scene_.instance->jobs) {
        const QColor color = colorOf(index++);
        if (auto& shared = groupColors.try_emplace(job.group, color).first->second; shared != color)
            shared.reset();
    }
    bool repeats = false;
    std::set<std::string_view> otherGroups;
    QColor otherColor;
    for (int index = -1; const Job& job : scene_.instance->jobs) {
        if (!isShown(++index))
            continue;
        if (colors().isOfOtherGroup(scene_.originOf(index))) {
            otherGroups.insert(job.group);
            otherColor = colorOf(index);
            continue;
        }
        const bool isOfGroup = !job.group.empty() && (job.color.empty() || groupColors[job.group]);
        const LegendEntry entry{displayName(isOfGroup ? job.group : job.id), colorOf(index)};
        add(entries, entry);
        repeats = repeats || colors().repeats(scene_.originOf(index));
        if (isOfGroup)
            add(groups, entry);
    }
    if (entries.size() > Theme::distinctJobColors) {
        entries = groups.size() > Theme::distinctJobColors ? std::vector<LegendEntry>() : groups;
        if (!entries.empty())
            entries.push_back({repeats ? tr("Some colours serve several groups or jobs.")
                                       : tr("Other jobs are not listed.")});
        else if (repeats)
            entries.push_back({theme_.isGrey ? tr("Patterns tell jobs apart, and repeat.")
                                             : tr("Colours tell jobs apart, and repeat.")});
    }
    if (!otherGroups.empty())
        entries.push_back({tr("Other groups: %L1").arg(otherGroups.size()), otherColor});
    return entries;
}

} // namespace rubato::ui
