package org.veraplan.ui.files;

import org.veraplan.patient.Person;
import org.veraplan.ui.common.Texts;

/** How a patient is named in titles and in suggested file names. */
public final class FileNames {
    private static final int MAX_LENGTH = 60;

    private FileNames() {}

    /** "Name (id)", as far as they are known. */
    public static String title(Person person) {
        String name = person.name().isEmpty() ? Texts.get("compare.unnamed") : person.name();
        return person.id().isEmpty() ? name : name + " (" + person.id() + ")";
    }

    /** Without extension, and safe on every system. The id comes first, as it gives less away than the name. */
    public static String of(Person person) {
        String name = (person.id().isBlank() ? person.name() : person.id())
                .replaceAll("[^\\p{L}\\p{N}]+", "-")
                .replaceAll("^-|-$", "");
        return name.isEmpty() ? "patient" : name.substring(0, Math.min(name.length(), MAX_LENGTH));
    }
}
