#include "ui/window/session/notices.h"

namespace rubato::ui {

void Notices::post(Topic topic, Notice notice) {
    notices_[topic] = std::move(notice);
    emit changed();
}

void Notices::withdraw(Topic topic) {
    if (notices_.erase(topic) > 0)
        emit changed();
}

void Notices::choose(Topic topic, std::size_t choice) {
    const auto found = notices_.find(topic);
    if (found == notices_.end() || choice >= found->second.choices.size())
        return;
    const std::function<void()> act = found->second.choices[choice].act;
    withdraw(topic);
    if (act)
        act();
}

} // namespace rubato::ui
