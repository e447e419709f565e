// Beat the solver: the user assigns jobs or picks paths, and sees that energy against the optimum.
#pragma once

#include "engine/study/attempt.h"
#include "ui/base/scene.h"
#include "ui/teaching/pages/teaching_page.h"

class QCheckBox;
class QMouseEvent;

namespace rubato::ui {

class ChoiceList;
class AnswerView;

class ChallengePage : public TeachingPage {
    Q_OBJECT

public:
    explicit ChallengePage(Workspace& workspace, QWidget* parent = nullptr);

    /// Null where there is nothing to choose.
    const Attempt* attempt() const { return attempt_.get(); }
    struct Choices {
        std::shared_ptr<const Attempt> attempt;
        int turn = 0;
    };
    /// For the same page in another language.
    Choices choices() const { return {attempt_ ? attempt_ : restored_, turn_}; }
    void restoreChoices(const Choices& choices);
    /// What the page draws, or no plan where that is too fast. The solver's would give its answer away.
    std::optional<NamedScene> ownAnswer() const override;
    /// Goes to the next job or demand.
    void advance(int direction) override;

signals:
    /// The energy of the user's choices for the document as it is now.
    void attemptChanged(double energy);

protected:
    void refresh() override;
    std::vector<FigureChoice> ownFigures() const override;
    void themeChanged() override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QString objection() const;
    void setTurn(int turn);
    void followSelection();
    void startOver();
    bool dragJob(const QMouseEvent& event);
    bool clickEdge(const QMouseEvent& event);
    void showAttempt();
    void showScore();
    QString verdict() const;
    QString rules() const;
    Scene attemptScene() const;

    QLabel* score_;
    QCheckBox* reveal_;
    QPushButton* startOver_;
    ChoiceList* list_;
    AnswerView* view_;
    QLabel* rules_;
    QLabel* help_;
    std::shared_ptr<const Instance> edited_; ///< The snapshot that the attempt was made from.
    Scene solved_; ///< The attempt's instance, and the solver's answer once it has one.
    std::shared_ptr<Attempt> attempt_;
    std::shared_ptr<const Attempt> restored_; ///< Stands for `attempt_` until the page is seen.
    int turn_ = 0;
    bool dragging_ = false;
};

} // namespace rubato::ui
