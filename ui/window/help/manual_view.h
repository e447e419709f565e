// Shows a page of docs/, with what Qt's Markdown leaves out: anchors, spacing, and pictures that fit.
#pragma once

#include "ui/base/theme.h"

#include <QTextBrowser>

namespace rubato::ui {

class ManualView : public QTextBrowser {
    Q_OBJECT

public:
    explicit ManualView(QWidget* parent = nullptr);

    void setTheme(const Theme& theme);
    /// Marks these words on this page and the following ones.
    void setSought(const QString& words);
    /// Scrolls to the next mark, or round to the first.
    void showNextMatch();

    QVariant loadResource(int type, const QUrl& name) override;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void polish();
    void polishBlock(const QTextBlock& block);
    void polishTables();
    void fitPictures();
    void markMatches();

    Theme theme_ = Theme::light();
    QString sought_;
};

} // namespace rubato::ui
