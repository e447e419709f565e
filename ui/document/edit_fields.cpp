#include "ui/document/edit_fields.h"

#include "engine/model/fields.h"
#include "engine/model/tasks.h"
#include "engine/model/validation.h"
#include "ui/base/laws.h"
#include "ui/document/edits/edit_items.h"
#include "ui/document/edits/edit_levels.h"
#include "ui/document/edits/edit_lists.h"
#include "ui/document/edits/edit_pins.h"
#include "ui/document/edits/edit_timing.h"

#include <QCoreApplication>

#include <algorithm>

namespace rubato::ui {
namespace {

using Input = Field::Input;

template <class Entry, class AnyInstance>
auto& entryAt(AnyInstance& instance, SheetRow row) {
    if constexpr (std::is_same_v<Entry, Processor>)
        return instance.processors[row.index];
    else if constexpr (std::is_same_v<Entry, Level>)
        return instance.processors[row.index].levels[row.inner];
    else if constexpr (std::is_same_v<Entry, Units>)
        return instance.units;
    else if constexpr (std::is_same_v<Entry, Job>)
        return instance.jobs[row.index];
    else if constexpr (std::is_same_v<Entry, Override>)
        return instance.jobs[row.index].on[row.inner];
    else if constexpr (std::is_same_v<Entry, Operation>)
        return instance.jobs[row.index].operations[row.inner];
    else if constexpr (std::is_same_v<Entry, Node>)
        return instance.nodes[row.index];
    else if constexpr (std::is_same_v<Entry, Edge>)
        return instance.edges[row.index];
    else if constexpr (std::is_same_v<Entry, Demand>)
        return instance.demands[row.index];
    else
        return instance;
}

template <class Member>
constexpr bool isSimple = !Described<Member> && !ListOfDescribed<Member>;

/// Calls `use(member)` if the entry has this field as it now is.
template <class Entry>
bool withField(Entry&& entry, std::string_view key, const auto& use) {
    bool isFound = false;
    const auto visit = [&]<class Member>(const FieldInfo& info, Member& member) {
        if constexpr (isSimple<Member>) {
            if (info.key == key) {
                use(member);
                isFound = true;
            }
        }
    };
    forEachField(visit, entry);
    return isFound;
}

FieldValue load(const auto& entry, std::string_view key) {
    FieldValue value;
    withField(entry, key, [&]<class Member>(const Member& member) {
        if constexpr (OneOf<Member, bool, std::string>)
            value = member;
        else if (const std::optional<double> number = member)
            value = *number;
    });
    return value;
}

void store(auto& entry, std::string_view key, const FieldValue& value) {
    withField(entry, key, [&]<class Member>(Member& member) {
        if constexpr (OneOf<Member, bool, std::string>)
            member = std::get<Member>(value);
        else
            member = std::holds_alternative<double>(value) ? static_cast<Member>(std::get<double>(value))
                                                           : Member();
    });
}

template <class Entry>
Field::Reader readerOf(std::string_view key) {
    return [key](const Instance& instance, SheetRow row) { return load(entryAt<Entry>(instance, row), key); };
}

template <class Member>
Input inputFor(const FieldInfo& info) {
    if (!OneOf<Member, std::string>)
        return OneOf<Member, bool>                                    ? Input::Flag
               : OneOf<Member, int, std::int64_t, std::optional<int>> ? Input::Count
               : info.key == "alpha"                                  ? Input::Exponent
                                                                      : Input::Number;
    return info.key == "id"           ? Input::Id
           : info.key == "color"      ? Input::Color
           : info.part != Part::Whole ? Input::Reference
                                      : Input::Text;
}

/// The fields before, and then those that engine/model/fields.h describes for this kind of entry.
template <class Entry>
std::vector<Field> described(Kind kind, Part own, std::vector<Field> fields = {}) {
    const auto add = [&]<class Member>(const FieldInfo& info, const Member& /*usual*/) {
        if (!isSimple<Member> || !info.belongsTo(kind))
            return;
        const std::string_view key = info.key;
        const auto write = [key, own](Instance& instance, SheetRow row, const FieldValue& value) {
            key == "id" ? rename(instance, own, row.index, std::get<std::string>(value))
                        : store(entryAt<Entry>(instance, row), key, value);
        };
        fields.push_back(
            {std::string(key), QString::fromStdString(info.title.text()),
             QString::fromStdString(info.hint.text()), inputFor<Member>(info), readerOf<Entry>(key), write,
             key == "id" ? own : info.part, isOptional<Member>,
             isOptional<Member> && OneOf<Entry, Override, Operation> ? readerOf<Job>(key) : nullptr});
        if (info.is(FieldInfo::SinceVersion3))
            fields.back().unused = load(Entry(), key);
        if (OneOf<Entry, Processor, Override> && key != "id")
            fields.back().condition = [key](const Instance& instance, SheetRow row) {
                return withField(entryAt<Entry>(instance, row), key, [](const auto&) {});
            };
    };
    forEachField(add, Entry());
    return fields;
}

class Fields {
    Q_DECLARE_TR_FUNCTIONS(rubato::ui::Fields)

public:
    static std::vector<Field> of(Sheet sheet, Kind kind) {
        const Field job{"job", tr("Job"), tr("The job that this belongs to"), Input::Fixed,
                        readerOf<Job>("id")};
        const auto followedBy = [](std::vector<Field> fields, Field last) {
            fields.push_back(std::move(last));
            return fields;
        };
        switch (sheet) {
        case Sheet::Processors:
            return followedBy(described<Processor>(kind, Part::Processor), hasLevels());
        case Sheet::Levels:
            return described<Level>(kind, Part::Processor,
                                    {{"processor", tr("Processor"), tr("The processor that has this level"),
                                      Input::Fixed, readerOf<Processor>("id")}});
        case Sheet::Jobs:
            return kind == Kind::Jobs ? withTaskFields(described<Job>(kind, Part::Job))
                                      : described<Job>(kind, Part::Job);
        case Sheet::Overrides:
            return described<Override>(kind, Part::Job, {job, overridden(), allowed()});
        case Sheet::OnProcessor:
            return onAnyProcessor(described<Override>(kind, Part::Job, {allowed()}));
        case Sheet::Operations:
            return described<Operation>(kind, Part::Job, {job, position()});
        case Sheet::Nodes:
            return described<Node>(kind, Part::Node);
        case Sheet::Edges:
            return described<Edge>(kind, Part::Edge);
        case Sheet::Demands:
            return described<Demand>(kind, Part::Demand);
        case Sheet::Whole:
            break;
        }
        return followedBy(described<Units>(kind, Part::Whole, described<Instance>(kind, Part::Whole)),
                          storedOptions());
    }

