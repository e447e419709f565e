// Previews a figure, and saves or copies it.
#pragma once

#include "ui/export/figure_choices.h"
#include "ui/export/style_form.h"

#include <QDialog>

#include <set>

class QComboBox;
class QLabel;
class QSpinBox;
class QTimer;

namespace rubato::ui {

class ChoiceBox;
class FigurePreview;

/// What the next dialog starts with, so that an exercise and its solution match.
struct ExportHabits {
    QString language; ///< Empty follows the window.
    StyleForm::Sizes sizes;
};

class ExportDialog : public QDialog {
    Q_OBJECT

public:
    explicit ExportDialog(std::vector<FigureChoice> choices, int current = 0, const ExportHabits& habits = {},
                          QWidget* parent = nullptr);

    FigureStyle figureStyle() const;
    ExportHabits habits() const;
    /// What Save does once it has a path. A failure shows in the dialog, which stays open.
    bool saveTo(const QString& path);

signals:
    /// Which files, in words.
    void saved(const QString& message);

private:
    QLayout* makeForm(const ExportHabits& habits);
    QLayout* makeButtons();
    FigureChoice& choice();
    FigureFormat format() const;
    /// The reader's; empty for the window's.
    QString language() const;
    void choose();
    /// Solves in the background where the choice and the format need it, and then shows the figure.
    void prepare();
    void showNoFigure(const QString& why);
    void refresh();
    void showPage();
    bool isSampled() const;
    const Page& shownPage() const;
    QString noteOn(const Page& page);
    void write(const QString& path, const FigureChoice::OwnFormat* own);
    bool mayReplace(const QStringList& paths);
    void askAndSave();
    void copy();

    std::vector<FigureChoice> choices_;
    std::set<const BackgroundWorker::Task*> prepared_;
    std::vector<Figure> figures_;
    std::vector<Page> pages_; ///< As laid out for the preview.

    QComboBox* figure_;
    ChoiceBox* format_;
    QComboBox* language_;
    StyleForm* style_ = nullptr;
    QSpinBox* pager_;
    QLabel* warning_;
    FigurePreview* preview_;
    QLabel* printSize_;
    QLabel* status_;
    QTimer* pause_;
    QList<QWidget*> saveAndCopy_;
    BackgroundWorker worker_;
};

} // namespace rubato::ui
