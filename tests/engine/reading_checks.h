// For tests of the readers.
#pragma once

#include "engine/formats/reading.h"
#include "engine/formats/text/disk.h"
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

inline std::string replaced(const std::string& text, const char* from, const char* to) {
    return QByteArray::fromStdString(text).replace(from, to).toStdString();
}

} // namespace rubato::test

#define VERIFY_SAYS(text, words) QVERIFY2(QString(text).contains(words), qPrintable(text))