    /// Two items with one id could never be told apart again by what refers to them.
    static QString objectToId(const Instance& instance, Part part, int index, const std::string& id) {
        if (id.empty())
            return tr("A name cannot be empty.");
        for (int other = 0, count = countOf(instance, part); other < count; ++other)
            if (other != index && idOf(instance, part, other) == id)
                return tr("The name “%1” is taken.").arg(QString::fromStdString(id));
        return {};
    }

    static QString stepLabel(const Field& field) {
        return field.input == Input::Id ? tr("Rename") : tr("Change “%1”").arg(field.title);
    }

private:
    static std::vector<Field> withTaskFields(std::vector<Field> fields) {
        const auto period = std::ranges::find(fields, "period", &Field::key);
        period->write = [](Instance& instance, SheetRow row, const FieldValue& value) {
            const auto* given = std::get_if<double>(&value);
            setPeriod(instance.jobs[row.index], given ? std::optional(*given) : std::nullopt);
        };
        fields.insert(period + 1, {taskLoad(), pin()});
        return fields;
    }

    static Field taskLoad() {
        return {.key = "load",
                .title = tr("Load"),
                .hint = tr("The share of its period that it takes at speed 1"),
                .input = Input::Share,
                .read =
                    [](const Instance& instance, SheetRow row) {
                        const Job& job = instance.jobs[row.index];
                        return job.period.value_or(0) > 0 ? FieldValue(job.work / *job.period) : FieldValue();
                    },
                .unused = FieldValue()};
    }

    static Field pin() {
        return {.key = "pin",
                .title = tr("Pinned to"),
                .hint = tr("The core or the cluster on which it must run"),
                .input = Input::Reference,
                .read = [](const Instance& instance,
                           SheetRow row) { return nameOfPin(instance, row.index).toStdString(); },
                .write =
                    [](Instance& instance, SheetRow row, const FieldValue& value) {
                        for (const Pin& each : pinsOf(instance))
                            if (each.name.toStdString() == std::get<std::string>(value))
                                pinJob(instance, row.index, each.cores);
                    },
                .choices =
                    [](const Instance& instance) {
                        return listOf(pinsOf(instance),
                                      [](const Pin& each) { return each.name.toStdString(); });
                    },
                .unused = FieldValue()};
    }

