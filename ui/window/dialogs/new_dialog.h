// File > New: jobs, a job shop or a network, blank or generated.
#pragma once

#include "engine/model/instance.h"

#include <QDialog>

class QCheckBox;
class QFormLayout;
class QListWidget;

namespace rubato::ui {

class NumberField;
class Preview;
struct Theme;

class NewDialog : public QDialog {
    Q_OBJECT

public:
    NewDialog(Kind suggested, const Theme& theme, QWidget* parent);

    Instance instance() const;

private:
    Kind kind() const;
    NumberField* addField(const QString& name);
    void showKind();
    void showInstance();

    QListWidget* kinds_;
    QCheckBox* generate_;
    QFormLayout* form_;
    NumberField* items_ = nullptr;
    NumberField* resources_ = nullptr;
    NumberField* seed_ = nullptr;
    Preview* preview_;
};

} // namespace rubato::ui
