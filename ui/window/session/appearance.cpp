#include "ui/window/session/appearance.h"

#include "ui/widgets/style_sheet.h"

#include <QApplication>
#include <QProcess>
#include <QProxyStyle>
#include <QToolTip>

namespace rubato::ui {
namespace {

/// Fusion without the ornaments that a style sheet cannot reach.
class PlainStyle : public QProxyStyle {
public:
    PlainStyle() : QProxyStyle(QStringLiteral("Fusion")) {}

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* answer) const override {
        switch (hint) {
        case SH_DialogButtonBox_ButtonsHaveIcons:
        case SH_EtchDisabledText:
        case SH_ComboBox_Popup:
            return 0;
        case SH_UnderlineShortcut:
            return QGuiApplication::queryKeyboardModifiers().testFlag(Qt::AltModifier) ||
                   QApplication::activePopupWidget();
        default:
            return QProxyStyle::styleHint(hint, option, widget, answer);
        }
    }
};

bool gnomePrefersDark() {
    constexpr int patienceMilliseconds = 300;
    if (qEnvironmentVariableIsEmpty("XDG_CURRENT_DESKTOP"))
        return false;
    QProcess query;
    query.start("gsettings", {"get", "org.gnome.desktop.interface", "color-scheme"});
    return query.waitForFinished(patienceMilliseconds) && query.readAllStandardOutput().contains("dark");
}

/// Qt 6.4 has no word for this, so each desktop's own signs are read.
bool desktopIsDark() {
    const QPalette palette = QGuiApplication::palette();
    return palette.window().color().lightness() < palette.windowText().color().lightness() ||
           qEnvironmentVariable("GTK_THEME").contains("dark", Qt::CaseInsensitive) || gnomePrefersDark();
}

} // namespace

Theme themeFor(ThemeChoice choice) {
    // Asked once, while the application's palette is still the desktop's.
    static const bool systemIsDark = desktopIsDark();
    const bool isDark = choice == ThemeChoice::System ? systemIsDark : choice == ThemeChoice::Dark;
    return isDark ? Theme::dark() : Theme::light();
}

void applyToApplication(const Theme& theme) {
    const QString sheet = styleSheetFor(theme);
    if (qApp->styleSheet() == sheet)
        return;
    if (qApp->styleSheet().isEmpty()) {
        QApplication::setAttribute(Qt::AA_UseStyleSheetPropagationInWidgetStyles);
        QApplication::setStyle(new PlainStyle);
    }
    QApplication::setFont(theme.font());
    QApplication::setPalette(theme.palette());
    QToolTip::setFont(theme.font());
    qApp->setStyleSheet(sheet);
}

} // namespace rubato::ui
