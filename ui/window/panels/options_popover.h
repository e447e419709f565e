// The solve options that have no room in the toolbar.
#pragma once

#include <QFrame>

#include <functional>

class QFormLayout;

namespace rubato {
struct SolveOptions;
}

namespace rubato::ui {

class NumberField;
class Workspace;

/// Each change applies at once. It deletes itself when it closes.
class OptionsPopover : public QFrame {
    Q_OBJECT

public:
    OptionsPopover(Workspace& workspace, QWidget* parent);

    void showUnder(const QWidget* anchor);

private:
    using Setter = std::function<void(SolveOptions&, double)>;

    NumberField* addField(const QString& name, const QString& tip, double value, const Setter& set);
    void addAdditive();
    void refuse(QWidget* control, const QString& reason);
    void change(const std::function<void(SolveOptions&)>& edit);

    Workspace& workspace_;
    QFormLayout* form_;
};

} // namespace rubato::ui
