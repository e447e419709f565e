// The part of a window that has no widgets, and so outlives a change of language.
#pragma once

#include "ui/document/recovery.h"
#include "ui/document/workspace.h"
#include "ui/language/language.h"
#include "ui/window/session/notices.h"
#include "ui/window/session/settings.h"

namespace rubato::ui {

/// Where a window keeps what it remembers.
struct Storage {
    QString settingsFile;
    QString recoveryFolder;
};

struct Session {
    explicit Session(const Storage& storage)
        : settings(storage.settingsFile), language(settings.language()), file(workspace.document()),
          recovery(workspace, file, storage.recoveryFolder) {}

    Settings settings;
    Language language; ///< Before the workspace, whose solver translates until it is destroyed.
    Workspace workspace;
    DocumentFile file;
    Recovery recovery;
    Notices notices;
};

} // namespace rubato::ui
