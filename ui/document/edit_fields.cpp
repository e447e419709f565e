#include "ui/document/edit_fields.h"

#include "engine/model/validation.h"
#include "ui/document/edits/edit_items.h"
#include "ui/document/edits/edit_levels.h"
#include "ui/document/edits/edit_lists.h"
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
FieldValue load(const Member& member) {
    if constexpr (std::is_same_v<Member, std::optional<double>>)
        return member ? FieldValue(*member) : FieldValue();
    else if constexpr (std::is_same_v<Member, std::int64_t>)
        return static_cast<double>(member);
    else
        return member;
}

template <class Member>
void store(Member& member, const FieldValue& value) {
    if constexpr (std::is_same_v<Member, std::optional<double>>)
        member = std::holds_alternative<double>(value) ? Member(std::get<double>(value)) : std::nullopt;
    else if constexpr (std::is_same_v<Member, std::int64_t>)
        member = static_cast<Member>(std::get<double>(value));
    else
        member = std::get<Member>(value);
}

template <class Entry, class Member>
Field::Reader readerOf(Member Entry::* member) {
    return [member](const Instance& instance, SheetRow row) {
        return load(entryAt<Entry>(instance, row).*member);
    };
}

template <class Entry, class Member>
Field storedIn(Member Entry::* member, Field field) {
    field.read = readerOf(member);
    field.write = [member](Instance& instance, SheetRow row, const FieldValue& value) {
        store(entryAt<Entry>(instance, row).*member, value);
    };
    field.mayBeBlank = std::is_same_v<Member, std::optional<double>>;
    return field;
}

/// The same member of an override, reached by its processor whether or not the override exists.
template <class Member>
Field onProcessor(Member Override::* member, Field field) {
    field.read = [member](const Instance& instance, SheetRow row) {
        const Override* own = findOverride(instance.jobs[row.index], instance.processors[row.inner].id);
        return load(own ? own->*member : Member{});
    };
    field.write = [member](Instance& instance, SheetRow row, const FieldValue& value) {
        changeOverride(instance.jobs[row.index], instance.processors[row.inner].id,
                       [&](Override& own) { store(own.*member, value); });
    };
    field.mayBeBlank = std::is_same_v<Member, std::optional<double>>;
    return field;
}

Field inheriting(double Job::* member, Field field) {
    field.inherited = readerOf(member);
    return field;
}

Field pointingInto(Part part, Field field) {
    field.input = Input::Reference;
    field.part = part;
    return field;
}

Field ofFormula(Field field) {
    field.condition = [](const Instance& instance, SheetRow row) {
        return instance.processors[row.index].levels.empty();
    };
    return field;
}

/// A job has no window or work on a processor where it is forbidden.
Field unlessForbidden(Field field) {
    field.condition = [](const Instance& instance, SheetRow row) {
        return !instance.jobs[row.index].on[row.inner].forbidden;
    };
    return field;
}

Field negated(Field field) {
    field.read = [read = field.read](const Instance& instance, SheetRow row) -> FieldValue {
        return !std::get<bool>(read(instance, row));
    };
    field.write = [write = field.write](Instance& instance, SheetRow row, const FieldValue& value) {
        write(instance, row, !std::get<bool>(value));
    };
    return field;
}

class Fields {
    Q_DECLARE_TR_FUNCTIONS(rubato::ui::Fields)

public:
    static std::vector<Field> ofWhole(Kind kind) {
        std::vector fields{storedIn(&Instance::name,
                                    {"name", tr("Title"), tr("What this instance is called"), Input::Text})};
        if (kind == Kind::Network)
            fields.insert(
                fields.end(),
                {storedIn(&Instance::bandwidth,
                          {"bandwidth", tr("Bandwidth"),
                           tr("The load that one demand puts on each edge of its path"), Input::Number}),
                 storedIn(&Instance::directed,
                          {"directed", tr("Directed"), tr("Whether edges carry traffic one way only"),
                           Input::Flag})});
        fields.insert(
            fields.end(),
            {storedIn(&Units::time, {"time", tr("Unit of time"),
                                     tr("Such as ms. It names the numbers, and changes none"), Input::Text}),
             storedIn(&Units::power,
                      {"power", tr("Unit of power"),
                       tr("Such as mW. With both units, energy is shown in joules"), Input::Text}),
             storedOptions()});
        return fields;
    }

    static std::vector<Field> ofProcessors() {
        return {id(Part::Processor),
                ofFormula(storedIn(&Processor::alpha, alpha(tr("Power grows as speed to this exponent")))),
                ofFormula(storedIn(&Processor::coefficient, coefficient())),
                ofFormula(storedIn(&Processor::staticPower,
                                   {"static", tr("Static power"),
                                    tr("Added to the power while the processor runs"), Input::Number})),
                ofFormula(storedIn(&Processor::maxSpeed,
                                   {"max_speed", tr("Top speed"),
                                    tr("It cannot run faster; blank for no limit"), Input::Number})),
                hasLevels()};
    }

    static std::vector<Field> ofLevels() {
        return {{"processor", tr("Processor"), tr("The processor that has this level"), Input::Fixed,
                 readerOf(&Processor::id)},
                storedIn(&Level::speed,
                         {"speed", tr("Speed"), tr("The work done in a unit of time"), Input::Number}),
                storedIn(&Level::power,
                         {"power", tr("Power"), tr("What the processor draws at this speed"), Input::Number}),
                storedIn(&Level::label,
                         {"label", tr("Label"), tr("Its name in charts, such as 816 MHz"), Input::Text})};
    }

