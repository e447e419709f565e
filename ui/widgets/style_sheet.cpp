#include "ui/widgets/style_sheet.h"

#include "ui/base/theme.h"

#include <QHash>
#include <QRegularExpression>

namespace rubato::ui {
namespace {

// @name stands for a colour of the theme, and @12 for twelve pixels at the theme's scale.
constexpr const char* surfaceRules = R"(
QMainWindow, QDialog { background: @surface; }
QFrame[role="bar"] { background: @window; border-bottom: 1px solid @border; }
QFrame[role="header"] { border-bottom: 1px solid @grid; }
QFrame[role="rule"] { background: @border; min-height: 1px; max-height: 1px; }
QFrame[role="notice"] { background: @accentWash; border-bottom: 1px solid @border; }
QFrame[role="notice"][urgent="true"] { background: @warningWash; }
QFrame[role="card"] { background: @accentWash; border-radius: 6px; }
QFrame[role="card"][done="true"] { background: @successWash; }
QFrame[role="popover"] { background: @surface; border: 1px solid @border; }
QSplitter::handle { background: @border; }
QScrollArea { border: none; background: transparent; }
QToolTip { background: @surface; color: @text; border: 1px solid @border; padding: @4 @6; }

QLabel[role="muted"] { color: @mutedText; }
QLabel[role="small"] { color: @mutedText; font-size: @11; }
QLabel[role="strong"] { font-weight: 600; }
QLabel[role="title"] { font-size: @16; font-weight: 600; }
QLabel[role="display"] { font-size: @26; font-weight: 600; }
QLabel[role="success"] { color: @success; }
QLabel[role="warning"] { color: @warning; }
QLabel[role="danger"] { color: @danger; }
QLabel[role="toast"] { background: @text; color: @surface; border-radius: @6; padding: @8 @14; }
QLabel:disabled { color: @faint; }
)";

constexpr const char* menuRules = R"(
QMenuBar { background: @window; color: @text; padding: @2 @4 0 @4; }
QMenuBar::item { background: transparent; padding: @3 @8; border-radius: @4; }
QMenuBar::item:selected, QMenuBar::item:pressed { background: @hover; }
QMenu { background: @surface; color: @text; border: 1px solid @border; padding: @4; }
QMenu::item { padding: @5 @24 @5 @10; border-radius: @4; }
QMenu::item:selected { background: @accentWash; }
QMenu::item:disabled { color: @faint; }
QMenu::separator { height: 1px; background: @border; margin: @4 @6; }
QMenu::indicator { width: @14; height: @14; left: @6; }
QMenu::indicator:checked { image: url(:/icons/control-tick.svg); }
QMenu::right-arrow { image: url(:/icons/control-right.svg); width: @12; height: @12; right: @6; }
)";

constexpr const char* buttonRules = R"(
QPushButton { background: @surface; color: @text; border: 1px solid @border; border-radius: @6;
              padding: @4 @12; min-height: @18; outline: none; }
QPushButton:hover { background: @stripe; }
QPushButton:pressed, QPushButton:checked { background: @accentWash; }
QPushButton:flat { background: transparent; border-color: transparent; }
QPushButton:flat:hover { background: @hover; }
QPushButton:focus { border-color: @accent; }
QPushButton[primary="true"], QPushButton:default {
    background: @accent; color: @onAccent; border-color: @accent; font-weight: 600; }
QPushButton[primary="true"]:hover, QPushButton:default:hover { background: @accentHover; }
QPushButton[primary="true"]:focus, QPushButton:default:focus { border-color: @text; }
QPushButton:disabled, QPushButton[primary="true"]:disabled {
    background: @stripe; color: @faint; border-color: @grid; }
QDialogButtonBox QPushButton { min-width: @56; }

QToolButton { background: transparent; color: @text; border: 1px solid transparent; border-radius: @5;
              padding: @3; outline: none; }
QToolButton:hover { background: @hover; }
QToolButton:pressed, QToolButton:checked { background: @accentWash; }
QToolButton:focus { border-color: @accent; }
QToolButton:disabled { color: @faint; }
QToolButton::menu-indicator { image: none; }
QToolButton[segment="true"] { color: @mutedText; font-size: @12; padding: @1 @4; }
QToolButton[segment="true"]:checked { color: @text; }
QToolButton[segment="true"]:disabled { color: @faint; }

QCheckBox, QRadioButton { spacing: @6; outline: none; }
QCheckBox:focus, QRadioButton:focus { text-decoration: underline; }
QCheckBox::indicator, QRadioButton::indicator {
    width: @14; height: @14; background: @surface; border: 1px solid @faint; border-radius: @4; }
QRadioButton::indicator { border-radius: @7; }
QCheckBox::indicator:checked, QRadioButton::indicator:checked {
    background: @accent; border-color: @accent; image: url(:/icons/control-tick-@shade.svg); }
QCheckBox::indicator:indeterminate { background: @accentWash; border-color: @accent; }
QCheckBox::indicator:focus, QRadioButton::indicator:focus { border-color: @text; }
QCheckBox::indicator:disabled, QRadioButton::indicator:disabled { background: @grid; border-color: @border; }
)";

constexpr const char* fieldRules = R"(
QLineEdit, QAbstractSpinBox, QComboBox {
    background: @surface; color: @text; border: 1px solid @border; border-radius: @6;
    padding: @4 @6; min-height: @18; selection-background-color: @accent; selection-color: @onAccent; }
