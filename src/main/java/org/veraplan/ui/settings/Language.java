package org.veraplan.ui.settings;

import java.util.Arrays;
import java.util.Locale;
import org.veraplan.ui.common.Texts;

/** The switch between the languages. The system's country still sets dates, the week and the paper. */
public enum Language {
    SYSTEM,
    ENGLISH,
    GERMAN;

    private static final String KEY = "language";
    private static final Locale SYSTEM_LOCALE = Locale.getDefault();

    public static Language of(Preferences preferences) {
        return Arrays.stream(values())
                .filter(language -> language.name().equals(preferences.text(KEY)))
                .findFirst()
                .orElse(SYSTEM);
    }

    public void storeIn(Preferences preferences) {
        preferences.set(KEY, name());
        preferences.store();
    }

    public Locale locale() {
        return localeOn(SYSTEM_LOCALE);
    }

    Locale localeOn(Locale system) {
        boolean german =
                this == GERMAN || (this == SYSTEM && system.getLanguage().equals("de"));
        Locale wanted = new Locale(german ? "de" : "en", system.getCountry());
        if (wanted.getLanguage().equals(system.getLanguage())
                && !wanted.getCountry().isEmpty()) {
            return wanted;
        }
        // Plain "en" would put the month first, which only Americans expect.
        Locale usual = german ? Locale.GERMANY : Locale.UK;
        return !wanted.getCountry().isEmpty()
                        && Arrays.asList(Locale.getAvailableLocales()).contains(wanted)
                ? wanted
                : usual;
    }

    /** Each language under its own name, so that it can be found from the other. */
    public String title() {
        return switch (this) {
            case SYSTEM -> Texts.get("shell.language.system");
            case ENGLISH -> "English";
            case GERMAN -> "Deutsch";
        };
    }
}
