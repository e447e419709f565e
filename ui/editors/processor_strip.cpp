#include "ui/editors/processor_strip.h"

#include "engine/base/basics.h"
#include "engine/model/limits.h"
#include "engine/model/tasks.h"
#include "ui/base/laws.h"
#include "ui/base/notation.h"
#include "ui/base/numbers.h"
#include "ui/document/edits/edit_items.h"
#include "ui/editors/drawing/timeline_surface.h"
#include "ui/editors/processor_button.h"

#include <QMenu>

namespace rubato::ui {
namespace {

constexpr int spacing = 4;

} // namespace

ProcessorStrip::ProcessorStrip(Document& document, TimelineSurface& surface, QWidget* parent)
    : QWidget(parent), document_(document), surface_(surface), all_(new StripButton({}, {}, this)),
      more_(new StripButton({}, tr("Pick one of the other processors"), this)),
      add_(new StripButton("+", tr("Add a processor"), this)) {
    setAccessibleName(tr("Processors"));
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    all_->setCheckable(true);
    all_->setOutlined(true);
    add_->setOutlined(true);
    add_->setAccessibleName(tr("Add a processor"));
    connect(all_, &StripButton::clicked, this, [this] { surface_.pickProcessor(-1); });
    connect(more_, &StripButton::clicked, this, &ProcessorStrip::offerAll);
    connect(add_, &StripButton::clicked, this, &ProcessorStrip::addOne);
    connect(&surface, &TimelineSurface::processorPicked, this, &ProcessorStrip::arrange);
}

void ProcessorStrip::setTheme(const Theme& theme) {
    theme_ = theme;
    StripButton::setThemeWithin(*this, theme);
    updateGeometry();
    arrange();
}

QSize ProcessorStrip::sizeHint() const {
    return {theme_.px(200), all_->sizeHint().height()};
}

void ProcessorStrip::resizeEvent(QResizeEvent*) {
    arrange();
}

std::vector<ProcessorStrip::Entry> ProcessorStrip::entries() const {
    std::vector<Entry> all;
    for (const std::vector<int>& cores : clocksOf(document_.instance()))
        if (std::ranges::binary_search(cores, surface_.processor()))
            std::ranges::transform(cores, std::back_inserter(all), [](int core) { return Entry{core}; });
        else
            all.push_back({cores.front(), sizeOf(cores)});
    return all;
}

ProcessorButton& ProcessorStrip::buttonAt(std::size_t slot, const Entry& entry) {
    if (slot == buttons_.size()) {
        auto* button = new ProcessorButton(document_, this);
        button->setTheme(theme_);
        setTabOrder(buttons_.empty() ? all_ : buttons_.back(), button);
        connect(button, &StripButton::clicked, this,
                [this, button] { surface_.pickProcessor(button->processor()); });
        buttons_.push_back(button);
    }
    buttons_[slot]->showProcessor(entry.processor, entry.processor == surface_.processor(), entry.count);
    return *buttons_[slot];
}

/// Returns how many buttons are in use.
std::size_t ProcessorStrip::fillButtons(const std::vector<Entry>& all, int room) {
    const auto widthOf = [this](const QWidget& button) {
        return button.sizeHint().width() + theme_.px(spacing);
    };
    const auto found = std::ranges::find(all, surface_.processor(), &Entry::processor);
    const auto picked = found == all.end() ? -1 : found - all.begin();
    const int pickedWidth = picked < 0 ? 0 : widthOf(buttonAt(0, *found));
    int used = 0;
    for (; used < sizeOf(all); ++used) {
        room -= widthOf(buttonAt(used, all[used]));
        if (room < (used < picked ? pickedWidth : 0))
            break;
    }
    if (picked >= used)
        buttonAt(used++, *found);
    return used;
}

void ProcessorStrip::arrange() {
    const std::size_t count = document_.instance().processors.size();
    const bool shop = document_.instance().kind == Kind::JobShop;
    all_->setText(shop ? tr("In turn") : tr("All processors"));
    all_->setToolTip(shop ? tr("Each new operation goes to the next processor (0)")
                          : tr("Show and edit what holds on every processor (0)"));
    all_->setChecked(surface_.processor() < 0);
    add_->setEnabled(count < limits::processors);

    int x = 0;
    const auto place = [&](QWidget* button, bool shown) {
        button->setGeometry({QPoint(x, 0), button->sizeHint()});
        button->setVisible(shown);
        x += shown ? button->width() + theme_.px(spacing) : 0;
    };
    place(all_, count > 1);
    const int room = width() - x - add_->sizeHint().width();
    const std::vector<Entry> all = entries();
    std::size_t used = fillButtons(all, room);
    if (used < all.size()) {
        more_->setText(tr("%1 more…").arg(count));
        used = fillButtons(all, room - more_->sizeHint().width() - theme_.px(spacing));
        more_->setText(tr("%1 more…").arg(all.size() - used));
    }
    for (std::size_t slot = 0; slot < buttons_.size(); ++slot)
        place(buttons_[slot], slot < used);
    place(more_, used < all.size());
    place(add_, true);
}

void ProcessorStrip::addOne() {
    document_.edit(tr("Add Processor"), [](Instance& instance) { addProcessor(instance); });
}

void ProcessorStrip::offerAll() {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->setStyleSheet("QMenu { menu-scrollable: 1; }");
    for (int index = 0; const Processor& processor : document_.instance().processors) {
        const QString text =
            displayName(processor.id).replace('&', "&&") + u'\t' + spelledOut(lawOf(processor));
        menu->addAction(text, this, [this, index] { surface_.pickProcessor(index); });
        ++index;
    }
    menu->popup(more_->mapToGlobal(more_->rect().bottomLeft()));
}

} // namespace rubato::ui
