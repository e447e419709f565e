// Pages that are seen one after another.
#include "ui/export/layout/page.h"

#include <algorithm>

namespace rubato::ui {

std::vector<Page> Page::seriesOf(std::vector<Figure> figures, FigureStyle style) {
    if (const QString title = std::exchange(style.title, {}).value_or(QString()); !title.isEmpty())
        for (Figure& figure : figures)
            figure.title = title + QStringLiteral(" · ") + figure.title;
    std::vector<Page> pages;
    pages.reserve(figures.size());
    for (const Figure& figure : figures)
        pages.emplace_back(figure, style);

    // A given height may have called for smaller type on some.
    style.typeSize = std::ranges::min(pages, {}, &Page::typeSize).typeSize();
    int head = 0;
    for (auto figure = figures.begin(); Page & page : pages) {
        if (page.typeSize() > style.typeSize)
            page = Page(*figure, style);
        ++figure;
        head = std::max(head, page.headHeight());
    }

    int height = 0;
    std::vector<Section> sections;
    for (Page& page : pages) {
        page.leastHeadHeight_ = head;
        if (style.height > 0)
            page.shareOut(static_cast<int>(style.height / page.zoom_), false);
        height = std::max(height, page.size().height());
        sections.insert(sections.end(), page.sections_.begin(), page.sections_.end());
    }
    Section::alignTimeAxes(sections);
    for (Page& page : pages)
        page.style_.height = height;
    return pages;
}

void Page::setCaption(const QString& caption) {
    leastHeadHeight_ = headHeight();
    caption_ = caption;
}

} // namespace rubato::ui
