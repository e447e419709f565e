// The results that are saved with a document. The first is an ordinary solution file beside the instance's,
// so that whatever happens to it, the instance still opens.
#pragma once

#include "ui/document/known_results.h"

#include <QCoreApplication>

namespace rubato::ui {

class ResultFile {
    Q_DECLARE_TR_FUNCTIONS(rubato::ui::ResultFile)

public:
    explicit ResultFile(const QString& instancePath);

    QString path() const;
    /// Checked. Nothing if there is no file, or it is of another problem. Throws Error if it is damaged.
    std::vector<Result> read(const Instance& instance) const;
    /// Without results, it removes a file of another problem. Returns those that the limit on its size has
    /// room for. Throws Error.
    std::vector<Result> write(const Instance& instance, std::vector<Result> results) const;

private:
    /// Empty if there is no such file.
    std::string text() const;
    static std::vector<Result> readText(std::string_view text, const Instance& instance, bool withOthers);
    bool isOutdated(const Instance& instance) const;

    QString instancePath_;
};

} // namespace rubato::ui
