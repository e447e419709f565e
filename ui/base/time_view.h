// The stretch of time on show. Charts of one width that share it line up to the pixel.
#pragma once

#include "ui/base/scale.h"

#include <QObject>
#include <QPointer>

namespace rubato::ui {

struct Theme;

class TimeView : public QObject {
    Q_OBJECT

public:
    static constexpr int usualGutter = 144;
    using QObject::QObject;

    Range range() const { return range_; }
    /// Time to x in a chart of this width, right of the gutter.
    Scale scale(int width, const Theme& theme) const;

    /// All the time there is to see; charts set it from their scene.
    /// The view follows it until the user zooms or pans, and again after fit().
    void setExtent(Range extent);
    /// The chart of the instance being edited leads: while it lives, older results leave the extent alone.
    void setLeader(QObject* leader) { leader_ = leader; }
    bool follows(const QObject* chart) const { return leader_.isNull() || leader_ == chart; }
    Range extent() const { return extent_; }
    bool isFitted() const { return fitted_; }
    void fit();

    void setRange(Range range);
    void zoom(double anchor, double factor);

    /// While held, as during a drag, the view does not follow the extent. Afterwards it only grows.
    void hold(bool held);

    /// The room for names on the left, before Theme::scale.
    int gutter() const { return gutter_; }
    void setGutter(int gutter);

signals:
    void changed();

private:
    void show(Range range);

    QPointer<QObject> leader_;
    Range extent_{0, 10};
    Range range_{0, 10};
    int gutter_ = usualGutter;
    bool fitted_ = true;
    bool held_ = false;
};

} // namespace rubato::ui
