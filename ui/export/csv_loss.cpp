#include "ui/export/csv_loss.h"

#include "engine/formats/reading.h"
#include "ui/base/laws.h"
#include "ui/charts/core/scene_tables.h"
#include "ui/export/figure_files.h"

#include <algorithm>

namespace rubato::ui {
namespace {

class CsvLoss {
    Q_DECLARE_TR_FUNCTIONS(rubato::ui::CsvLoss)

public:
    static QString of(const Instance& instance) {
        const Table table =
            instance.kind == Kind::Network ? SceneTables::network(instance) : SceneTables::jobs(instance);
        const Reading reading = previewInstance(renderCsv({table}).toStdString());
        const Instance& again = reading.instance;
        if (reading.isRefused || again.kind != instance.kind || again.jobs.size() != instance.jobs.size())
            return tr("This table cannot be imported again. A .rubato file keeps everything.");

        const auto differ = [](const auto& ours, const auto& theirs, auto part) {
            return !std::ranges::equal(ours, theirs, {}, part, part);
        };
        const auto hasOtherLaw = [](const Processor& processor) {
            return processor.levels.empty() &&
                   (processor.alpha != Processor().alpha || processor.coefficient != 1);
        };
        const auto isCapped = [](const Processor& processor) {
            return processor.levels.empty() && (processor.staticPower != 0 || processor.maxSpeed);
        };
        const auto isDrawn = [](const Node& node) { return !node.label.empty() || node.x || node.y; };
        QStringList lost;
        if (differ(instance.processors, again.processors, &Processor::id))
            lost << tr("the list of processors");
        if (std::ranges::any_of(instance.processors, hasOtherLaw))
            lost << tr("the processors' exponents and coefficients");
        if (std::ranges::any_of(instance.processors, isCapped))
            lost << tr("static power and top speeds");
        if (hasLevels(instance))
            lost << tr("the speed levels");
        if (!instance.units.time.empty() || !instance.units.power.empty())
            lost << tr("the units");
        if (differ(instance.jobs, again.jobs, &Job::group))
            lost << tr("the groups");
        const auto isColored = [](const auto& item) { return !item.color.empty(); };
        if (std::ranges::any_of(instance.jobs, isColored) || std::ranges::any_of(instance.demands, isColored))
            lost << tr("the colours");
        if (instance.solve != StoredOptions{})
            lost << tr("the solve options");
        if (instance.directed)
            lost << tr("the direction of the edges");
        if (instance.bandwidth != again.bandwidth)
            lost << tr("the bandwidth");
        if (differ(instance.nodes, again.nodes, &Node::id))
            lost << tr("the list of nodes");
        if (std::ranges::any_of(instance.nodes, isDrawn))
            lost << tr("the nodes' labels and places");
        return lost.isEmpty()
                   ? QString()
                   : tr("A table cannot hold: %1. A .rubato file keeps everything.").arg(lost.join(u", "));
    }
};

} // namespace

QString whatCsvLoses(const Instance& instance) {
    return CsvLoss::of(instance);
}

} // namespace rubato::ui
