#include "ui/editors/chip_menu.h"

#include "engine/formats/chips.h"
#include "ui/base/paths.h"
#include "ui/document/document.h"
#include "ui/widgets/messages.h"

#include <QFileDialog>

namespace rubato::ui {

ChipMenu::ChipMenu(Document& document, QWidget* parent) : QMenu(tr("C&hip"), parent), document_(document) {
    setToolTipsVisible(true);
    for (const Chip& chip : builtInChips()) {
        QAction* action =
            addAction(QString::fromStdString(chip.title), this, [this, name = chip.name] { use(name); });
        action->setObjectName(chip.name.c_str());
        action->setToolTip(QString::fromStdString(chip.source));
    }
    addSeparator();
    addAction(tr("From a &File…"), this, [this] {
        if (const QString path = askForFile(parentWidget()); !path.isEmpty())
            use(bytesOfPath(path));
    })->setObjectName("chipFile");

    const auto enable = [this] { menuAction()->setEnabled(document_.instance().kind == Kind::Jobs); };
    connect(&document, &Document::replaced, this, enable);
    enable();
}

QString ChipMenu::askForFile(QWidget* parent) {
    return QFileDialog::getOpenFileName(parent, tr("Open a Table of Levels, or freqbench's Results"), {},
                                        tr("Tables (*.csv *.tsv *.txt);;All files (*)"));
}

void ChipMenu::use(const std::string& nameOrPath) {
    try {
        std::vector<std::string> notes;
        const Chip chip = loadChip(nameOrPath, {}, notes);
        document_.editAndSelect(tr("Choose Chip"), [&chip](Instance& instance) {
            putChip(instance, chip);
            return std::vector<Item>();
        });
        QStringList sentences = asSentences(notes);
        if (document_.instance().units.time.empty())
            sentences << tr("Give a unit of time under Selection to see the energy in joules.");
        if (!sentences.isEmpty())
            emit message(sentences.join(u' '));
    } catch (const Error& error) {
        tell(parentWidget(), tr("The chip cannot be used."), causesOf(error));
    }
}

} // namespace rubato::ui
