package org.veraplan.ui.common;

import java.util.Locale;
import org.veraplan.text.Formats;
import org.veraplan.text.Message;

/** The window's language. Views read it when they are built, and are built anew when it changes. */
public final class Texts {
    private static volatile Formats formats = new Formats(Locale.getDefault());

    private Texts() {}

    public static void use(Locale locale) {
        // JavaFX takes the texts of its own buttons and menus from the default locale.
        Locale.setDefault(locale);
        formats = new Formats(locale);
    }

    public static Formats formats() {
        return formats;
    }

    public static String get(String key, Object... args) {
        return formats.text(key, args);
    }

    public static String of(Message message) {
        return formats.text(message);
    }
}
