// Offers to settle the first doubtful key of the document, which no form has a field for.
#pragma once

#include "engine/model/unknown_keys.h"

#include <QWidget>

class QPushButton;

namespace rubato::ui {

class Document;

/// It hides itself while there is none.
class KeyMender : public QWidget {
    Q_OBJECT

public:
    explicit KeyMender(Document& document, QWidget* parent = nullptr);

private:
    void refresh();
    void rename(const std::string& name);

    Document& document_;
    DoubtfulKey key_;
    QPushButton* use_;
};

} // namespace rubato::ui
