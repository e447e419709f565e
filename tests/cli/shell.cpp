#include "tests/cli/shell.h"

#include "tests/support/paths.h"

namespace rubato::test {

Shell::Shell() {
    const Outcome copying =
        run(R"(cp "$tests"/samples/* "$tests"/frozen/*-[1-3].* "$tests"/cases/unrelated-50x4-1.rubato .)");
    if (copying.code != 0)
        qFatal("%s", qPrintable(copying.err));
}

void Shell::start(QProcess& shell, const QString& line) const {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
        environment.remove(name);
    environment.insert("PATH", buildPath(".").c_str() + (':' + environment.value("PATH")));
    environment.insert("tests", sourcePath("tests").c_str());
    shell.setProcessEnvironment(environment);
    shell.setWorkingDirectory(folder_.path());
    shell.start("/bin/sh", {"-c", line});
}

Outcome Shell::finish(QProcess& shell) {
    if (!shell.waitForFinished(patienceMs))
        return {-1000, {}, "it did not end"};
    const int sign = shell.exitStatus() == QProcess::NormalExit ? 1 : -1;
    return {sign * shell.exitCode(), shell.readAllStandardOutput(), shell.readAllStandardError()};
}

Outcome Shell::run(const QString& line) const {
    QProcess shell;
    start(shell, line);
    return finish(shell);
}

} // namespace rubato::test
