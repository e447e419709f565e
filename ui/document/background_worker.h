// One thread that runs numbered jobs, and hands their messages to the thread that owns the worker.
#pragma once

#include <QObject>

#include <condition_variable>
#include <cstdint>
#include <functional>
#include <mutex>
#include <optional>
#include <stop_token>
#include <thread>
#include <vector>

namespace rubato::ui {

/// Only the destructor ever waits for a job. At most one job runs and one, the newest, waits its turn.
class BackgroundWorker : public QObject {
    Q_OBJECT

public:
    using Message = std::function<void()>;

    /// What a task may use on the worker's thread.
    struct Job {
        std::stop_token cancel;
        /// Runs the message on the owner's thread, in order, unless the job has been dropped by then.
        std::function<void(Message)> post;
    };

    /// It owns all that it reads, and catches its own exceptions.
    using Task = std::function<void(const Job&)>;

    /// What a new job does to the one that is running.
    enum class Earlier { Drop, LetFinish };

    explicit BackgroundWorker(QObject* parent = nullptr);
    ~BackgroundWorker() override;

    void start(Task task, Earlier earlier = Earlier::Drop);
    /// Cancels the jobs; what they still post arrives.
    void stop();
    /// Cancels the jobs; nothing more arrives from them.
    void drop();
    bool isBusy() const { return busy_; }

signals:
    void busyChanged(bool busy);

protected:
    void customEvent(QEvent* event) override;

private:
    using Number = std::uint64_t;
    struct Order {
        Number number = 0;
        Task task;
        std::stop_source cancel;
    };
    struct Letter {
        Number number = 0;
        Message message;
    };

    void work(const std::stop_token& quit);
    std::optional<Order> takeOrder(const std::stop_token& quit);
    void post(Number number, Message message);
    void setBusy(bool busy);

    // The owner's thread alone uses these.
    Number newest_ = 0;
    Number oldestWanted_ = 0;
    bool busy_ = false;

    std::mutex mutex_; ///< Guards the three members after the condition.
    std::condition_variable_any orderPlaced_;
    std::optional<Order> waiting_;
    std::stop_source cancelRunning_;
    std::vector<Letter> letters_;

    std::jthread thread_; ///< Last, so that it ends before anything it uses.
};

} // namespace rubato::ui
