#include "tests/ui/window_rig.h"
#include "ui/window/help/manual_view.h"
#include "ui/window/help/manual_window.h"

#include <QDirIterator>
#include <QLineEdit>
#include <QListWidget>
#include <QScrollBar>
#include <QTest>
#include <QTextTable>

using namespace rubato::ui;
using rubato::test::WindowRig;

class ManualTest : public QObject {
    Q_OBJECT

private slots:
    void everyLinkAndPictureLeadsSomewhere() {
        ManualView view;
        QStringList places;
        QStringList links;
        for (QDirIterator pages(":/manual", {"*.md"}, QDir::Files, QDirIterator::Subdirectories);
             pages.hasNext();) {
            const QUrl page("qrc" + pages.next());
            view.setSource(page);
            places << page.toString();
            for (const QTextFormat& format : view.document()->allFormats()) {
                for (const QString& anchor : format.toCharFormat().anchorNames())
                    places << page.toString() + '#' + anchor;
                if (format.hasProperty(QTextFormat::AnchorHref))
                    links << page.resolved(format.toCharFormat().anchorHref()).toString();
                if (const QString name = format.toImageFormat().name(); format.isImageFormat())
                    QVERIFY2(!view.loadResource(QTextDocument::ImageResource, name).value<QImage>().isNull(),
                             qPrintable(name));
            }
        }
        QVERIFY(links.size() > 50);
        for (const QString& link : std::as_const(links))
            QVERIFY2(places.contains(link) || (link.endsWith(".png") && QFile::exists(link.mid(3))),
                     qPrintable(link));
    }

    void glossariesHaveTheSameEntries() {
        const auto rowsOf = [](const QString& name) {
            ManualView view;
            view.setSource("qrc:/manual/" + name);
            QList<int> rows;
            for (QTextFrame* table : view.document()->rootFrame()->childFrames())
                rows << qobject_cast<QTextTable*>(table)->rows();
            return rows;
        };
        QVERIFY(!rowsOf("glossary.md").isEmpty());
        QCOMPARE(rowsOf("glossary.de.md"), rowsOf("glossary.md"));
        QCOMPARE(rowsOf("glossary.fr.md"), rowsOf("glossary.md"));
    }

    void searchesFollowsLinksAndGoesBack() {
        const WindowRig rig;
        QTest::keyClick(&rig.window(), Qt::Key_F1);
        const ManualWindow& help = *rig.window().findChild<ManualWindow*>();
        ManualView& view = *help.findChild<ManualView*>();
        QCOMPARE(view.source().fileName(), "window.md");
        view.setSource(QUrl("qrc:/manual/formats.md#result-files"));
        QVERIFY(view.verticalScrollBar()->value() > 0);
        QCOMPARE(help.findChild<QListWidget*>()->currentItem()->text(), view.document()->begin().text());
        view.backward();
        QCOMPARE(view.source().fileName(), "window.md");
        view.setSource(QUrl("qrc:/manual/pictures/steps.png"));
        QCOMPARE(view.document()->begin().text(), QChar(QChar::ObjectReplacementCharacter));
        QTest::keyClicks(help.findChild<QLineEdit*>(), "bkp idles");
        QCOMPARE(view.textCursor().selectedText(), "BKP idles");
    }

    void opensTheGlossaryInTheWindowsLanguage() {
        const WindowRig rig;
        rig.trigger("fr");
        QTRY_COMPARE(QLocale().language(), QLocale::French);
        rig.trigger("glossary");
        QVERIFY(rig.window().findChild<ManualView*>()->toPlainText().startsWith("Glossaire"));
    }
};

QTEST_MAIN(ManualTest)
#include "manual_test.moc"
