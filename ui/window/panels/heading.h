// What the document is called, and one sentence about it.
#pragma once

#include <QWidget>

class QLabel;

namespace rubato::ui {

struct Session;

/// The name of its file, or else its title.
QString documentName(Session& session);

class Heading : public QWidget {
    Q_OBJECT

public:
    explicit Heading(Session& session, QWidget* parent = nullptr);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void refresh();

    Session& session_;
    QLabel* title_;
    QLabel* sentence_;
};

} // namespace rubato::ui
