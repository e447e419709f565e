// For tests of the readers.
#pragma once

#include "engine/formats/reading.h"
#include "engine/formats/text/disk.h"
#include "engine/model/tasks.h"
#include "tests/support/paths.h"

#include <QTest>

namespace rubato::test {

inline std::string sourceText(const std::string& relative) {
    return readFile(sourcePath(relative));
}

inline QString joined(const std::vector<std::string>& lines) {
    QString text;
    for (const std::string& line : lines)
        text += QString::fromStdString(line) + '\n';
    return text;
}

/// Every reason why the text is no valid instance.
inline QString refusal(std::string_view text, const ImportOptions& options = {}) {
    try {
        return Error(Failure::BadInput, readInstance(text, options).faults).what();
    } catch (const Error& error) {
        return error.what();
    }
}

/// "release deadline work; ...", with the repetitions of each task; or else the refusal.
inline QString windowsOf(std::string_view text, const ImportOptions& options = {}) {
    if (QString why = refusal(text, options); !why.isEmpty())
        return why;
    const Instance instance = readInstance(text, options).instance;
    QStringList jobs;
    for (const Job& task : instance.jobs)
        for (int earlier = 0; earlier < repetitionsUntil(task, instance.horizon.value_or(0)); ++earlier) {
            const Job job = task.period ? repetitionOf(task, earlier) : task;
            jobs << QStringLiteral("%1 %2 %3")
                        .arg(job.release, 0, 'g', 16)
                        .arg(job.deadline, 0, 'g', 16)
                        .arg(job.work, 0, 'g', 16);
        }
    return jobs.join("; ");
}

/// "machine:work machine:work; ...", or else the refusal.
inline QString operationsOf(std::string_view text, const ImportOptions& options = {}) {
    if (QString why = refusal(text, options); !why.isEmpty())
        return why;
    QStringList jobs;
    for (const Job& job : readInstance(text, options).instance.jobs) {
        QStringList steps;
        for (const Operation& operation : job.operations)
            steps << QStringLiteral("%1:%2").arg(operation.processor.c_str()).arg(operation.work);
        jobs << steps.join(u' ');
    }
    return jobs.join("; ");
}

inline QString notesOn(std::string_view text, const ImportOptions& options = {}) {
    return joined(readInstance(text, options).notes);
}

inline std::string replaced(const std::string& text, const char* from, const char* to) {
    return QByteArray::fromStdString(text).replace(from, to).toStdString();
}

} // namespace rubato::test

#define VERIFY_SAYS(text, words) QVERIFY2(QString(text).contains(words), qPrintable(text))
