// The row of processor buttons: as many as fit, always with the picked one, and a menu for the rest.
#pragma once

#include "ui/base/theme.h"

#include <QWidget>

namespace rubato::ui {

class Document;
class ProcessorButton;
class StripButton;
class TimelineSurface;

class ProcessorStrip : public QWidget {
    Q_OBJECT

public:
    ProcessorStrip(Document& document, TimelineSurface& surface, QWidget* parent);

    void setTheme(const Theme& theme);
    QSize sizeHint() const override;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void arrange();
    ProcessorButton& buttonAt(std::size_t slot, int processor);
    std::size_t fillButtons(int room);
    void addOne();
    void offerAll();

    Document& document_;
    TimelineSurface& surface_;
    Theme theme_ = Theme::light();
    StripButton* all_;
    StripButton* more_;
    StripButton* add_;
    std::vector<ProcessorButton*> buttons_;
};

} // namespace rubato::ui
