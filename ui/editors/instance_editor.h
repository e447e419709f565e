// The drawing of the instance with its tool strip, for all three kinds.
#pragma once

#include "ui/base/theme.h"

#include <QWidget>

class QStackedLayout;

namespace rubato::ui {

class Chart;
class ChipMenu;
class Document;
class InstanceChart;
class NetworkChart;
class NetworkSurface;
class ProcessorStrip;
class TimelineSurface;
class TimeView;
struct Scene;

/// The start and the end of a gesture are signals of the Document.
class InstanceEditor : public QWidget {
    Q_OBJECT

public:
    InstanceEditor(Document& document, TimeView& timeView, QWidget* parent = nullptr);

    void setTheme(const Theme& theme);
    /// Lends the drawing a solution, to drain during playback. One of an older snapshot is ignored.
    void setScene(const Scene& scene);
    /// For presenting. The drawing can still be edited.
    void setToolStripVisible(bool visible);

    Document& document() const { return document_; }
    /// The one that draws the document's kind.
    Chart* chart() const;
    InstanceChart& timelineChart() const { return *timelineChart_; }
    NetworkChart& networkChart() const { return *networkChart_; }
    ChipMenu& chipMenu() const { return *chips_; }

signals:
    /// Plain text for the status bar.
    void message(const QString& text);

private:
    QWidget* makeTimelineStrip();
    QWidget* makeNetworkStrip();
    void showDocument();

    Document& document_;
    InstanceChart* timelineChart_;
    NetworkChart* networkChart_;
    TimelineSurface* timeline_;
    NetworkSurface* network_;
    ProcessorStrip* processors_ = nullptr;
    ChipMenu* chips_ = nullptr;
    QStackedLayout* pages_;
    std::vector<QWidget*> strips_;
};

} // namespace rubato::ui
