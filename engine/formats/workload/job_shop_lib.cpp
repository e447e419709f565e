// The JSON of job_shop_lib: matrices with a row for each job and an entry for each operation. A file holds
// one shop, or a shop under each of its keys.
#include "engine/formats/importers.h"

#include "engine/base/spelling.h"
#include "engine/base/text.h"
#include "engine/formats/json/json.h"
#include "engine/formats/text/importing.h"
#include "engine/formats/workload/shop_import.h"
#include "engine/model/limits.h"

#include <cmath>

namespace rubato {
namespace {

std::optional<JsonValue> durationsIn(JsonValue object) {
    const std::optional<JsonValue> durations = object.member("duration_matrix");
    return durations ? durations : object.member("durations_matrix");
}

std::vector<JsonValue> shopsIn(JsonValue root) {
    if (durationsIn(root) || root.type() != JsonValue::Type::Object)
        return {root};
    std::vector<JsonValue> shops;
    for (auto member = root.begin(); member != root.end() && durationsIn(*member); ++member)
        shops.push_back(*member);
    return shops;
}

class JobShopLibReader {
public:
    JobShopLibReader(std::string_view text, Reading& reading) : json_(text), reading_(reading) {}

    void read() {
        const std::vector<JsonValue> shops = shopsIn(json_.root);
        requireChosenShop(static_cast<int>(shops.size()), reading_);
        const JsonValue object = shops[*reading_.applied.instance - 1];
        if (const auto name = object.member("name"); name && name->type() == JsonValue::Type::String)
            shop_.name = name->text();
        readDurations(durationsIn(object) ? *durationsIn(object) : json_.member(object, "duration_matrix"));
        readMatrix(json_.member(object, "machines_matrix"), [&](int job, int step, JsonValue entry) {
            shop_.jobs[job][step].machine = machineIn(entry);
        });
        reading_.instance = instanceOf(shop_, *reading_.applied.alpha);
        readTimes(object, "release_dates_matrix", &Operation::release);
        if (readTimes(object, "due_dates_matrix", &Operation::deadline))
            reading_.notes.push_back(dueDatesInWords());
        readTimes(object, "deadlines_matrix", &Operation::deadline);
        std::vector<Job>& jobs = reading_.instance.jobs;
        if (std::ranges::count_if(jobs, [](Job& job) { return !coverOperations(job); }) > 0)
            setCommonDeadline(reading_);
        else
            reading_.applied.deadline.reset();
    }

private:
    void readDurations(JsonValue matrix) {
        std::int64_t operations = 0;
        for (const JsonValue row : json_.as(JsonValue::Type::List, matrix)) {
            requireWithinLimit(Counted::Jobs, std::ssize(shop_.jobs) + 1);
            std::vector<ShopStep>& steps = shop_.jobs.emplace_back();
            for (const JsonValue entry : json_.as(JsonValue::Type::List, row)) {
                requireWithinLimit(Counted::Operations, ++operations);
                steps.push_back({.duration = json_.number(entry)});
            }
        }
    }

    /// Calls `take(job, step, entry)` throughout a matrix that must have the shape of the durations.
    template <class Take>
    void readMatrix(JsonValue matrix, Take take) {
        const auto entries = [&](JsonValue list, std::size_t count) {
            if (json_.as(JsonValue::Type::List, list).size() != count)
                failOnLine(
                    json_.lineOf(list),
                    Text::tr("the list has %1 entries, where the durations have %2", list.size(), count));
            return list;
        };
        for (int job = 0; const JsonValue row : entries(matrix, shop_.jobs.size())) {
            for (int step = 0; const JsonValue entry : entries(row, shop_.jobs[job].size()))
                take(job, step++, entry);
            ++job;
        }
    }

    int machineIn(JsonValue entry) {
        if (entry.type() == JsonValue::Type::List) {
            if (entry.size() > 1)
                failOnLine(json_.lineOf(entry), whyNoFlexibleShop());
            entry = entry.size() == 1 ? *entry.begin() : entry;
        }
        const double machine = json_.number(entry);
        if (machine < 0 || machine >= limits::processors || machine != std::floor(machine))
            failOnLine(json_.lineOf(entry), Text::tr("the machine %1 is not one of 0 to %2",
                                                     inQuotes(entry.source()), limits::processors - 1));
        shop_.machines = std::max(shop_.machines, static_cast<int>(machine) + 1);
        return static_cast<int>(machine);
    }

    /// Null means that the operation has no time of its own. False if there is no such matrix.
    bool readTimes(JsonValue object, std::string_view key, std::optional<double> Operation::* time) {
        const JsonValue matrix = object.member(key).value_or(JsonValue());
        if (matrix.type() == JsonValue::Type::Null)
            return false;
        readMatrix(matrix, [&](int job, int step, JsonValue entry) {
            if (entry.type() != JsonValue::Type::Null)
                reading_.instance.jobs[job].operations[step].*time = json_.number(entry);
        });
        return true;
    }

    JsonFile json_;
    Reading& reading_;
    Shop shop_;
};

} // namespace

bool looksLikeJobShopLib(const JsonValue& root) {
    return !shopsIn(root).empty();
}

void readJobShopLib(std::string_view text, Reading& reading) {
    JobShopLibReader(text, reading).read();
}

} // namespace rubato
