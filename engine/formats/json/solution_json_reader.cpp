#include "engine/formats/json/solution_json.h"

#include "engine/base/basics.h"
#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/json/json_fields.h"
#include "engine/formats/text/importing.h"
#include "engine/formats/text/numbers.h"
#include "engine/model/id_index.h"
#include "engine/solve/methods.h"

#include <cmath>
#include <limits>

namespace rubato {
namespace {

using Type = JsonValue::Type;

class SolutionReader {
public:
    explicit SolutionReader(const Instance& instance)
        : instance_(instance), processors_(instance.processors), jobs_(instance.jobs), edges_(instance.edges),
          demands_(instance.demands) {}

    /// Another program's answer may be no more than its pieces or routes.
    SolutionReading read(JsonValue root) {
        JsonFields fields(root, faults_);
        const double version = root.member("format")
                                   ? fields.requireFormat(solutionFormat, solutionVersion)
                                   : fields.get<double>("version", JsonFields::Optional).value_or(1);
        SolutionReading reading = readSummary(fields);
        Solution& solution = reading.solution;
        if (!reading.hasVariant && instance_.kind == Kind::Jobs)
            solution.variant = root.member("placements") ? Variant::Partitioned : Variant::NonMigratory;
        if (isTimetable(instance_, solution.variant))
            return SolutionReader(unrolled(instance_)).read(root);
        if (solution.variant == Variant::Routing)
            readList(fields, "routes", solution.routes);
        else if (solution.variant == Variant::Partitioned)
            readList(fields, "placements", solution.placements);
        else
            readList(fields, "pieces", solution.pieces);
        if (const std::optional<JsonValue> certificate =
                fields.take("certificate", Type::Object, JsonFields::Optional))
            readCertificate(*certificate, solution.certificate);
        if (const std::optional<JsonValue> rounding =
                fields.take("rounding", Type::Object, JsonFields::Optional))
            solution.rounding = readRounding(*rounding);
        fields.finish();
        // In version 1, the lower bound of "exact" was that of its search.
        if (version == 1 && solution.method == Method::Exact &&
            solution.lowerBound > solution.certificate.bound) {
            solution.searchBound = solution.bestBound();
            solution.lowerBound = solution.certificate.bound;
        }

        refuseFaults(faults_);
        if (kindOf(solution.variant) != instance_.kind)
            throw Error(Failure::WrongSolution,
                        Text::tr("a %1 solution does not fit an instance of kind \"%2\"",
                                 nameOf(solution.variant), nameOf(instance_.kind)));
        reading.misfits = std::move(misfits_);
        return reading;
    }

private:
    SolutionReading readSummary(JsonFields& fields) const {
        const std::optional<Variant> variant = fields.get<Variant>("variant", JsonFields::Optional);
        const std::optional<double> energy = fields.get<double>("energy", JsonFields::Optional);
        Solution solution{.variant = variant.value_or(defaultVariant(instance_)),
                          .energy = energy.value_or(0)};
        // Other programs have methods, and reasons to stop, of their own.
        const auto word = [&](const char* key) {
            return lowerCase(fields.get<std::string>(key, JsonFields::Optional).value_or(""));
        };
        solution.method = fromName<Method>(word("method")).value_or(solution.method);
        solution.insteadOf = fromName<Method>(word("instead_of"));
        solution.stop = fromName<Stop>(word("stop")).value_or(solution.stop);
        fields.read("epsilon", solution.epsilon, JsonFields::Optional);
        fields.read("seed", solution.seed, JsonFields::Optional);
        fields.read("lower_bound", solution.lowerBound, JsonFields::Optional);
        fields.read("search_bound", solution.searchBound, JsonFields::Optional);
        fields.read("seconds", solution.seconds, JsonFields::Optional);
        fields.read("relaxation", solution.relaxation, JsonFields::Optional);
        return {.solution = std::move(solution),
                .hasVariant = variant.has_value(),
                .hasEnergy = energy.has_value()};
    }

    void readCertificate(JsonValue object, Certificate& certificate) {
        JsonFields fields(object, faults_);
        fields.read("type", certificate.type);
        fields.read("bound", certificate.bound);
        list_ = "certificate";
        entry_ = 0;
        certificate.subdivide = readWhole(fields, "subdivide", 1);
        if (certificate.type == CertificateType::TimePrices)
            readList(fields, "prices", certificate.timePrices);
        else if (certificate.type == CertificateType::WorkPrices)
            readList(fields, "prices", certificate.workPrices);
        else
            readList(fields, "prices", certificate.edgePrices);
        fields.finish();
    }

