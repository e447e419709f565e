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
    {"schedule", "rounding", "steps", "play", "compare", "sweep", "challenge", "power", "plan"});

/// Reads on past a fault, so that the author learns of all of them at once.
class LessonReader {
    Q_DECLARE_TR_FUNCTIONS(rubato::ui::LessonReader)

public:
    LessonReader(std::string_view text, QString folder) : json_(text), folder_(std::move(folder)) {}

    Lesson read() {
        const JsonValue root = json_.root;
        readObject(root, [&](JsonFields& fields) {
            fields.requireFormat(lessonFormat, lessonVersion);
            readInstance(fields);
            if (lesson_.instance)
                lesson_.options = withStored({}, lesson_.instance->solve);
            if (const auto options = fields.take("options", JsonType::Object, JsonFields::Optional))
                readObject(*options, [this](JsonFields& own) {
                    forEachField([&](const FieldInfo& info,
                                     auto& option) { own.read(info.key, option, JsonFields::Optional); },
                                 lesson_.options);
                });
            checkOptions(root);
            readView(root, fields);
            lesson_.title = wording(fields, "title", JsonFields::Required);
            lesson_.text = wording(fields, "text", JsonFields::Required);
            lesson_.task = wording(fields, "task", JsonFields::Optional);
            lesson_.hint = wording(fields, "hint", JsonFields::Optional);
            lesson_.success = wording(fields, "success", JsonFields::Optional);
            if (const auto goals = fields.take("goals", JsonType::List, JsonFields::Optional))
                readGoals(*goals);
        });
        if (!faults_.empty())
            throw Error(Failure::BadInput, faults_);
        return lesson_;
    }

private:
    void addFault(JsonValue where, const QString& cause) {
        faults_.push_back(faultOnLine(json_.lineOf(where), printable(cause.toStdString())));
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

    template <class Read>
    void readObject(JsonValue object, Read readFields) {
        std::vector<Fault> faults;
        JsonFields fields(object, faults);
        readFields(fields);
        for (const UnknownKey& key : fields.finish()) {
            const std::string_view meant = fields.meantBy(key.name);
            fields.addFault(key.name, meant.empty() ? Text::tr("unknown key %1", inQuotes(key.name))
                                                    : Text::tr("unknown key %1; is %2 meant?",
                                                               inQuotes(key.name), inQuotes(meant)));
        }
        for (const Fault& fault : faults)
            addFault(memberOf(object, fault.place.key), QString::fromStdString(fault.cause));
    }

    void readInstance(JsonFields& fields) {
        const auto value = fields.take("instance", {}, JsonFields::Required);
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

    void checkOptions(JsonValue root) {
        SolveOptions& options = lesson_.options;
        const JsonValue where = memberOf(root, "options");
        for (const Fault& fault : validate(options))
            addFault(where, QString::fromStdString(fault.text()));
        if (!lesson_.instance)
            return;
        options.variant = options.variant.value_or(defaultVariant(*lesson_.instance));
        if (const std::string reason = whyNot(*lesson_.instance, *options.variant, options.method);
            !reason.empty())
            addFault(where, QString::fromStdString(reason));
    }

    void readView(JsonValue root, JsonFields& fields) {
        lesson_.view = QString::fromUtf8(
            lessonViews[fields.choice("view", lessonViews, JsonFields::Optional).value_or(0)]);
        if (lesson_.view == "compare")
            fields.choice("topic", namesOf(Compared{}), JsonFields::Optional);
        else if (lesson_.view == "sweep")
            fields.choice("topic", plottedSweepNames, JsonFields::Optional);
        else if (lesson_.view == "rounding")
            fields.choice("topic", roundingPaneNames, JsonFields::Optional);
        else if (fields.take("topic", JsonType::String, JsonFields::Optional))
            addFault(memberOf(root, "topic"), tr("only the views rounding, compare and sweep have a topic"));
        lesson_.topic =
            QString::fromStdString(fields.get<std::string>("topic", JsonFields::Optional).value_or(""));
    }

    void readGoals(JsonValue list) {
        if (list.size() > mostGoals) {
            addFault(list, tr("a lesson may have up to %1 goals").arg(mostGoals));
            return;
        }
        for (const JsonValue item : list) {
            readObject(item, [&](JsonFields& fields) {
                Goal& goal = lesson_.goals.emplace_back();
                if (const auto check = fields.take("check", JsonType::String)) {
                    goal.check = QString::fromStdString(check->text());
                    checkFormula(*check, goal.check);
                }
                goal.text = wording(fields, "text", JsonFields::Required);
            });
        }
    }

    void checkFormula(JsonValue where, const QString& formula) {
        guarded(where, tr("in the formula \"%1\"").arg(formula.left(80)),
                [&] { Facts::check(formula, lesson_.instance.get()); });
    }

    Wording wording(JsonFields& fields, std::string_view key, JsonFields::Need need) {
        Wording wording;
        const auto value = fields.take(key, {}, need);
        if (value && value->type() == JsonType::Object) {
            for (const JsonValue version : *value)
                wording.versions.emplace_back(QString::fromStdString(version.key()).toLower(),
                                              passage(version));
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
        for (const JsonValue item : value)
            paragraphs.append(paragraph(item));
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

    JsonFile json_;
    QString folder_;
    Lesson lesson_;
    std::vector<Fault> faults_;
};

} // namespace

Lesson readLesson(std::string_view bytes, const QString& folder) {
    return LessonReader(decodeText(bytes), folder).read();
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
