#include "ui/teaching/lessons/lesson.h"

#include "engine/base/spelling.h"
#include "engine/formats/json/json_fields.h"
#include "engine/formats/reading.h"
#include "engine/formats/text/decoding.h"
#include "engine/formats/text/disk.h"
#include "engine/model/validation.h"
#include "engine/solve/methods.h"
#include "engine/study/compare.h"
#include "engine/study/sweep.h"
#include "ui/base/paths.h"
#include "ui/charts/statistics/rounding_panes.h"
#include "ui/teaching/lessons/lesson_facts.h"

#include <QDir>

#include <algorithm>
#include <filesystem>

namespace rubato::ui {
namespace {

using JsonType = JsonValue::Type;

/// Beyond this many bytes, laying out a passage would hold up the window.
constexpr std::size_t longestPassage = 100'000;
constexpr std::size_t mostGoals = 50;

constexpr auto lessonViews = std::to_array<std::string_view>(
    {"schedule", "rounding", "steps", "play", "compare", "sweep", "challenge", "power"});

/// Reads on past a fault, so that the author learns of all of them at once.
class LessonReader {
    Q_DECLARE_TR_FUNCTIONS(rubato::ui::LessonReader)

public:
    LessonReader(std::string_view text, QString folder) : text_(text), folder_(std::move(folder)) {}

    Lesson read() {
        const JsonValue root = JsonValue::parse(text_);
        readObject(root, [&](JsonFields& fields) {
            fields.requireFormat(lessonFormat, lessonVersion);
            readInstance(root, fields);
            if (lesson_.instance)
                lesson_.options = withStored({}, lesson_.instance->solve);
            if (const auto options = fields.take("options", JsonType::Object, JsonFields::Optional))
                readOptions(*options);
            checkOptions(root);
            readView(root, fields);
            lesson_.title = wording(root, fields, "title", JsonFields::Required);
            lesson_.text = wording(root, fields, "text", JsonFields::Required);
            lesson_.task = wording(root, fields, "task", JsonFields::Optional);
            lesson_.hint = wording(root, fields, "hint", JsonFields::Optional);
            lesson_.success = wording(root, fields, "success", JsonFields::Optional);
            if (const auto goals = fields.take("goals", JsonType::List, JsonFields::Optional))
                readGoals(*goals);
        });
        if (!faults_.empty())
            throw Error(Failure::BadInput, faults_);
        return lesson_;
    }

private:
    void addFault(JsonValue where, const QString& cause) {
        const auto line = 1 + std::ranges::count(text_.substr(0, where.source().data() - text_.data()), '\n');
        faults_.push_back({tr("line %1").arg(line).toStdString(), printable(cause.toStdString())});
    }

    /// Reports what `step` throws as faults of this value.
    template <class Step>
    void guarded(JsonValue where, const QString& subject, Step step) {
        try {
            step();
        } catch (const Error& error) {
            for (const Fault& fault : error.faults())
                addFault(where, tr("%1: %2").arg(subject, QString::fromStdString(fault.text())));
        }
    }

    /// The value of a key, in any letter case; the object itself if it has none.
    static JsonValue memberOf(JsonValue object, std::string_view key) {
        return object.member(key).value_or(object);
    }

    /// For a key that may hold values of several types.
    static std::optional<JsonValue> takeAny(JsonValue object, JsonFields& fields, std::string_view key,
                                            JsonFields::Need need) {
        return fields.take(key, memberOf(object, key).type(), need);
    }

    template <class Read>
    void readObject(JsonValue object, Read readFields) {
        JsonFindings findings;
        JsonFields fields(object, {}, findings);
        readFields(fields);
        fields.finish();
        for (const Fault& fault : findings.faults)
            addFault(memberOf(object, fault.place.key), QString::fromStdString(fault.cause));
        for (const auto& [key, odd] : findings.oddKeys) {
            const QString name = QString::fromStdString(key);
            if (!odd.understood)
                addFault(memberOf(object, key), odd.meant.empty()
                                                    ? tr("unknown key \"%1\"").arg(name)
                                                    : tr("unknown key \"%1\"; is \"%2\" meant?")
                                                          .arg(name, QString::fromStdString(odd.meant)));
        }
    }