QLineEdit:hover, QAbstractSpinBox:hover, QComboBox:hover { border-color: @faint; }
QLineEdit:focus, QAbstractSpinBox:focus, QComboBox:focus { border-color: @accent; }
QLineEdit:disabled, QAbstractSpinBox:disabled, QComboBox:disabled {
    background: @stripe; color: @faint; border-color: @grid; }
QAbstractItemView QLineEdit, QAbstractItemView QComboBox { border-radius: 0; padding: 0 @4; min-height: 0; }
QComboBox { padding-left: @9; }
QComboBox::drop-down { border: none; width: @22; }
QComboBox::down-arrow { image: url(:/icons/control-down.svg); width: @12; height: @12; }
QComboBox QAbstractItemView { border: 1px solid @border; padding: @3; }
QAbstractSpinBox::up-button, QAbstractSpinBox::down-button { border: none; width: @18; }
QAbstractSpinBox::up-arrow { image: url(:/icons/control-up.svg); width: @10; height: @10; }
QAbstractSpinBox::down-arrow { image: url(:/icons/control-down.svg); width: @10; height: @10; }

QSlider { outline: none; }
QSlider:horizontal { min-height: @18; }
QSlider::groove:horizontal { background: @border; height: 4px; border-radius: 2px; }
QSlider::sub-page:horizontal { background: @accent; border-radius: 2px; }
QSlider::handle:horizontal { background: @surface; border: 2px solid @accent; width: 10px; margin: -5px 0;
                             border-radius: 7px; }
QSlider::handle:horizontal:focus { background: @accent; border-color: @text; }
QSlider::sub-page:horizontal:disabled { background: @border; }
QSlider::handle:horizontal:disabled { border-color: @border; }
QProgressBar { background: @grid; border: none; border-radius: 2px; min-height: 4px; max-height: 4px;
               color: transparent; }
QProgressBar::chunk { background: @accent; border-radius: 2px; }
)";

constexpr const char* viewRules = R"(
QTabWidget::pane { border: none; border-top: 1px solid @grid; }
QTabWidget#sideTabs::tab-bar { left: 7px; }
QTabBar { qproperty-drawBase: 0; outline: none; }
QTabBar::tab { background: transparent; color: @mutedText; border-bottom: 2px solid transparent;
               padding: @8 @4 @6 @4; margin: 0 @5; }
QTabBar::tab:hover { color: @text; }
QTabBar::tab:selected { color: @text; border-bottom-color: @accent; }
QTabBar::tab:selected:focus { background: @accentWash; }
QTabBar::tab:disabled { color: @faint; }
QTabBar QToolButton { background: @surface; border-radius: 0; }
QTabBar::tear { width: 0; }

QAbstractItemView { background: @surface; alternate-background-color: @stripe; color: @text; border: none;
                    selection-background-color: @accentWash; selection-color: @text; gridline-color: @grid; }
QDialog QAbstractItemView, QDialog QPlainTextEdit { border: 1px solid @border; }
QListView { outline: none; }
QAbstractItemView[bare="true"] { border: none; }
QTreeView::item { padding: @5 @6; }
QTreeView::item:selected { background: @accentWash; color: @text; }
QHeaderView, QDialog QHeaderView { background: @surface; border: none; }
QHeaderView::section, QTableCornerButton::section {
    background: @surface; color: @mutedText; border: none; border-bottom: 1px solid @grid; padding: @4 @6; }

QScrollBar { background: transparent; }
QScrollBar:vertical { width: 10px; }
QScrollBar:horizontal { height: 10px; }
QScrollBar::handle { background: @border; border-radius: 3px; margin: 2px; }
QScrollBar::handle:vertical { min-height: 28px; }
QScrollBar::handle:horizontal { min-width: 28px; }
QScrollBar::handle:hover { background: @faint; }
QScrollBar::add-line, QScrollBar::sub-line { width: 0; height: 0; }
QScrollBar::add-page, QScrollBar::sub-page { background: transparent; }
)";

QHash<QString, QString> wordsOf(const Theme& theme) {
    return {{"window", theme.window.name()},
            {"surface", theme.surface.name()},
            {"stripe", theme.stripe.name()},
            {"grid", theme.grid.name()},
            {"border", theme.border.name()},
            {"text", theme.text.name()},
            {"mutedText", theme.mutedText.name()},
            {"faint", theme.faint.name()},
            {"accent", theme.accent.name()},
            {"onAccent", theme.onAccent.name()},
            {"accentWash", theme.accentWash.name()},
            {"success", theme.success.name()},
            {"warning", theme.warning.name()},
            {"danger", theme.danger.name()},
            {"hover", withAlpha(theme.text, 0.07).name(QColor::HexArgb)},
            {"accentHover", mixed(theme.accent, theme.text, 0.15).name()},
            {"warningWash", mixed(theme.surface, theme.warning, 0.14).name()},
            {"successWash", mixed(theme.surface, theme.success, 0.14).name()},
            {"shade", theme.onAccent.lightness() > theme.accent.lightness() ? "light" : "dark"}};
}

} // namespace

QString styleSheetFor(const Theme& theme) {
    const QString pattern = QString(surfaceRules) + menuRules + buttonRules + fieldRules + viewRules;
    const QHash<QString, QString> words = wordsOf(theme);
    QString sheet;
    qsizetype copied = 0;
    for (const QRegularExpressionMatch& match : QRegularExpression("@(\\w+)").globalMatch(pattern)) {
        const QString word = match.captured(1);
        sheet += pattern.sliced(copied, match.capturedStart() - copied);
        sheet += word[0].isDigit() ? QString::number(theme.px(word.toInt())) + "px" : words.value(word);
        copied = match.capturedEnd();
    }
    return sheet + pattern.sliced(copied);
}

} // namespace rubato::ui