    Rounding readRounding(JsonValue object) {
        JsonFields fields(object, faults_);
        Rounding rounding{.guarantee =
                              fields.get<double>("guarantee", JsonFields::Optional).value_or(infinity)};
        list_ = "rounding";
        entry_ = 0;
        rounding.overloaded = readWhole(fields, "overloaded", 0);
        if (const std::optional<JsonValue> energies = fields.take("energies", Type::List)) {
            for (const JsonValue entry : *energies) {
                const std::optional<double> energy = toReal(entry.source());
                if (!energy)
                    fields.addFault("energies", Text::tr("\"energies\" must hold numbers only"));
                rounding.energies.push_back(energy.value_or(0));
            }
        }
        fields.finish();
        return rounding;
    }

    template <class Item>
    void readList(JsonFields& parent, std::string_view key, std::vector<Item>& items) {
        const std::optional<JsonValue> list = parent.take(key, Type::List);
        if (!list)
            return;
        list_ = key;
        entry_ = 0;
        for (const JsonValue entry : *list) {
            if (faults_.size() == mostImportFaults)
                break;
            ++entry_;
            const std::size_t earlierFaults = faults_.size();
            JsonFields fields(entry, faults_);
            read(fields, items.emplace_back());
            fields.finish();
            for (Fault& fault : std::span(faults_).subspan(earlierFaults))
                fault.where = where();
        }
    }

    void read(JsonFields& fields, Piece& piece) {
        piece.job = indexOf(jobs_, fields.get<std::string>("job").value_or(""), "jobs");
        piece.operation = readWhole(fields, "operation", -1);
        piece.processor =
            indexOf(processors_, fields.get<std::string>("processor").value_or(""), "processors");
        fields.read("start", piece.start);
        fields.read("end", piece.end);
        fields.read("speed", piece.speed);
    }

    void read(JsonFields& fields, Placement& placement) {
        placement.job = indexOf(jobs_, fields.get<std::string>("job").value_or(""), "jobs");
        placement.processor =
            indexOf(processors_, fields.get<std::string>("processor").value_or(""), "processors");
        fields.read("speed", placement.speed);
    }

    void read(JsonFields& fields, Route& route) {
        route.demand = indexOf(demands_, fields.get<std::string>("demand").value_or(""), "demands");
        route.count = readWhole(fields, "count", 1);
        if (const std::optional<JsonValue> edges = fields.take("edges", Type::List)) {
            for (const JsonValue edge : *edges) {
                if (edge.type() == Type::String)
                    route.edges.push_back(indexOf(edges_, edge.text(), "edges"));
                else
                    fields.addFault("edges", Text::tr("\"edges\" must hold ids in quotes only"));
            }
        }
    }

    void read(JsonFields& fields, TimePrice& price) {
        if (const std::optional<JsonValue> job = fields.take("job", Type::String, JsonFields::Optional))
            price.job = indexOf(jobs_, job->text(), "jobs");
        else
            price.processor =
                indexOf(processors_, fields.get<std::string>("processor").value_or(""), "processors");
        fields.read("start", price.start);
        fields.read("end", price.end);
        fields.read("price", price.price);
    }

    void read(JsonFields& fields, WorkPrice& price) {
        price.job = indexOf(jobs_, fields.get<std::string>("job").value_or(""), "jobs");
        price.operation = readWhole(fields, "operation", -1);
        fields.read("price", price.price);
    }

    void read(JsonFields& fields, EdgePrice& price) {
        price.edge = indexOf(edges_, fields.get<std::string>("edge").value_or(""), "edges");
        fields.read("price", price.price);
    }

    /// Half a demand is well-formed JSON, but a wrong solution.
    int readWhole(JsonFields& fields, std::string_view key, int fallback) {
        const double value = fields.get<double>(key, JsonFields::Optional).value_or(fallback);
        if (value == std::floor(value) && std::abs(value) <= std::numeric_limits<int>::max())
            return static_cast<int>(value);
        if (misfits_.size() < mostImportFaults)
            misfits_.push_back({where(), Text::tr("%1 cannot be %2", inQuotes(key), value)});
        return fallback;
    }

    int indexOf(const IdIndex& ids, const std::string& id, std::string_view list) {
        const int index = ids[id];
        if (index < 0 && misfits_.size() < mostImportFaults)
            misfits_.push_back({where(), whyUnknownId(id, list)});
        return index;
    }

    std::string where() const {
        return entry_ > 0 ? Text::tr("entry %1 of %2", entry_, inQuotes(list_)) : inQuotes(list_);
    }

    const Instance& instance_;
    IdIndex processors_;
    IdIndex jobs_;
    IdIndex edges_;
    IdIndex demands_;
    std::vector<Fault> faults_;
    std::vector<Fault> misfits_;
    std::string_view list_;
    int entry_ = 0;
};

} // namespace

SolutionReading readSolutionJson(std::string_view text, const Instance& instance) {
    return SolutionReader(instance).read(JsonValue::parse(text));
}

} // namespace rubato
