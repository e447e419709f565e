#include "ui/language/language.h"

#include "engine/base/text.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QThread>

#include <algorithm>

namespace rubato::ui {
namespace {

/// Into Language::choices, or -1.
thread_local int readersLanguage = -1;

int positionOf(const QString& code) {
    const auto found = std::ranges::find_if(
        Language::choices, [&](const Language::Choice& choice) { return code == choice.code; });
    return found == Language::choices.end() ? -1 : static_cast<int>(found - Language::choices.begin());
}

std::string translateForEngine(const char* source) {
    return QCoreApplication::translate("rubato::Text", source).toStdString();
}

} // namespace

Language::Catalogs::Catalogs() {
    for (std::size_t index = 0; index < choices.size(); ++index)
        std::ignore =
            all_.at(index).load(QStringLiteral(":/translations/rubato_%1.qm").arg(choices.at(index).code));
}

QString Language::Catalogs::translate(const char* context, const char* source, const char* disambiguation,
                                      int count) const {
    return all_.at(readersLanguage < 0 ? spoken.load() : readersLanguage)
        .translate(context, source, disambiguation, count);
}

QString Language::codeFor(const QLocale& locale) {
    for (const QString& tag : locale.uiLanguages())
        if (QString code = tag.section(u'-', 0, 0); positionOf(code) >= 0)
            return code;
    return QStringLiteral("en");
}

Language::Language(const QString& code) {
    QCoreApplication::installTranslator(&program_);
    Text::setTranslator(translateForEngine);
    use(code);
}

void Language::use(const QString& code) {
    const QString system = codeFor(QLocale::system());
    const QString language = positionOf(code) >= 0 ? code : system;
    QLocale::setDefault(language == system ? QLocale::system() : QLocale(language));
    program_.spoken = positionOf(language);

    // A solver's thread may be translating, so a translator is loaded only while it is not installed.
    QCoreApplication::removeTranslator(&toolkit_);
    if (toolkit_.load("qtbase_" + language, QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
        QCoreApplication::installTranslator(&toolkit_);
}

ForReader::ForReader(const QString& code) : before_(std::exchange(readersLanguage, positionOf(code))) {
    if (readersLanguage < 0 || QThread::currentThread() != QCoreApplication::instance()->thread() ||
        code == Language::codeFor())
        return;
    localeBefore_.emplace();
    QLocale::setDefault(QLocale(code));
}

ForReader::~ForReader() {
    readersLanguage = before_;
    if (localeBefore_)
        QLocale::setDefault(*localeBefore_);
}

} // namespace rubato::ui
