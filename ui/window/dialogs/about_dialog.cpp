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

    auto* words = new QVBoxLayout;
    words->setSpacing(10);
    words->addWidget(
        plainLabel(QStringLiteral("Rubato ") + QCoreApplication::applicationVersion(), "display"));
    words->addWidget(paragraph(tr("An explorer for energy-minimal scheduling and routing. "
                                  "Every answer comes with a proof of how good it is.")));
    words->addWidget(
        paragraph(tr("Its methods follow “Energy Efficient Scheduling and Routing via Randomized "
                     "Rounding” by Bampis, Kononov, Letsios, Lucarelli and Sviridenko."),
                  "muted"));
    words->addWidget(
        paragraph(tr("Free software under the GNU General Public License, version 3 or later, "
                     "without any warranty. It uses Qt, QCustomPlot, GLPK, Eigen, libzip and zlib. "
                     "The German and French translations are model-made."),
                  "small"));
    words->addStretch(1);

    auto* body = new QHBoxLayout;
    body->addWidget(picture, 0, Qt::AlignTop);
    body->addLayout(words, 1);
    furnish(this, tr("About Rubato"), body, {580, 320});
}

} // namespace rubato::ui
