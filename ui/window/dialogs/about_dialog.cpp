#include "ui/window/dialogs/about_dialog.h"

#include "ui/widgets/icons.h"
#include "ui/widgets/parts.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QLabel>

namespace rubato::ui {

AboutDialog::AboutDialog(QWidget* parent) : QDialog(parent) {
    auto* picture = new QLabel;
    picture->setPixmap(programIcon().pixmap(QSize(96, 96), parent->devicePixelRatio()));

    QLabel* name = plainLabel(QStringLiteral("Rubato ") + QCoreApplication::applicationVersion(), "display");
    QLabel* purpose = paragraph(tr("An explorer for energy-minimal scheduling and routing. "
                                   "Every answer comes with a proof of how good it is."));
    QLabel* paper = paragraph(tr("Its methods follow “Energy Efficient Scheduling and Routing via Randomized "
                                 "Rounding” by Bampis, Kononov, Letsios, Lucarelli and Sviridenko."),
                              "muted");
    QLabel* licence =
        paragraph(tr("Free software under the GNU General Public License, version 3 or later, "
                     "without any warranty. It uses Qt, QCustomPlot, GLPK, Eigen, libzip and zlib. "
                     "The German and French translations are model-made."),
                  "small");
    QBoxLayout* words = inColumn({name, purpose, paper, licence, spareRoom}, 10);
    furnish(this, tr("About Rubato"), inRow({{picture, 0, Qt::AlignTop}, {words, 1}}), {580, 320});
}

} // namespace rubato::ui