    static std::vector<Field> ofJobs(Kind kind) {
        std::vector fields{id(Part::Job), storedIn(&Job::release, release()),
                           storedIn(&Job::deadline, deadline())};
        if (kind == Kind::Jobs)
            fields.push_back(storedIn(&Job::work, work()));
        fields.push_back(
            storedIn(&Job::group, {"group", tr("Group"),
                                   tr("Jobs of a group share a colour and a legend entry"), Input::Text}));
        fields.push_back(storedIn(&Job::color, color()));
        return fields;
    }

    static std::vector<Field> ofOverrides() {
        return {job(),
                storedIn(&Override::processor, processor(tr("The processor on which the job differs"))),
                negated(storedIn(&Override::forbidden, allowed())),
                unlessForbidden(inheriting(&Job::release, storedIn(&Override::release, release()))),
                unlessForbidden(inheriting(&Job::deadline, storedIn(&Override::deadline, deadline()))),
                unlessForbidden(inheriting(&Job::work, storedIn(&Override::work, work())))};
    }

    static std::vector<Field> ofJobOnProcessor() {
        return {negated(onProcessor(&Override::forbidden, allowed())),
                inheriting(&Job::release, onProcessor(&Override::release, release())),
                inheriting(&Job::deadline, onProcessor(&Override::deadline, deadline())),
                inheriting(&Job::work, onProcessor(&Override::work, work()))};
    }

    static std::vector<Field> ofOperations() {
        return {job(),
                position(),
                storedIn(&Operation::processor, processor(tr("The processor that runs this operation"))),
                storedIn(&Operation::work, work()),
                inheriting(&Job::release, storedIn(&Operation::release, release())),
                inheriting(&Job::deadline, storedIn(&Operation::deadline, deadline()))};
    }

    static std::vector<Field> ofNodes() {
        return {
            id(Part::Node),
            storedIn(&Node::label, {"label", tr("Label"), tr("Shown in place of the name"), Input::Text}),
            storedIn(&Node::x, {"x", tr("x"), tr("Its place from left to right; blank for automatic layout"),
                                Input::Number}),
            storedIn(&Node::y, {"y", tr("y"), tr("Its place from bottom to top; blank for automatic layout"),
                                Input::Number})};
    }

    static std::vector<Field> ofEdges() {
        return {id(Part::Edge), storedIn(&Edge::from, from()), storedIn(&Edge::to, to()),
                storedIn(&Edge::alpha, alpha(tr("Energy grows as load to this exponent"))),
                storedIn(&Edge::coefficient, coefficient())};
    }

    static std::vector<Field> ofDemands() {
        return {id(Part::Demand), storedIn(&Demand::from, from()), storedIn(&Demand::to, to()),
                storedIn(&Demand::count,
                         {"count", tr("Count"), tr("This many equal demands, each free to take its own path"),
                          Input::Count}),
                storedIn(&Demand::color, color())};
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
    static Field id(Part part) {
        return {"id",
                tr("Name"),
                tr("A name that no other in this list has"),
                Input::Id,
                [part](const Instance& instance, SheetRow row) { return idOf(instance, part, row.index); },
                [part](Instance& instance, SheetRow row, const FieldValue& value) {
                    rename(instance, part, row.index, std::get<std::string>(value));
                },
                part};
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

    static Field color() {
        return {"color", tr("Colour"), tr("Such as #1f77b4; blank for an automatic one"), Input::Color};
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

    static Field job() {
        return {"job", tr("Job"), tr("The job that this belongs to"), Input::Fixed, readerOf(&Job::id)};
    }
    static Field release() {
        return {"release", tr("Release"), tr("The earliest time at which it may run"), Input::Number};
    }
    static Field deadline() {
        return {"deadline", tr("Deadline"), tr("The time by which it must be done"), Input::Number};
    }
    static Field work() {
        return {"work", tr("Work"), tr("How much there is to do: speed times duration"), Input::Number};
    }
    static Field allowed() {
        return {"allowed", tr("Allowed"), tr("Whether the job may run on this processor"), Input::Flag};
    }
    static Field alpha(const QString& hint) { return {"alpha", tr("Exponent"), hint, Input::Exponent}; }
    static Field coefficient() {
        return {"coefficient", tr("Coefficient"), tr("Multiplies its energy"), Input::Number};
    }
    static Field processor(const QString& hint) {
        return pointingInto(Part::Processor, {"processor", tr("Processor"), hint});
    }
    static Field from() {
        return pointingInto(Part::Node, {"from", tr("From"), tr("The node where it starts")});
    }
    static Field to() { return pointingInto(Part::Node, {"to", tr("To"), tr("The node where it ends")}); }
};

} // namespace

std::vector<Field> fieldsOf(Sheet sheet, Kind kind) {
    switch (sheet) {
    case Sheet::Processors:
        return Fields::ofProcessors();
    case Sheet::Levels:
        return Fields::ofLevels();
    case Sheet::Jobs:
        return Fields::ofJobs(kind);
    case Sheet::Overrides:
        return Fields::ofOverrides();
    case Sheet::OnProcessor:
        return Fields::ofJobOnProcessor();
    case Sheet::Operations:
        return Fields::ofOperations();
    case Sheet::Nodes:
        return Fields::ofNodes();
    case Sheet::Edges:
        return Fields::ofEdges();
    case Sheet::Demands:
        return Fields::ofDemands();
    case Sheet::Whole:
        break;
    }
    return Fields::ofWhole(kind);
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
