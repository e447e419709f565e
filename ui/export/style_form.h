// The fields of the export dialog that make a FigureStyle.
#pragma once

#include "ui/export/figure_files.h"

#include <QObject>

#include <map>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLineEdit;

namespace rubato::ui {

class StyleForm : public QObject {
    Q_OBJECT

public:
    /// By the usual preset of a purpose: the chosen one, and the size.
    using Sizes = std::map<int, std::pair<int, FigureStyle>>;

    /// Adds its rows to the form.
    StyleForm(QFormLayout* form, Sizes sizes);

    FigureStyle style() const;
    Sizes sizes() const;
    /// For another figure: its own title, and the part of it that the window shows.
    void offer(const QString& title, const Excerpt& seen);
    /// A table has no looks, and a web page no size. Figures, animations and pages each keep a size of their
    /// own.
    void suit(FigureFormat format, bool isReport);

signals:
    void changed();

private:
    void addSizeRows(QFormLayout* form);
    void addLookRows(QFormLayout* form);
    void suitSize(FigureFormat format, bool isReport);
    void recallSize();
    void choosePreset();
    void showSize();
    void readSize();

    FigureStyle size_; ///< Kept in pixels, so that a change of unit rounds nothing.
    int usualPreset_ = 0;
    Sizes sizesLeft_;
    Excerpt seen_;
    QComboBox* preset_;
    QDoubleSpinBox* width_;
    QDoubleSpinBox* height_;
    QComboBox* unit_;
    QDoubleSpinBox* typeSize_;
    QLineEdit* title_;
    QComboBox* part_;
    QCheckBox* legend_;
    QCheckBox* fold_;
    QCheckBox* grey_;
    QCheckBox* transparent_;
};

} // namespace rubato::ui
