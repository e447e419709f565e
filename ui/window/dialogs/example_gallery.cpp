#include "ui/window/dialogs/example_gallery.h"

#include "engine/model/names.h"
#include "ui/base/terms.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/two_line_delegate.h"
#include "ui/window/dialogs/preview.h"
#include "ui/window/session/examples.h"

#include <QBoxLayout>
#include <QListWidget>

namespace rubato::ui {

ExampleGallery::ExampleGallery(const Theme& theme, QWidget* parent)
    : QDialog(parent), list_(new QListWidget), title_(plainLabel({}, "title")),
      sentence_(paragraph({}, "muted")), preview_(new Preview(theme)) {
    list_->setAccessibleName(tr("Examples"));
    list_->setProperty("bare", true);
    list_->setItemDelegate(new TwoLineDelegate(list_));
    list_->setFixedWidth(theme.px(290));
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    for (const Example& example : examples()) {
        const QString kind = QString::fromStdString(std::string(nameOf(kindOf(example.variant))));
        auto* item = new QListWidgetItem(icon(kind, QPalette::Link), example.title(), list_);
        item->setData(TwoLineDelegate::secondLineRole, titleOf(example.variant));
    }
    sentence_->setMinimumHeight(2 * sentence_->fontMetrics().lineSpacing() + 8);
    sentence_->setAlignment(Qt::AlignTop);

    QBoxLayout* body = inRow({list_, {inColumn({title_, sentence_, {preview_, 1}}, 4), 1}});
    furnish(this, tr("Examples"), body, {theme.px(960), theme.px(620)}, tr("Open"));

    connect(list_, &QListWidget::currentRowChanged, this, &ExampleGallery::showChosen);
    connect(list_, &QListWidget::itemDoubleClicked, this, &QDialog::accept);
    connect(&solver_, &BackgroundSolver::finished, this, [this](const SolveResult& result) {
        preview_->showScene(sceneOf(result.request.instance, result.solution),
                            chosen().view == std::string_view("rounding"));
    });
    list_->setCurrentRow(0);
}

const Example& ExampleGallery::chosen() const {
    return examples()[std::max(0, list_->currentRow())];
}

void ExampleGallery::showChosen() {
    title_->setText(chosen().title());
    sentence_->setText(chosen().sentence());
    solver_.solve({std::make_shared<const Instance>(chosen().load()), chosen().options()});
}

} // namespace rubato::ui
