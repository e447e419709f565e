// The language of the program's text, of the engine's messages, of Qt's dialogs and of numbers.
#pragma once

#include <QLocale>
#include <QTranslator>

#include <array>
#include <atomic>
#include <optional>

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
    explicit Language(const QString& code);
    void use(const QString& code);

private:
    /// Holds all languages, so that a thread can speak another than the window.
    class Catalogs : public QTranslator {
    public:
        Catalogs();
        QString translate(const char* context, const char* source, const char* disambiguation,
                          int count) const override;
        bool isEmpty() const override { return false; }

        std::atomic<int> spoken = 0;

    private:
        std::array<QTranslator, choices.size()> all_;
    };

    Catalogs program_;
    QTranslator toolkit_;
};

/// While it lives, this thread words things in another language; an empty code is the window's. On the
/// window's thread the default locale follows too, so no event may be handled meanwhile.
class ForReader {
public:
    explicit ForReader(const QString& code);
    ~ForReader();
    Q_DISABLE_COPY_MOVE(ForReader)

private:
    int before_;
    std::optional<QLocale> localeBefore_;
};

} // namespace rubato::ui
