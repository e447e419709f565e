#include "engine/formats/json/solution_json.h"

#include "engine/formats/json/json_writer.h"
#include "engine/solve/methods.h"

#include <cmath>

namespace rubato {
namespace {

constexpr std::size_t bytesInAPart = 1 << 16;

class SolutionWriter {
public:
    SolutionWriter(const Instance& instance, const ByteSink& sink) : instance_(instance), sink_(sink) {}

    template <class Item>
    void writeList(JsonObjectWriter& parent, std::string_view key, const std::vector<Item>& items) const {
        const auto writeItem = [this](std::string& out, const Item& item) {
            JsonObjectWriter object(out);
            write(object, item);
            object.close();
            if (out.size() >= bytesInAPart) {
                sink_(out);
                out.clear();
            }
        };
        parent.list(key, items, writeItem, itemIndent);
    }

    void writeCertificate(std::string& out, const Certificate& certificate) const {
        JsonObjectWriter object(out);
        object.text("type", nameOf(certificate.type));
        object.number("bound", certificate.bound);
        if (certificate.subdivide != 1)
            object.number("subdivide", certificate.subdivide);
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
        object.text("job", instance_.jobs.at(job).id);
        if (operation >= 0)
            object.number("operation", operation);
    }

    void write(JsonObjectWriter& object, const Piece& piece) const {
        writeTask(object, piece.job, piece.operation);
        object.text("processor", instance_.processors.at(piece.processor).id);
        object.number("start", piece.start);
        object.number("end", piece.end);
        object.number("speed", piece.speed);
    }

    void write(JsonObjectWriter& object, const Route& route) const {
        object.text("demand", instance_.demands.at(route.demand).id);
        object.list("edges", route.edges,
                    [this](std::string& out, int edge) { appendJsonText(out, instance_.edges.at(edge).id); });
        object.number("count", route.count);
    }

    void write(JsonObjectWriter& object, const TimePrice& price) const {
        if (price.processor >= 0)
            object.text("processor", instance_.processors.at(price.processor).id);
        else
            object.text("job", instance_.jobs.at(price.job).id);
        object.number("start", price.start);
        object.number("end", price.end);
        object.number("price", price.price);
    }

    void write(JsonObjectWriter& object, const WorkPrice& price) const {
        writeTask(object, price.job, price.operation);
        object.number("price", price.price);
    }

    void write(JsonObjectWriter& object, const EdgePrice& price) const {
        object.text("edge", instance_.edges.at(price.edge).id);
        object.number("price", price.price);
    }

    const Instance& instance_;
    const ByteSink& sink_;
};

} // namespace

void writeSolution(const Instance& instance, const Solution& solution, const ByteSink& sink,
                   const UnknownKeys& further) {
    std::string text;
    JsonObjectWriter object(text, ",\n ");
    object.text("format", solutionFormat);
    object.number("version", solutionVersion);
    object.textIfAny("instance", instance.name);
    object.text("variant", nameOf(solution.variant));
    object.text("method", nameOf(solution.method));
    if (solution.insteadOf)
        object.text("instead_of", nameOf(*solution.insteadOf));
    object.number("epsilon", solution.epsilon);
    object.source("seed", std::to_string(solution.seed));
    object.text("stop", nameOf(solution.stop));
    object.number("energy", solution.energy);
    object.number("lower_bound", solution.lowerBound);
    object.number("search_bound", solution.searchBound);
    object.number("seconds", solution.seconds);
    object.number("relaxation", solution.relaxation);

    const SolutionWriter writer(instance, sink);
    if (solution.variant == Variant::Routing)
        writer.writeList(object, "routes", solution.routes);
    else
        writer.writeList(object, "pieces", solution.pieces);
    writer.writeCertificate(object.key("certificate"), solution.certificate);
    if (solution.rounding) {
        JsonObjectWriter rounding(object.key("rounding"));
        const bool isGuaranteed = std::isfinite(solution.rounding->guarantee);
        if (isGuaranteed)
            rounding.number("guarantee", solution.rounding->guarantee);
        if (!isGuaranteed || solution.rounding->overloaded != 0)
            rounding.number("overloaded", solution.rounding->overloaded);
        rounding.list("energies", solution.rounding->energies, appendJsonNumber);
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