    /// The position of the key's text among the names; empty if the key is absent or wrong.
    std::optional<int> oneOf(JsonFields& fields, std::string_view key,
                             std::span<const std::string_view> names) {
        const auto value = fields.take(key, JsonType::String, JsonFields::Optional);
        if (!value)
            return std::nullopt;
        if (const auto found = std::ranges::find(names, value->text()); found != names.end())
            return static_cast<int>(found - names.begin());
        QStringList known;
        for (const std::string_view name : names)
            known.append(QString::fromUtf8(name));
        addFault(*value,
                 tr("\"%1\" is none of: %2").arg(QString::fromStdString(value->text()), known.join(", ")));
        return std::nullopt;
    }

    void readInstance(JsonValue root, JsonFields& fields) {
        const auto value = takeAny(root, fields, "instance", JsonFields::Required);
        if (!value)
            return;
        guarded(*value, tr("in the instance"), [&] {
            Reading reading;
            if (value->type() == JsonType::String)
                reading.instance = loadBeside(value->text());
            else
                reading = rubato::readInstance(value->source());
            if (reading.faults.empty())
                reading.faults = findImpossible(reading.instance);
            if (!reading.faults.empty())
                throw Error(Failure::BadInput, reading.faults);
            lesson_.instance = std::make_shared<const Instance>(std::move(reading.instance));
        });
    }

    /// A pipe or a terminal would keep the window waiting for ever.
    Instance loadBeside(const std::string& name) const {
        const std::filesystem::path path = std::filesystem::path(bytesOfPath(folder_)) / name;
        if (std::error_code ignored; std::filesystem::is_other(path, ignored))
            throw Error(Failure::BadInput, tr("it must be an ordinary file").toStdString());
        return loadInstance(path.string());
    }

    void readOptions(JsonValue object) {
        SolveOptions& options = lesson_.options;
        readObject(object, [&](JsonFields& fields) {
            const auto count = [&](std::string_view key, int usual) {
                const std::int64_t value = fields.whole(key, JsonFields::Optional).value_or(usual);
                return static_cast<int>(std::clamp<std::int64_t>(value, -1, std::numeric_limits<int>::max()));
            };
            if (const auto variant = oneOf(fields, "variant", namesOf(Variant{})))
                options.variant = static_cast<Variant>(*variant);
            if (const auto method = oneOf(fields, "method", namesOf(Method{})))
                options.method = static_cast<Method>(*method);
            options.epsilon = fields.number("epsilon", JsonFields::Optional).value_or(options.epsilon);
            options.samples = count("samples", options.samples);
            options.slotsPerJob = count("slots", options.slotsPerJob);
            const std::int64_t seed = fields.whole("seed", JsonFields::Optional).value_or(options.seed);
            if (seed < 0)
                addFault(memberOf(object, "seed"), tr("the seed must not be negative"));
            options.seed = seed;
        });
    }

    void checkOptions(JsonValue root) {
        SolveOptions& options = lesson_.options;
        const JsonValue where = memberOf(root, "options");
        for (const Fault& fault : validate(options))
            addFault(where, QString::fromStdString(fault.text()));
        if (!lesson_.instance)
            return;
        options.variant = options.variant.value_or(defaultVariant(lesson_.instance->kind));
        if (const std::string reason = whyNot(*lesson_.instance, *options.variant, options.method);
            !reason.empty())
            addFault(where, QString::fromStdString(reason));
    }

