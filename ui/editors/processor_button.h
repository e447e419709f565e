// One processor in the tool strip: its name and its law, each to be edited where it stands.
#pragma once

#include "ui/widgets/strip_button.h"

namespace rubato::ui {

class Document;

/// A click picks it. A click on the law, or a double click on the name, edits that.
class ProcessorButton : public StripButton {
    Q_OBJECT

public:
    ProcessorButton(Document& document, QWidget* parent);

    int processor() const { return processor_; }
    /// With a count above 1 it stands for the whole clock, until a click picks its first core.
    void showProcessor(int processor, bool picked, int count);
    /// Opens an editor over the button for this key of the processor.
    void edit(std::string_view key);
    QRect lawRect() const;

    QSize sizeHint() const override;

protected:
    void paintLabel(QPainter& painter) const override;
    void nextCheckState() override {}
    bool event(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    QRect crossRect() const;
    bool hasLevels() const;
    void editLaw();
    bool isRemovable() const;
    void remove();

    Document& document_;
    int processor_ = -1;
    bool isClock_ = false;
    QString name_;
    QString law_;
    QPoint hover_{-1, -1};
};

} // namespace rubato::ui
