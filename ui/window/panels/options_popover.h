// The solve options that have no room in the toolbar.
#pragma once

#include <QFrame>

#include <functional>

#include "engine/model/fields.h"

class QFormLayout;

namespace rubato::ui {

class Workspace;

/// Each change applies at once. It deletes itself when it closes.
class OptionsPopover : public QFrame {
    Q_OBJECT

public:
    OptionsPopover(Workspace& workspace, QWidget* parent);

    void showUnder(const QWidget* anchor);

private:
    void addField(const FieldInfo& info, double value, bool isWhole);
    void addAdditive();
    void refuse(QWidget* control, const QString& reason);
    void change(const std::function<void(SolveOptions&)>& edit);

    Workspace& workspace_;
    QFormLayout* form_;
};

} // namespace rubato::ui