    /// The same fields of an override, reached by its processor whether or not the override exists.
    static std::vector<Field> onAnyProcessor(std::vector<Field> fields) {
        for (Field& field : fields) {
            field.condition = nullptr;
            field.read = [key = field.key](const Instance& instance, SheetRow row) {
                const Override* found =
                    findOverride(instance.jobs[row.index], instance.processors[row.inner].id);
                const Override own = found ? *found : Override();
                return key == "allowed" ? !own.forbidden : load(own, key);
            };
            field.write = [key = field.key](Instance& instance, SheetRow row, const FieldValue& value) {
                changeOverride(instance.jobs[row.index], instance.processors[row.inner].id,
                               [&](Override& own) {
                                   key == "allowed" ? void(own.forbidden = !std::get<bool>(value))
                                                    : store(own, key, value);
                               });
            };
        }
        return fields;
    }

    static Field overridden() {
        return {
            "processor",
            tr("Processor"),
            tr("The processor on which the job differs"),
            Input::Reference,
            [](const Instance& instance, SheetRow row) { return entryAt<Override>(instance, row).processor; },
            [](Instance& instance, SheetRow row, const FieldValue& value) {
                entryAt<Override>(instance, row).processor = std::get<std::string>(value);
            },
            Part::Processor};
    }

    static Field allowed() {
        return {"allowed",
                tr("Allowed"),
                tr("Whether the job may run on this processor"),
                Input::Flag,
                [](const Instance& instance, SheetRow row) {
                    return !entryAt<Override>(instance, row).forbidden;
                },
                [](Instance& instance, SheetRow row, const FieldValue& value) {
                    entryAt<Override>(instance, row).forbidden = !std::get<bool>(value);
                }};
    }

    static Field hasLevels() {
        return {"levels",
                tr("Levels"),
                tr("Whether it has only a few speeds, in place of a formula"),
                Input::Flag,
                [](const Instance& instance, SheetRow row) {
                    return !instance.processors[row.index].levels.empty();
                },
                [](Instance& instance, SheetRow row, const FieldValue& value) {
                    std::get<bool>(value) ? useLevels(instance, row.index)
                                          : useFormula(instance.processors[row.index]);
                }};
    }

    /// They cannot be edited here, but wrong ones must not keep the instance from being solved for ever.
    static Field storedOptions() {
        // The solve bar shows the others.
        const auto areWrong = [](const Instance& instance, SheetRow) {
            return !validateStoredOptions(instance).empty();
        };
        return {.key = "solve",
                .title = tr("Solve options"),
                .hint = tr("The file has solve options that are wrong; untick to drop them"),
                .input = Input::Flag,
                .read = areWrong,
                .write = [](Instance& instance, SheetRow, const FieldValue&) { instance.solve = {}; },
                .condition = areWrong};
    }

    static Field position() {
        return {"position",
                tr("Step"),
                tr("Its place in the job's order of operations"),
                Input::Count,
                [](const Instance&, SheetRow row) { return row.inner + 1.0; },
                [](Instance& instance, SheetRow row, const FieldValue& value) {
                    moveOperation(instance, {Part::Job, row.index, row.inner},
                                  static_cast<int>(std::get<double>(value)) - 1);
                }};
    }
};

} // namespace

bool Field::isOffered(Sheet sheet, const Instance& instance) const {
    if (!unused || (sheet == Sheet::Processors ? hasLevels(instance) : hasTasks(instance)))
        return true;
    return sheet != Sheet::Jobs && std::ranges::any_of(rowsOf(sheet, instance), [&](SheetRow row) {
               return read(instance, row) != *unused;
           });
}

std::vector<Field> fieldsOf(Sheet sheet, Kind kind) {
    return Fields::of(sheet, kind);
}

Field fieldOf(Sheet sheet, Kind kind, std::string_view key) {
    const std::vector<Field> fields = fieldsOf(sheet, kind);
    return fields.at(std::ranges::find(fields, key, &Field::key) - fields.begin());
}

QString editField(Document& document, const Field& field, const std::vector<SheetRow>& rows,
                  const FieldValue& value) {
    if (field.input == Input::Id) {
        const int index = rows.front().index;
        QString reason =
            Fields::objectToId(document.instance(), field.part, index, std::get<std::string>(value));
        if (!reason.isEmpty())
            return reason;
    }
    document.edit(Fields::stepLabel(field), [&](Instance& instance) {
        for (const SheetRow row : rows)
            if (field.appliesTo(instance, row))
                field.write(instance, row, value);
    });
    return {};
}

} // namespace rubato::ui
