// Help: the pages of docs/ and the glossary, with a search through all of them.
#pragma once

#include <QDialog>
#include <QUrl>

#include <vector>

class QLabel;
class QLineEdit;
class QListWidget;

namespace rubato::ui {

class ManualView;
class Workspace;

/// It stays open beside the main window.
class ManualWindow : public QDialog {
    Q_OBJECT

public:
    /// Only the glossary follows the language.
    ManualWindow(Workspace& workspace, const QString& language, QWidget* parent);

    /// Where the reader left off.
    void showManual();
    void showGlossary();

private:
    struct Page {
        QUrl url;
        QString title;
        QString text;
    };

    void addPage(const QString& name);
    void bringUp();
    void search(const QString& words);
    void turnTo(int row);
    void followView(const QUrl& url);

    QLineEdit* search_;
    QListWidget* contents_;
    QLabel* note_;
    ManualView* view_;
    std::vector<Page> pages_; ///< One for each row of the contents. The glossary is the first.
};

} // namespace rubato::ui
