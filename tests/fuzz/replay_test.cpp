#include "engine/formats/text/disk.h"
#include "tests/fuzz/targets.h"
#include "tests/support/paths.h"

#include <QDir>
#include <QTest>

#include <set>

using namespace rubato;

class ReplayTest : public QObject {
    Q_OBJECT

private slots:
    void keepsEveryPromiseOnSeedsAndFindings() {
        std::set<std::string_view> reached;
        for (const char* folder : {"tests/fuzz/findings", "tests/fuzz/seeds", "tests/samples", "tests/frozen",
                                   "tests/cases", "tests/cases/files", "tests/cases/power"}) {
            for (const QFileInfo& file : QDir(test::sourcePath(folder).c_str()).entryInfoList(QDir::Files)) {
                const std::string bytes = readFile(file.filePath().toStdString());
                for (const fuzz::Target& target : fuzz::targets()) {
                    try {
                        if (target.run(bytes))
                            reached.insert(target.name);
                    } catch (const std::exception& broken) {
                        QFAIL(qPrintable(file.fileName() + ": " + broken.what()));
                    }
                }
            }
        }
        QCOMPARE(reached.size(), fuzz::targets().size());
    }
};

QTEST_APPLESS_MAIN(ReplayTest)
#include "replay_test.moc"
