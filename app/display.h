// Qt aborts when it finds no display, so the program looks first.
#pragma once

namespace rubato::app {

/// Throws Error, with the command that needs no display, if none is set. If one is set but cannot be
/// reached, creating the application ends the program with the same message and exit code.
void requireDisplay();

} // namespace rubato::app
