// Runs the real program, with no display, in a scratch folder that holds the samples.
#pragma once

#include <QProcess>
#include <QTemporaryDir>

namespace rubato::test {

struct Outcome {
    int code = 0; ///< Negative for the signal that ended the process.
    QString out;
    QString err;
};

class Shell {
public:
    static constexpr int patienceMs = 5 * 60 * 1000;

    Shell();

    /// A shell line, with the program on the path and $tests set.
    void start(QProcess& shell, const QString& line) const;
    static Outcome finish(QProcess& shell);
    Outcome run(const QString& line) const;

private:
    QTemporaryDir folder_;
};

} // namespace rubato::test
