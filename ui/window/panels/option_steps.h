// A drag, or a key that is held, changes an option many times, but is one step to undo.
#pragma once

class QWidget;

namespace rubato::ui {

class Workspace;

void holdAsOneStep(QWidget* control, Workspace& workspace);

} // namespace rubato::ui
