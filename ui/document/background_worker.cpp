#include "ui/document/background_worker.h"

#include <QCoreApplication>
#include <QEvent>
#include <QPointer>

#include <utility>

namespace rubato::ui {

BackgroundWorker::BackgroundWorker(QObject* parent)
    : QObject(parent), thread_([this](const std::stop_token& quit) { work(quit); }) {}

BackgroundWorker::~BackgroundWorker() {
    const std::scoped_lock lock(mutex_);
    waiting_.reset();
    cancelRunning_.request_stop();
}

void BackgroundWorker::start(Task task, Earlier earlier) {
    ++newest_;
    if (earlier == Earlier::Drop) {
        oldestWanted_ = newest_;
        stop();
    }
    {
        const std::scoped_lock lock(mutex_);
        waiting_ = Order{newest_, std::move(task), {}};
    }
    orderPlaced_.notify_one();
    setBusy(true);
}

void BackgroundWorker::stop() {
    const std::scoped_lock lock(mutex_);
    cancelRunning_.request_stop();
    if (waiting_)
        waiting_->cancel.request_stop();
}

void BackgroundWorker::drop() {
    oldestWanted_ = newest_ + 1;
    {
        const std::scoped_lock lock(mutex_);
        waiting_.reset();
        cancelRunning_.request_stop();
    }
    setBusy(false);
}

void BackgroundWorker::customEvent(QEvent* /*event*/) {
    std::vector<Letter> letters;
    {
        const std::scoped_lock lock(mutex_);
        letters.swap(letters_);
    }
    const QPointer alive(this); // A message may close the window that owns the worker.
    for (const Letter& letter : letters)
        if (alive && letter.number >= oldestWanted_)
            letter.message();
}

void BackgroundWorker::work(const std::stop_token& quit) {
    while (const std::optional<Order> order = takeOrder(quit)) {
        const Number number = order->number;
        order->task({order->cancel.get_token(),
                     [this, number](Message message) { post(number, std::move(message)); }});
        post(number, [this, number] { setBusy(number != newest_); });
    }
}

std::optional<BackgroundWorker::Order> BackgroundWorker::takeOrder(const std::stop_token& quit) {
    std::unique_lock lock(mutex_);
    if (!orderPlaced_.wait(lock, quit, [this] { return waiting_.has_value(); }))
        return std::nullopt;
    cancelRunning_ = waiting_->cancel;
    return std::exchange(waiting_, std::nullopt);
}

// Letters pass under the worker's own mutex, where ThreadSanitizer can see it; Qt only rings the bell.
// It cannot see Qt's locks, so it takes QThreadPool and queued calls for races.
void BackgroundWorker::post(Number number, Message message) {
    const std::scoped_lock lock(mutex_);
    letters_.push_back({number, std::move(message)});
    if (letters_.size() == 1)
        QCoreApplication::postEvent(this, new QEvent(QEvent::User));
}

void BackgroundWorker::setBusy(bool busy) {
    if (std::exchange(busy_, busy) != busy)
        emit busyChanged(busy);
}

} // namespace rubato::ui
