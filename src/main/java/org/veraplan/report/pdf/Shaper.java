package org.veraplan.report.pdf;

import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.text.AttributedString;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Sets text in any script, with Java's own layout, which joins letters and orders right-to-left runs. It finds a font
 * among the system's, and remembers the characters for which there is none.
 */
final class Shaper {
    private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);
    /** Outlines are made large and scaled down, so that no hinting rounds them. */
    static final float SIZE = 100;

    private static final String NO_GLYPH = "\uFFFD";

    private final Supplier<List<Font>> systemFonts;
    private final Map<String, Optional<Font>> found = new HashMap<>();
    private final Set<Integer> unprintable = new LinkedHashSet<>();

    Shaper(Supplier<List<Font>> systemFonts) {
        this.systemFonts = systemFonts;
    }

    /** Upright sans-serif ones first. A last-resort font claims every character, and draws boxes. */
    static List<Font> installedFonts() {
        return Stream.of(GraphicsEnvironment.getLocalGraphicsEnvironment().getAvailableFontFamilyNames(Locale.ROOT))
                .filter(family -> !family.replace(" ", "").contains("LastResort"))
                .sorted(Comparator.comparing(family -> !family.contains("Noto Sans")))
                .map(family -> new Font(family, Font.PLAIN, 1))
                .toList();
    }

    Set<Integer> unprintable() {
        return unprintable;
    }

    /** The layout of a text that is not empty, at {@link #SIZE}. */
    TextLayout layout(String text, Font preferred) {
        List<Run> runs = new ArrayList<>();
        for (String piece : byScript(text)) {
            fontFor(piece, preferred)
                    .ifPresentOrElse(
                            font -> runs.add(new Run(piece, font)),
                            () -> piece.codePoints().forEach(character -> runs.add(alone(character, preferred))));
        }
        AttributedString attributed =
                new AttributedString(runs.stream().map(Run::text).collect(Collectors.joining()));
        // Else a label from the right would turn round the dates that stand before it.
        if (Character.isDigit(text.codePointAt(0))) {
            attributed.addAttribute(TextAttribute.RUN_DIRECTION, TextAttribute.RUN_DIRECTION_LTR);
        }
        int start = 0;
        for (Run run : runs) {
            attributed.addAttribute(
                    TextAttribute.FONT,
                    run.font().deriveFont(SIZE),
                    start,
                    start + run.text().length());
            start += run.text().length();
        }
        return new TextLayout(attributed.getIterator(), EXACT);
    }

    Optional<Font> fontFor(String text, Font preferred) {
        if (prints(preferred, text)) {
            return Optional.of(preferred);
        }
        return found.computeIfAbsent(
                text,
                missing -> systemFonts.get().stream()
                        .filter(font -> prints(font, missing))
                        .findFirst());
    }

    private record Run(String text, Font font) {}

    private Run alone(int character, Font preferred) {
        String text = Character.toString(character);
        return fontFor(text, preferred).map(font -> new Run(text, font)).orElseGet(() -> {
            unprintable.add(character);
            return new Run(NO_GLYPH, preferred);
        });
    }

    /** Letters join only within one font, so a word stays in one piece, with its accents. */
    private static List<String> byScript(String text) {
        List<String> pieces = new ArrayList<>();
        Character.UnicodeScript current = Character.UnicodeScript.of(text.codePointAt(0));
        int start = 0;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            Character.UnicodeScript script = Character.UnicodeScript.of(text.codePointAt(at));
            boolean joins = script == Character.UnicodeScript.INHERITED
                    || Character.getType(text.codePointAt(at)) == Character.MODIFIER_LETTER;
            if (script != current && !joins) {
                pieces.add(text.substring(start, at));
                start = at;
                current = script;
            }
        }
        pieces.add(text.substring(start));
        return pieces;
    }

    /** A private character means something else in each font, and a font of bitmaps has no outlines to print. */
    private static boolean prints(Font font, String text) {
        return font.canDisplayUpTo(text) < 0
                && text.codePoints().allMatch(character -> switch (Character.getType(character)) {
                    case Character.PRIVATE_USE, Character.SURROGATE -> false;
                    case Character.OTHER_LETTER, Character.OTHER_SYMBOL ->
                        !font.deriveFont(SIZE)
                                .createGlyphVector(EXACT, Character.toString(character))
                                .getOutline()
                                .getBounds2D()
                                .isEmpty();
                    default -> true;
                });
    }
}
