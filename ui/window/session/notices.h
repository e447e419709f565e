// What the window has to say without interrupting.
#pragma once

#include <QObject>

#include <functional>
#include <map>
#include <vector>

namespace rubato::ui {

/// There is at most one notice on each. The most pressing comes first.
enum class Topic { Disk, RecoveryFailure, AbandonedWork, Opening, StoredResult };

struct Notice {
    struct Choice {
        QString label;
        std::function<void()> act;
    };

    QString text; ///< Plain.
    std::vector<Choice> choices;
    bool urgent = false;
};

class Notices : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    const std::map<Topic, Notice>& all() const { return notices_; }
    /// It stays until the user answers or dismisses it.
    void post(Topic topic, Notice notice);
    void withdraw(Topic topic);
    /// Withdraws the notice, and acts on the choice.
    void choose(Topic topic, std::size_t choice);

signals:
    void changed();
    /// A few words that go away by themselves.
    void mentioned(const QString& text);

private:
    std::map<Topic, Notice> notices_;
};

} // namespace rubato::ui
