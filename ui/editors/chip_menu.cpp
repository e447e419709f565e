#include "ui/editors/chip_menu.h"

#include "engine/formats/chips.h"
#include "ui/base/numbers.h"
#include "ui/base/paths.h"
#include "ui/document/document.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/parts.h"

#include <QFileDialog>

namespace rubato::ui {

ChipMenu::ChipMenu(Document& document, QWidget* parent) : QMenu(tr("C&hip"), parent), document_(document) {
    setToolTipsVisible(true);
    for (const Chip& chip : builtInChips()) {
        QAction* action =
            addAction(QString::fromStdString(chip.title), this, [this, name = chip.name] { use(name); });
        action->setObjectName(chip.name.c_str());
        action->setCheckable(true);
        action->setToolTip(QString::fromStdString(chip.source));
    }
    addSeparator();
    addAction(tr("From a &File…"), this, [this] {
        if (const QString path = askForFile(parentWidget()); !path.isEmpty())
            use(bytesOfPath(path));
    })->setObjectName("chipFile");

    connect(&document, &Document::changed, this, &ChipMenu::showChip);
    connect(this, &QMenu::aboutToShow, this, &ChipMenu::showChip);
    showChip();
}

void ChipMenu::showChip() {
    constexpr int longestTitle = 24;
    const Instance& instance = document_.instance();
    const QString title = shortened(displayName(titleOfChip(instance)), longestTitle);
    menuAction()->setEnabled(instance.kind == Kind::Jobs);
    menuAction()->setIconText((title.isEmpty() ? tr("Chip") : title) + QStringLiteral(" ▾"));
    for (QAction* action : actions())
        action->setChecked(action->objectName().toStdString() == instance.chip.name);
}

QString ChipMenu::askForFile(QWidget* parent) {
    return QFileDialog::getOpenFileName(parent, tr("Open a Table of Levels, or freqbench's Results"), {},
                                        tr("Tables (*.csv *.tsv *.txt);;All files (*)"));
}

void ChipMenu::use(const std::string& nameOrPath) {
    try {
        std::vector<std::string> notes;
        const Chip chip = loadChip(nameOrPath, {}, notes);
        Instance changed = document_.instance();
        const std::string doubt = whyIncomparable(changed, chip);
        std::vector<std::string> losses;
        notes.push_back(putChip(changed, chip, doubt.empty() ? std::nullopt : std::optional(chip), &losses));
        if (!doubt.empty() && ask(parentWidget(),
                                  tr("Take the work as the run time at the fastest level of %1?")
                                      .arg(QString::fromStdString(chip.title)),
                                  asSentences({doubt}).front(), QMessageBox::Yes | QMessageBox::Cancel,
                                  QMessageBox::Cancel) != QMessageBox::Yes)
            return;
        constexpr int mostLossesListed = 8;
        QStringList lines;
        std::ranges::transform(losses, std::back_inserter(lines), displayName);
        if (!losses.empty() &&
            ask(parentWidget(),
                tr("%1 lacks cores or levels that you have used. Change the chip anyway?")
                    .arg(displayName(chip.title)),
                firstLines(lines, mostLossesListed), QMessageBox::Yes | QMessageBox::Cancel,
                QMessageBox::Yes) != QMessageBox::Yes)
            return;
        document_.editAndSelect(tr("Choose Chip"), [&changed](Instance& instance) {
            instance = changed;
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
