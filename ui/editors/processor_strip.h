// The row of processor buttons: as many as fit, always with the picked one, and a menu for the rest.
// The cores of a clock share one button until one of them is picked.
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
    struct Entry {
        int processor;
        int count = 1;
    };

    void arrange();
    std::vector<Entry> entries() const;
    ProcessorButton& buttonAt(std::size_t slot, const Entry& entry);
    std::size_t fillButtons(const std::vector<Entry>& all, int room);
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
