#include "engine/formats/chips/cores.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/text/importing.h"

#include <QByteArray>

#include <algorithm>

namespace rubato {

std::vector<Processor> coresOf(std::vector<Cluster> clusters) {
    double fastest = 0;
    for (const Cluster& cluster : clusters)
        for (const Level& level : cluster.levels)
            fastest = std::max(fastest, level.speed);
    UniqueIds ids;
    std::vector<Processor> cores;
    for (Cluster& cluster : clusters) {
        for (Level& level : cluster.levels)
            level.speed /= fastest;
        for (int number = 1; number <= cluster.count; ++number)
            cores.push_back(
                {.id = ids.claim(cluster.count == 1 ? cluster.core
                                                    : cluster.core + '-' + std::to_string(number)),
                 .levels = cluster.levels});
    }
    return cores;
}

std::string frequencyLabel(double megahertz) {
    constexpr int digits = 9;
    return QByteArray::number(megahertz, 'g', digits).toStdString() + " MHz";
}

void putChip(Instance& instance, const Chip& chip) {
    if (instance.kind != Kind::Jobs)
        refuse(
            instance.kind == Kind::Network
                ? Text::tr("a chip cannot be put into a network, which has no processors")
                : Text::tr("a chip cannot be put into a job shop, whose operations name their processors"));
    for (int index = 0; const Job& job : instance.jobs) {
        if (!job.on.empty())
            refuseFaults({faultAt(instance, {.part = Part::Job, .index = index, .key = "on"},
                                  Text::tr("it names the processor %1, which the chip would replace",
                                           inQuotes(job.on.front().processor)))});
        ++index;
    }
    instance.processors = chip.processors;
    instance.units.power = chip.units.power;
}

} // namespace rubato
