#include "ui/window/panels/key_mender.h"

#include "engine/formats/json/instance_json.h"
#include "ui/base/numbers.h"
#include "ui/document/document.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/parts.h"

#include <QPushButton>

namespace rubato::ui {

KeyMender::KeyMender(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), use_(new QPushButton) {
    auto* ignore = new QPushButton(tr("Ignore It"));
    use_->setToolTip(tr("Rename the key, so that it takes effect"));
    restyle(use_, "primary", true);
    ignore->setToolTip(tr("Keep the key under a name that means nothing"));
    setLayout(inRow({use_, ignore, spareRoom}, controlGap, QMargins(0, 0, 0, controlGap)));
    connect(use_, &QPushButton::clicked, this, [this] { rename(key_.meant); });
    connect(ignore, &QPushButton::clicked, this, [this] { rename(key_.unusedName()); });
    connect(&document, &Document::changed, this, &KeyMender::refresh);
    refresh();
}

void KeyMender::refresh() {
    const std::vector<Fault>& faults = document_.problems().faults;
    if (faults.empty()) // As on every frame of most drags.
        return hide();
    const std::vector<DoubtfulKey> keys = findDoubtfulKeys(document_.instance());
    // The buttons stand under the first fault.
    const bool isFirst =
        !keys.empty() && faults.front().cause == faultOf(document_.instance(), keys.front()).cause;
    if (isFirst) {
        key_ = keys.front();
        use_->setText(tr("Use as “%1”").arg(displayName(key_.meant)));
    }
    setHidden(!isFirst);
}

void KeyMender::rename(const std::string& name) {
    Instance renamed = document_.instance();
    renameKey(renamed, key_, name);
    try {
        Instance read = readInstance(instanceText(renamed)).instance;
        document_.edit(tr("Mend a Key"), [&](Instance& edited) { edited = std::move(read); });
    } catch (const Error& error) {
        tell(this, tr("The key cannot be renamed to “%1”.").arg(displayName(name)), causesOf(error));
    }
}

} // namespace rubato::ui
