package org.veraplan.io.importing;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.veraplan.io.FileAccess;
import org.veraplan.io.calendar.CalendarFile;
import org.veraplan.io.lab.ReadLimits;
import org.veraplan.io.lab.fhir.FhirReader;
import org.veraplan.io.lab.hl7.Hl7Reader;
import org.veraplan.text.Decoding;
import org.veraplan.text.InputException;
import org.veraplan.text.Message;

/** The content of a file or of the clipboard. Its format is told from the content alone, never from the name. */
public final class Source {
    private static final Pattern CODE_FENCE = Pattern.compile("\\A\\s*+```\\w*|```\\s*+\\z");
    private static final int SAMPLE_CHARS = 2000;

    /** What a source holds. */
    enum Format {
        TEXT_TABLE("importing.format.table"),
        WORKBOOK("importing.format.workbook"),
        FHIR("importing.format.fhir"),
        HL7("importing.format.hl7"),
        CALENDAR("importing.format.calendar");

        private final String labelKey;

        Format(String labelKey) {
            this.labelKey = labelKey;
        }

        Message label() {
            return Message.of(labelKey);
        }
    }

    private final Message name;
    private final byte[] bytes;
    private final Format format;
    private final String text;
    private final boolean encodingGuessed;

    /** Refuses what is in no format that can be imported. */
    public Source(Message name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes.clone();
        String mark = new String(bytes, 0, Math.min(bytes.length, 4), StandardCharsets.ISO_8859_1);
        boolean zipped = mark.equals("PK\3\4");
        encodingGuessed = !zipped && Decoding.charsetOf(bytes).equals(Decoding.FALLBACK);
        text = zipped
                ? ""
                : CODE_FENCE
                        .matcher(encodingGuessed ? decodeByLine(bytes) : Decoding.decode(bytes))
                        .replaceAll("");
        try {
            format = zipped ? Format.WORKBOOK : detect(mark, text);
        } catch (InputException e) {
            throw e.at(name);
        }
    }

    public static Source of(Path file) {
        return new Source(Message.of("lab.verbatim", file.toString()), FileAccess.read(file, ReadLimits.FILE_MB));
    }

    public static Source pasted(String text) {
        Message name = Message.of("importing.pasted");
        if (text.length() > ReadLimits.FILE_MB << 20) {
            throw InputException.of("files.tooLarge", ReadLimits.FILE_MB).at(name);
        }
        return new Source(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public Message name() {
        return name;
    }

    Format format() {
        return format;
    }

    byte[] bytes() {
        return bytes;
    }

    String text() {
        return text;
    }

    boolean encodingGuessed() {
        return encodingGuessed;
    }

    /** One line from another system must not garble the units in all the others. */
    private static String decodeByLine(byte[] bytes) {
        StringBuilder text = new StringBuilder(bytes.length);
        for (int from = 0, to = 0; to < bytes.length; to++) {
            if (bytes[to] == '\n' || to == bytes.length - 1) {
                byte[] line = Arrays.copyOfRange(bytes, from, to + 1);
                String unicode = new String(line, StandardCharsets.UTF_8);
                text.append(unicode.indexOf('\uFFFD') < 0 ? unicode : Decoding.decode(line, Decoding.FALLBACK));
                from = to + 1;
            }
        }
        return text.toString();
    }

    private static Format detect(String mark, String text) {
        String start = text.substring(0, Math.min(text.length(), SAMPLE_CHARS));
        if (text.isBlank()) {
            throw InputException.of("importing.refused.empty");
        }
        if (mark.equals("\u00D0\u00CF\u0011\u00E0")) {
            throw InputException.of("importing.refused.oldWorkbook");
        }
        if (mark.equals("%PDF")) {
            throw InputException.of("importing.refused.pdf");
        }
        if (FhirReader.looksLike(text)) {
            return Format.FHIR;
        }
        if (CalendarFile.looksLike(text)) {
            return Format.CALENDAR;
        }
        if (Hl7Reader.looksLike(text)) {
            return Format.HL7;
        }
        if (start.stripLeading().matches("(?is)<([?!]|html|table|head|meta|[^>]*xmlns).*")) {
            throw InputException.of("importing.refused.markup");
        }
        // Fixed-width exports pad with NUL, so it is the other control characters that give binary data away.
        if (20
                        * start.chars()
                                .filter(c -> c > 0 && c < ' ' && !Character.isWhitespace(c))
                                .count()
                > start.length()) {
            throw InputException.of("importing.refused.binary");
        }
        return Format.TEXT_TABLE;
    }
}
