// What all charts share: a scene, a theme, the selection, zoom and pan, hover, a table and export.
#pragma once

#include "engine/model/error.h"
#include "ui/base/scene.h"
#include "ui/base/table.h"
#include "ui/base/theme.h"

#include <QPixmap>
#include <QPointer>
#include <QWidget>

namespace rubato::ui {

class Canvas;
struct Excerpt;
class ItemColors;
class Selection;
struct LegendEntry;

/// Which handle of an item lies under the mouse.
enum class Zone { None, Body, Release, Deadline, Work, Period, Label };

struct Hit {
    Place place; ///< Only part, index, operation and level are set.
    Zone zone = Zone::None;
    std::optional<Piece> piece;
    explicit operator bool() const { return zone != Zone::None; }
};

/// The largest values that a chart's scales must hold.
struct Peaks {
    double size = 0; ///< Speed, power, load: whatever sets a height or a width.
    double energy = 0;
};

/// Whether a figure explains the chart's colours.
enum class Keys { Shown, NoRoom, Unwanted };

/// A click selects, a drag pans, the wheel zooms (with Ctrl in height; with Shift it scrolls).
/// Keys: + and - zoom, Ctrl+Up and Ctrl+Down zoom in height, arrows pan, F fits.
/// All events arrive at the chart itself, so an editor can take them first with an event filter.
class Chart : public QWidget {
    Q_OBJECT

public:
    /// However small an item is, this many pixels around its middle hit it.
    static constexpr double grabSize = 8;

    ~Chart() override;

    const Scene& scene() const { return scene_; }
    void setScene(Scene scene);
    const Theme& theme() const { return theme_; }
    void setTheme(const Theme& theme);
    void setSelection(Selection* selection);
    /// For a result that is about to be replaced.
    void setDimmed(bool dimmed);
    bool isDimmed() const { return dimmed_; }
    /// Marks these items as wrong.
    void setFaults(const std::vector<Fault>& faults);
    /// Replaces the chart's own words for why there is nothing to draw; empty restores them.
    void setPlaceholder(const QString& text);

    /// Paints over the chart in widget coordinates. Call update() to repaint it, which is cheap.
    void setOverlay(std::function<void(QPainter&)> overlay);
    /// While held, as during a drag, a new scene changes no scale. Letting go brings all into view.
    virtual void holdView(bool held);

    virtual Hit hitTest(QPointF position) const;
    /// What a rubber band touches.
    virtual std::vector<Place> itemsIn(const QRectF& band) const;
    /// The numbers that hovering there shows, as text or notation.
    virtual QString describe(QPointF /*position*/) const { return {}; }
    virtual Table table() const { return {}; }
    /// Why there is nothing to draw; empty when there is something.
    virtual QString message() const { return {}; }

    void fit();
    /// Factors above 1 magnify.
    void zoom(QPointF anchor, double inWidth, double inHeight);
    /// Moves the picture by this many pixels.
    void pan(QPointF distance);

    /// Gives charts of one kind the same scales. Call it after setting their scenes or modes;
    /// to agree in time too, they share a TimeView.
    static void equalize(const std::vector<Chart*>& charts);

    /// The same data and options for a figure: fitted, in the colours of print, with nothing selected.
    std::unique_ptr<Chart> copyForFigure(bool grey = false) const;
    /// Narrows such a copy.
    virtual void showExcerpt(const Excerpt& /*excerpt*/) {}
    /// Narrows the excerpt to what is in view.
    virtual void addViewTo(Excerpt& /*excerpt*/) const {}
    void setKeys(Keys keys) { keys_ = keys; }
    /// Draws a copy made by copyForFigure() at the canvas's origin.
    void drawFigure(Canvas& canvas, QSize size);
    /// The height at which it looks best.
    virtual int naturalHeight(int width) const;
    /// What a figure of the chart's present size must explain, besides the remarks that drawing makes.
    virtual std::vector<LegendEntry> legend() const;

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

signals:
    /// Zoomed, panned or resized: widgets placed over the chart should follow.
    void viewChanged();

protected:
    Chart(const QString& name, QWidget* parent);

    virtual void draw(Canvas& canvas) const = 0;
    /// A new chart of the same class with the same options.
    virtual std::unique_ptr<Chart> twin() const = 0;
    virtual void sceneChanged() {}
    virtual void fitView() {}
    virtual void zoomView(QPointF /*anchor*/, double /*inWidth*/, double /*inHeight*/) {}
    virtual void panView(QPointF /*distance*/) {}
    virtual void click(QPointF position, Qt::KeyboardModifiers modifiers);
    virtual Peaks ownPeaks() const { return {}; }

    /// Its own, or those shared by equalize().
    Peaks peaks() const;
    /// The picture is out of date.
    void redraw();
    bool isFigure() const { return isFigure_; }
    Keys keys() const { return keys_; }
    bool isHeld() const { return held_; }
    /// An operation of -1 asks about the item or any of its operations.
    bool isSelected(Part part, int index, int operation = -1) const;
    bool isSelected(const Piece& piece) const { return selectedPiece_ == piece; }
    /// The indices of what is selected, ascending.
    std::vector<int> selected(Part part) const;
    /// The step's focus if it has one, otherwise the selected jobs or demands; ascending.
    std::vector<int> emphasised(Part part) const;
    bool hasEmphasis(Part part) const;
    /// Of a job or demand.
    QColor colorOf(int index) const;
    /// The same, paled when others are emphasised.
    QColor fillOf(int index, const std::vector<int>& emphasis) const;
    /// Its name and, if all names share long ends, the rest: wordings for Canvas::label().
    QStringList namesOfJob(int job) const;
    /// One for each group, and for each other job that `isShown` unless they are more than the colours.
    std::vector<LegendEntry> jobLegend(const std::function<bool(int)>& isShown) const;
    /// An operation of -1 asks about the item or any of its operations.
    bool isFaulty(Part part, int index, int operation = -1) const;

    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    using ItemKey = std::tuple<Part, int, int>;

    static bool holds(const std::vector<ItemKey>& sorted, Part part, int index, int operation);
    const ItemColors& colors() const;
    void drawOrExplain(Canvas& canvas) const;
    void readSelection();
    void showNumbers(QPointF position);

    Scene scene_;
    Theme theme_ = Theme::light();
    mutable std::unique_ptr<ItemColors> colors_; ///< Made when first needed.
    mutable QStringList shortJobNames_;          ///< Likewise, in figures.
    QPointer<QObject> selection_;
    std::vector<ItemKey> selected_;
    std::optional<Piece> selectedPiece_;
    std::vector<ItemKey> faulty_;
    std::function<void(QPainter&)> overlay_;
    QString placeholder_;
    Peaks sharedPeaks_;
    Keys keys_ = Keys::Shown;
    QPixmap picture_;
    std::optional<QPointF> grip_; ///< Where the mouse holds the picture.
    bool panning_ = false;
    bool showsFocus_ = false; ///< Focus came by keyboard.
    bool outdated_ = true;
    bool dimmed_ = false;
    bool held_ = false;
    bool isFigure_ = false;
};

} // namespace rubato::ui
