package org.veraplan.io.json;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells a slip in a key, which would silently drop a value, from a key that means something else. */
final class Spelling {
    private static final Pattern UNIT = Pattern.compile("(Percent|Gdl|Tpl|Pg|Ml|Cm|Kg|G)$");
    private static final Pattern SEPARATORS = Pattern.compile("[\\s_-]");

    /** Words of their own that happen to lie near a key. */
    private static final Set<String> HONEST = Set.of("data", "note", "birthname");

    /** Natural guesses at a key that no count of letters would find. */
    private static final Map<String, String> GUESSES = Map.of(
            "phlebotomy", "phlebotomies",
            "upperhct", "targetHctPercent",
            "upperhctpercent", "targetHctPercent",
            "mingap", "minGapDays",
            "weekdays", "openWeekdays",
            "blockeddays", "blocked",
            "startdate", "start",
            "volume", "volumesMl");

    private static final int SHORT_WORD = 4;
    private static final int LONG_WORD = 8;

    private Spelling() {}

    /** The known key that an unknown one was most likely meant to be. */
    static Optional<String> meant(String key, List<String> known) {
        String typed = SEPARATORS.matcher(lower(key)).replaceAll("");
        if (typed.isEmpty() || HONEST.contains(typed)) {
            return Optional.empty();
        }
        return known.stream()
                .filter(candidate -> candidate.equals(GUESSES.get(typed)) || isNear(typed, candidate))
                .min(Comparator.comparingInt(candidate -> distance(typed, lower(candidate))));
    }

    private static boolean isNear(String typed, String candidate) {
        String whole = lower(candidate);
        String word = lower(UNIT.matcher(candidate).replaceFirst(""));
        if (typed.equals(whole) || typed.equals(word)) {
            return true;
        }
        // Abbreviations differ by one letter and mean other things: wbcTpl is not rbcTpl, nor "six" "sex".
        if (whole.length() < SHORT_WORD || (word.length() <= SHORT_WORD && typed.charAt(0) != whole.charAt(0))) {
            return false;
        }
        int allowed = word.length() >= LONG_WORD ? 2 : 1;
        return Math.abs(typed.length() - whole.length()) <= allowed && distance(typed, whole) <= allowed;
    }

    /** The fewest letters to add, drop, change, or swap with their neighbour. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int changed = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(changed, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
