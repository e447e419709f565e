#include "ui/window/panels/heading.h"

#include "ui/base/numbers.h"
#include "ui/base/paths.h"
#include "ui/base/terms.h"
#include "ui/widgets/parts.h"
#include "ui/window/session/examples.h"
#include "ui/window/session/session.h"

namespace rubato::ui {
namespace {

constexpr int sideMargin = 16;

QString documentTitle(Session& session) {
    constexpr int longestTitle = 120;
    const Origin& origin = session.file.origin();
    const std::string& name = session.workspace.document().instance().name;
    const Example* example = findExample(origin.example);
    if (example && example->isCalled(name))
        return example->title();
    if (!name.empty())
        return shortened(displayName(name), longestTitle);
    return origin.path.isEmpty() ? Heading::tr("Untitled") : session.file.baseName();
}

} // namespace

QString documentName(Session& session) {
    const QString& path = session.file.origin().path;
    return path.isEmpty() ? documentTitle(session) : fileNameOf(path);
}

Heading::Heading(Session& session, QWidget* parent)
    : QWidget(parent), session_(session), title_(plainLabel({}, "title")), sentence_(paragraph({}, "muted")) {
    setLayout(inColumn({title_, sentence_}, 3, QMargins(sideMargin, 12, sideMargin, 12)));
    title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);

    connect(&session.workspace.document(), &Document::changed, this, &Heading::refresh);
    connect(&session.file, &DocumentFile::originChanged, this, &Heading::refresh);
    refresh();
}

void Heading::resizeEvent(QResizeEvent* /*event*/) {
    refresh();
}

void Heading::refresh() {
    const QString title = documentTitle(session_);
    title_->ensurePolished();
    title_->setText(title_->fontMetrics().elidedText(title, Qt::ElideRight, width() - 2 * sideMargin));
    title_->setToolTip(plainToolTip(title));
    const Example* example = findExample(session_.file.origin().example);
    sentence_->setText(example ? example->sentence()
                               : describeSize(session_.workspace.document().instance()));
}

} // namespace rubato::ui
