// The language of the program's text, of the engine's messages, of Qt's dialogs and of numbers.
#pragma once

#include <QLocale>
#include <QTranslator>

#include <array>

namespace rubato::ui {

/// Text that exists already stays as it is: the window builds its widgets again.
class Language {
public:
    struct Choice {
        const char* code;
        const char* ownName; ///< Never translated, so that its speakers can find it.
        bool isModelMade;
    };
    static constexpr auto choices =
        std::to_array<Choice>({{"en", "English", false}, {"de", "Deutsch", true}, {"fr", "Français", true}});

    /// The first of the choices that this locale asks for, or else English. By default, the one in use.
    static QString codeFor(const QLocale& locale = {});

    /// Any code that is not among the choices means the system's language.
    explicit Language(const QString& code) { use(code); }
    void use(const QString& code);

private:
    QTranslator program_;
    QTranslator toolkit_;
};

} // namespace rubato::ui
