#include "engine/formats/json/solution_json.h"

#include "engine/formats/json/json_writer.h"
#include "engine/solve/methods.h"

#include <cmath>

namespace rubato {
namespace {

constexpr std::size_t bytesInAPart = 1 << 16;

class SolutionWriter {
public:
    SolutionWriter(const Instance& instance, std::string& text, const ByteSink& sink)
        : instance_(instance), text_(text), sink_(sink) {}

    template <class Item>
    void writeList(JsonObjectWriter& parent, std::string_view key, const std::vector<Item>& items) const {
        const auto writeItem = [this](const Item& item) {
            JsonObjectWriter object(text_);
            write(object, item);
            object.close();
            if (text_.size() >= bytesInAPart)
                sink_(std::exchange(text_, {}));
        };
        parent.list(key, items, writeItem, itemIndent);
    }

    void writeCertificate(std::string& out, const Certificate& certificate) const {
        JsonObjectWriter object(out);
        object.put("type", certificate.type);
        object.put("bound", certificate.bound);
        if (certificate.subdivide != 1)
            object.put("subdivide", certificate.subdivide);
        if (certificate.type == CertificateType::TimePrices)
            writeList(object, "prices", certificate.timePrices);
        else if (certificate.type == CertificateType::WorkPrices)
            writeList(object, "prices", certificate.workPrices);
        else
            writeList(object, "prices", certificate.edgePrices);
        object.close();
    }

private:
    void writeTask(JsonObjectWriter& object, int job, int operation) const {
        object.put("job", instance_.jobs.at(job).id);
        if (operation >= 0)
            object.put("operation", operation);
    }

    void write(JsonObjectWriter& object, const Piece& piece) const {
        writeTask(object, piece.job, piece.operation);
        object.put("processor", instance_.processors.at(piece.processor).id);
        object.put("start", piece.start);
        object.put("end", piece.end);
        object.put("speed", piece.speed);
    }

    void write(JsonObjectWriter& object, const Placement& placement) const {
        writeTask(object, placement.job, -1);
        object.put("processor", instance_.processors.at(placement.processor).id);
        object.put("speed", placement.speed);
    }

    void write(JsonObjectWriter& object, const Route& route) const {
        object.put("demand", instance_.demands.at(route.demand).id);
        object.list("edges", route.edges, [this](int edge) { text_ += jsonOf(instance_.edges.at(edge).id); });
        object.put("count", route.count);
    }

    void write(JsonObjectWriter& object, const TimePrice& price) const {
        if (price.processor >= 0)
            object.put("processor", instance_.processors.at(price.processor).id);
        else
            object.put("job", instance_.jobs.at(price.job).id);
        object.put("start", price.start);
        object.put("end", price.end);
        object.put("price", price.price);
    }

    void write(JsonObjectWriter& object, const WorkPrice& price) const {
        writeTask(object, price.job, price.operation);
        object.put("price", price.price);
    }

    void write(JsonObjectWriter& object, const EdgePrice& price) const {
        object.put("edge", instance_.edges.at(price.edge).id);
        object.put("price", price.price);
    }

    const Instance& instance_;
    std::string& text_;
    const ByteSink& sink_;
};

} // namespace

void writeSolution(const Instance& instance, const Solution& solution, const ByteSink& sink,
                   const UnknownKeys& further) {
    if (isTimetable(instance, solution.variant))
        return writeSolution(unrolled(instance), solution, sink, further);
    std::string text;
    JsonObjectWriter object(text, ",\n ");
    object.put("format", solutionFormat);
    object.put("version", solutionVersion);
    object.putIfAny("instance", instance.name);
    object.put("variant", solution.variant);
    object.put("method", solution.method);
    object.put("instead_of", solution.insteadOf);
    object.put("epsilon", solution.epsilon);
    object.put("seed", solution.seed);
    object.put("stop", solution.stop);
    object.put("energy", solution.energy);
    object.put("lower_bound", solution.lowerBound);
    object.put("search_bound", solution.searchBound);
    object.put("seconds", solution.seconds);
    object.put("relaxation", solution.relaxation);

    const SolutionWriter writer(instance, text, sink);
    if (solution.variant == Variant::Routing)
        writer.writeList(object, "routes", solution.routes);
    else if (solution.variant == Variant::Partitioned)
        writer.writeList(object, "placements", solution.placements);
    else
        writer.writeList(object, "pieces", solution.pieces);
    writer.writeCertificate(object.key("certificate"), solution.certificate);
    if (solution.rounding) {
        JsonObjectWriter rounding(object.key("rounding"));
        const bool isGuaranteed = std::isfinite(solution.rounding->guarantee);
        if (isGuaranteed)
            rounding.put("guarantee", solution.rounding->guarantee);
        if (!isGuaranteed || solution.rounding->overloaded != 0)
            rounding.put("overloaded", solution.rounding->overloaded);
        rounding.list("energies", solution.rounding->energies,
                      [&](double energy) { text += jsonOf(energy); });
        rounding.close();
    }
    object.close(further);
    sink(text + '\n');
}

std::string solutionText(const Instance& instance, const Solution& solution, const UnknownKeys& further) {
    std::string text;
    writeSolution(instance, solution, [&](std::string_view part) { text += part; }, further);
    return text;
}

} // namespace rubato
