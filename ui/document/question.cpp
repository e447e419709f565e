#include "ui/document/question.h"

#include "engine/model/fields.h"
#include "engine/model/id_index.h"
#include "ui/document/document_file.h"

#include <QtEndian>

namespace rubato::ui {
namespace {

/// The fields that say which problem it is. Each list goes in with its length, so that no two problems give
/// the same numbers, and an id goes in as the position of its item.
struct ProblemNumbers {
    template <class Member>
    void add(const FieldInfo& info, const Member& member) {
        if (info.is(FieldInfo::Harmless) || OneOf<Member, StoredOptions>)
            return;
        if constexpr (OneOf<Member, Override>)
            numbers.insert(numbers.end(), {1.0 * processors[member.processor], 1.0 * member.forbidden});
        if constexpr (OneOf<Member, std::string>) {
            numbers.push_back((info.part == Part::Node ? nodes : processors)[member]);
        } else if constexpr (ListOfDescribed<Member>) {
            numbers.push_back(sizeOf(member));
            for (const auto& entry : member)
                add({}, entry);
        } else if constexpr (Described<Member>) {
            static const Member usual{};
            const auto addField = [&](const FieldInfo& inner, const auto& value, const auto& usualValue) {
                if (!inner.is(FieldInfo::SinceVersion3))
                    add(inner, value);
                else if (value != usualValue && !inner.is(FieldInfo::Harmless))
                    addNamed(inner, value);
            };
            forEachField(addField, member, usual);
        } else if constexpr (std::is_arithmetic_v<ValueIn<Member>>) {
            numbers.push_back(std::optional<double>(member).value_or(infinity));
        }
    }

    /// Stored digests know nothing of a later field, so it goes in only where it is used, under its key.
    template <class Member>
    void addNamed(const FieldInfo& info, const Member& member) {
        numbers.push_back(-infinity);
        numbers.insert(numbers.end(), info.key.begin(), info.key.end());
        if constexpr (OneOf<Member, std::string>)
            numbers.insert(numbers.end(), member.begin(), member.end());
        else
            add(info, member);
        numbers.push_back(-infinity);
    }

    IdIndex processors;
    IdIndex nodes;
    std::vector<double> numbers;
};

} // namespace

QByteArray digestOfNumbers(std::vector<double> numbers) {
    for (double& number : numbers)
        number = qToLittleEndian(number == 0 ? 0.0 : number); // Zero has two signs.
    return digestOf({reinterpret_cast<const char*>(numbers.data()), numbers.size() * sizeof(double)});
}

QByteArray digestOfProblem(const Instance& instance) {
    ProblemNumbers problem{
        IdIndex(instance.processors), IdIndex(instance.nodes), {static_cast<double>(instance.kind)}};
    problem.add({}, instance);
    return digestOfNumbers(std::move(problem.numbers));
}

Question::Question(QByteArray problemDigest, const SolveOptions& asked)
    : problem(std::move(problemDigest)), options(asked) {
    options.timeLimit = SolveOptions{}.timeLimit;
    options.threads = SolveOptions{}.threads;
}

// With other slots, the paper's method solves another program.
bool Question::isAlike(const Question& other) const {
    return problem == other.problem && options.variant == other.options.variant &&
           options.method == other.options.method &&
           (options.method != Method::Paper || options.slotsPerJob == other.options.slotsPerJob);
}

} // namespace rubato::ui
