#include "ui/language/language.h"

#include "engine/base/text.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>

#include <algorithm>

namespace rubato::ui {
namespace {

bool isOffered(const QString& code) {
    return std::ranges::any_of(Language::choices,
                               [&](const Language::Choice& choice) { return code == choice.code; });
}

std::string translateForEngine(const char* source) {
    return QCoreApplication::translate("rubato::Text", source).toStdString();
}

} // namespace

QString Language::codeFor(const QLocale& locale) {
    for (const QString& tag : locale.uiLanguages())
        if (QString code = tag.section(u'-', 0, 0); isOffered(code))
            return code;
    return QStringLiteral("en");
}

void Language::use(const QString& code) {
    const QString system = codeFor(QLocale::system());
    const QString language = isOffered(code) ? code : system;
    QLocale::setDefault(language == system ? QLocale::system() : QLocale(language));

    // A solver's thread may be translating, so a translator is loaded only while it is not installed.
    QCoreApplication::removeTranslator(&program_);
    QCoreApplication::removeTranslator(&toolkit_);
    if (toolkit_.load("qtbase_" + language, QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
        QCoreApplication::installTranslator(&toolkit_);
    if (program_.load(QStringLiteral(":/translations/rubato_%1.qm").arg(language)))
        QCoreApplication::installTranslator(&program_);
    Text::setTranslator(translateForEngine);
}

} // namespace rubato::ui