    void readView(JsonValue root, JsonFields& fields) {
        lesson_.view = QString::fromUtf8(lessonViews[oneOf(fields, "view", lessonViews).value_or(0)]);
        if (lesson_.view == "compare")
            oneOf(fields, "topic", namesOf(Compared{}));
        else if (lesson_.view == "sweep")
            oneOf(fields, "topic", plottedSweepNames);
        else if (lesson_.view == "rounding")
            oneOf(fields, "topic", roundingPaneNames);
        else if (fields.take("topic", JsonType::String, JsonFields::Optional))
            addFault(memberOf(root, "topic"), tr("only the views rounding, compare and sweep have a topic"));
        lesson_.topic = QString::fromStdString(fields.text("topic", JsonFields::Optional));
    }

    void readGoals(JsonValue list) {
        if (list.size() > mostGoals) {
            addFault(list, tr("a lesson may have up to %1 goals").arg(mostGoals));
            return;
        }
        for (JsonCursor item(list); item.next();) {
            readObject(item.value(), [&](JsonFields& fields) {
                Goal& goal = lesson_.goals.emplace_back();
                if (const auto check = fields.take("check", JsonType::String)) {
                    goal.check = QString::fromStdString(check->text());
                    checkFormula(*check, goal.check);
                }
                goal.text = wording(item.value(), fields, "text", JsonFields::Required);
            });
        }
    }

    void checkFormula(JsonValue where, const QString& formula) {
        guarded(where, tr("in the formula \"%1\"").arg(formula.left(80)),
                [&] { Facts::check(formula, lesson_.instance.get()); });
    }

    Wording wording(JsonValue object, JsonFields& fields, std::string_view key, JsonFields::Need need) {
        Wording wording;
        const auto value = takeAny(object, fields, key, need);
        if (value && value->type() == JsonType::Object) {
            for (JsonCursor version(*value); version.next();)
                wording.versions.emplace_back(QString::fromStdString(version.key().text()).toLower(),
                                              passage(version.value()));
        } else if (value) {
            wording.versions.emplace_back(QString(), passage(*value));
        }
        if (value && wording.versions.empty())
            addFault(*value, tr("there is no text in any language"));
        return wording;
    }

    QString passage(JsonValue value) {
        if (value.source().size() > longestPassage) {
            addFault(value, tr("a text may have up to %1 bytes").arg(longestPassage));
            return {};
        }
        if (value.type() != JsonType::List)
            return paragraph(value);
        QStringList paragraphs;
        for (JsonCursor item(value); item.next();)
            paragraphs.append(paragraph(item.value()));
        return paragraphs.join('\n');
    }

    QString paragraph(JsonValue value) {
        if (value.type() != JsonType::String) {
            addFault(value, tr("expected text in quotes"));
            return {};
        }
        QString text = QString::fromStdString(value.text());
        guarded(value, tr("in the text"), [&] {
            for (const QString& formula : formulasIn(text))
                checkFormula(value, formula);
        });
        return text;
    }

    std::string_view text_;
    QString folder_;
    Lesson lesson_;
    std::vector<Fault> faults_;
};

} // namespace

Lesson readLesson(std::string_view bytes, const QString& folder) {
    std::vector<std::string> notes;
    return LessonReader(decodeText(bytes, notes), folder).read();
}

Lesson loadLesson(const QString& path) {
    if (QFile builtIn(path); path.startsWith(u":/") && builtIn.open(QIODevice::ReadOnly))
        return readLesson(builtIn.readAll().toStdString());
    return readLesson(readFile(bytesOfPath(path)), QFileInfo(path).path());
}

QStringList builtInLessons() {
    QStringList paths;
    for (const QFileInfo& file :
         QDir(":/lessons").entryInfoList({"*.rubato-lesson"}, QDir::Files, QDir::Name))
        paths.append(file.filePath());
    std::ranges::sort(paths, {},
                      [](const QString& path) { return path.section(u'/', -1).section(u'-', 0, 0).toInt(); });
    return paths;
}

} // namespace rubato::ui
