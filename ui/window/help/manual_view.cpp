#include "ui/window/help/manual_view.h"

#include <QRegularExpression>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextTable>

namespace rubato::ui {
namespace {

constexpr int textMargin = 20;

/// As the links in docs/ spell a heading.
QString anchorOf(const QString& heading) {
    static const QRegularExpression punctuation(R"([^\w\- ])",
                                                QRegularExpression::UseUnicodePropertiesOption);
    return heading.toLower().remove(punctuation).replace(u' ', u'-');
}

/// A cursor around each run of one format. Unlike the block's own iterator, they survive a change.
QList<QTextCursor> runsOf(const QTextBlock& block) {
    QList<QTextCursor> runs;
    for (auto part = block.begin(); !part.atEnd(); ++part) {
        QTextCursor& run = runs.emplace_back(block);
        run.setPosition(part.fragment().position());
        run.setPosition(run.position() + part.fragment().length(), QTextCursor::KeepAnchor);
    }
    return runs;
}

} // namespace

ManualView::ManualView(QWidget* parent) : QTextBrowser(parent) {
    setOpenExternalLinks(true);
    setFrameShape(QFrame::NoFrame);
    // A bar that came and went would change the pictures' size, and that the need for the bar.
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    connect(this, &QTextBrowser::sourceChanged, this, [this](const QUrl& page) {
        polish();
        scrollToAnchor(page.fragment());
    });
}

void ManualView::setTheme(const Theme& theme) {
    theme_ = theme;
    polish();
}

void ManualView::setSought(const QString& words) {
    sought_ = words;
    markMatches();
}

void ManualView::showNextMatch() {
    QTextCursor match = document()->find(sought_, textCursor());
    if (match.isNull())
        match = document()->find(sought_);
    if (match.isNull())
        return;
    setTextCursor(match);
    QScrollBar* bar = verticalScrollBar();
    bar->setValue(bar->value() + cursorRect().top() - viewport()->height() / 3);
}

QVariant ManualView::loadResource(int type, const QUrl& name) {
    if (!name.path().endsWith(".png"))
        return QTextBrowser::loadResource(type, name);
    // A link may lead to a picture, which then needs a page around it.
    if (type != QTextDocument::ImageResource)
        return QStringLiteral("<img src='%1'>").arg(name.fileName());
    // Qt would shrink it without smoothing.
    QImage picture = QImage::fromData(QTextBrowser::loadResource(type, name).toByteArray());
    if (picture.isNull())
        return {};
    const int room = qRound((viewport()->width() - 2 * theme_.px(textMargin) - 2) * devicePixelRatioF());
    picture =
        picture.scaledToWidth(std::clamp(qRound(picture.width() * devicePixelRatioF()), 1, std::max(room, 1)),
                              Qt::SmoothTransformation);
    picture.setDevicePixelRatio(devicePixelRatioF());
    return picture;
}

void ManualView::resizeEvent(QResizeEvent* event) {
    QTextBrowser::resizeEvent(event);
    fitPictures();
}

void ManualView::polish() {
    QTextCursor batch(document());
    batch.beginEditBlock();
    document()->setDocumentMargin(theme_.px(textMargin));
    document()->setIndentWidth(theme_.px(textMargin));
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next())
        polishBlock(block);
    polishTables();
    batch.endEditBlock();
    fitPictures();
    markMatches();
}

void ManualView::polishBlock(const QTextBlock& block) {
    QTextCursor cursor(block);
    QTextBlockFormat format = block.blockFormat();
    const int level = format.headingLevel();
    const auto isCode = [](const QTextBlock& line) {
        return line.blockFormat().hasProperty(QTextFormat::BlockCodeLanguage);
    };
    if (isCode(block)) {
        format.setBackground(theme_.stripe);
        format.setNonBreakableLines(false);
    }
    const bool isTight = cursor.currentTable() || (isCode(block) && isCode(block.next()));
    format.setTopMargin(level > 1 ? theme_.px(22) : 0);
    format.setBottomMargin(isTight ? 0 : theme_.px(10));
    cursor.setBlockFormat(format);

    for (QTextCursor& run : runsOf(block)) {
        QTextCharFormat look = run.charFormat();
        look.clearProperty(QTextFormat::FontSizeAdjustment);
        look.clearProperty(QTextFormat::FontPointSize);
        look.setProperty(QTextFormat::FontPixelSize, theme_.px(level == 1 ? 24 : level > 1 ? 17 : 14));
        if (look.hasProperty(QTextFormat::AnchorHref))
            look.setForeground(theme_.accent);
        if (level > 0) {
            look.setAnchor(true);
            look.setAnchorNames({anchorOf(block.text())});
        }
        run.setCharFormat(look);
    }
}

void ManualView::polishTables() {
    for (QTextFrame* child : document()->rootFrame()->childFrames()) {
        auto* table = qobject_cast<QTextTable*>(child);
        if (!table)
            continue;
        QTextTableFormat format = table->format();
        format.setBorderCollapse(true);
        format.setBorder(1);
        format.setBorderBrush(theme_.border);
        format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
        format.setCellSpacing(0);
        format.setCellPadding(theme_.px(5));
        format.setBottomMargin(theme_.px(12));
        table->setFormat(format);
    }
}

void ManualView::fitPictures() {
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next())
        for (auto part = block.begin(); !part.atEnd(); ++part)
            if (const QUrl name(part.fragment().charFormat().toImageFormat().name()); !name.isEmpty())
                document()->addResource(QTextDocument::ImageResource, document()->baseUrl().resolved(name),
                                        loadResource(QTextDocument::ImageResource, name));
    document()->markContentsDirty(0, document()->characterCount());
}

void ManualView::markMatches() {
    QTextCharFormat mark;
    mark.setBackground(withAlpha(theme_.warning, 0.3));
    QList<ExtraSelection> marks;
    for (QTextCursor match = document()->find(sought_); !match.isNull();
         match = document()->find(sought_, match))
        marks.append({match, mark});
    setExtraSelections(marks);
}

} // namespace rubato::ui
