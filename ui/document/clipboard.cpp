#include "ui/document/clipboard.h"

#include "engine/formats/json/instance_json.h"
#include "engine/formats/table/csv_writer.h"

#include <QMimeData>

namespace rubato::ui {
namespace {

constexpr auto itemsType = "application/x-rubato-items";
constexpr auto operationsType = "application/x-rubato-operations";

} // namespace

QMimeData* toMimeData(const Fragment& fragment) {
    const Instance& instance = fragment.instance;
    const std::string file = instanceText(instance);
    const bool hasCells = instance.kind == Kind::Jobs && !instance.jobs.empty();
    auto* data = new QMimeData;
    data->setData(fragment.onlyOperations ? operationsType : itemsType, QByteArray::fromStdString(file));
    data->setText(QString::fromStdString(hasCells ? jobsTable(instance, '\t').cells() : file));
    return data;
}

Fragment fromMimeData(const QMimeData& data, std::vector<std::string>& notes) {
    for (const char* type : {itemsType, operationsType})
        if (data.hasFormat(type))
            return {readInstance(data.data(type).toStdString()).instance, data.hasFormat(operationsType)};

    Reading reading = readInstance(data.text().toStdString());
    notes.insert(notes.end(), reading.notes.begin(), reading.notes.end());
    // The option for the number of processors applies unless a column names them.
    const bool namesProcessors = reading.format == Format::Table && !reading.applied.processors;
    return {.instance = std::move(reading.instance), .onlyOwnProcessors = namesProcessors};
}

} // namespace rubato::ui
