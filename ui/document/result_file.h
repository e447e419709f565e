// The result that is saved with a document. It is an ordinary solution file beside the instance's, so that
// whatever happens to it, the instance still opens.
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
    std::optional<Result> read(const Instance& instance) const;
    /// Without a result, it removes one of another problem. Throws Error.
    void write(const Instance& instance, const std::optional<Result>& result) const;

private:
    /// Empty if there is no such file.
    std::string text() const;
    bool isOutdated(const Instance& instance) const;

    QString instancePath_;
};

} // namespace rubato::ui
