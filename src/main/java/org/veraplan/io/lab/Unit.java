package org.veraplan.io.lab;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.veraplan.patient.LabUnit;
import org.veraplan.patient.Measure;

/** A unit as labs spell it, with the factor that leads to the record's unit. */
public record Unit(String symbol, double factor) {
    private static final Unit CM = new Unit("cm", 1);
    private static final Unit METRE = new Unit("m", 100);
    private static final Unit INCH = new Unit("in", 2.54);
    private static final Unit KG = new Unit("kg", 1);
    private static final Unit POUND = new Unit("lb", 0.45359237);
    private static final Unit ML = new Unit("ml", 1);
    private static final Unit LITRE = new Unit("L", 1000);
    private static final Unit GRAM = new Unit("g", 1);
    private static final Unit PER_MICROLITRE = new Unit("/µL", 1e-6);

    /** More digits than a lab measures, so a conversion loses nothing and adds no tail. */
    private static final MathContext DIGITS = new MathContext(6);

    private record Spelling(Measure measure, Pattern pattern, Unit unit) {
        Spelling(Measure measure, String pattern, Unit unit) {
            this(measure, Pattern.compile(pattern), unit);
        }

        Spelling(String pattern, LabUnit unit) {
            this(unit.measure(), pattern, from(unit));
        }
    }

    private static final List<Spelling> SPELLINGS = List.of(
            new Spelling("(vol[.-]*)?(%|percent|/cent|prozent|pct)(vol|pcv|v/v)?", LabUnit.HCT_PERCENT),
            new Spelling("l/l|1/1|1|ratio|fra[ck]tion|frac|v/v|ml/ml", LabUnit.HCT_FRACTION),
            new Spelling("(g|gr|gms?)(/?dl|%|/100ml)", LabUnit.HB_G_DL),
            new Spelling("(g|gr|gms?)/?l|mg/ml", LabUnit.HB_G_L),
            new Spelling("mmol(fe)?/?l", LabUnit.HB_MMOL_L),
            new Spelling("tpl", LabUnit.RBC_TERA_L),
            new Spelling("(pg|uug)(/(cell|zelle|ery|rbc)?)?", LabUnit.MCH_PG),
            new Spelling("fmol(fe)?(/(cell|zelle|ery|rbc)?)?", LabUnit.MCH_FMOL),
            new Spelling(Measure.MCH, "amol", new Unit("amol", LabUnit.MCH_FMOL.toRecord(0.001))),
            new Spelling(Measure.THB, "g", GRAM),
            new Spelling(Measure.HEIGHT, "cm|[cz]entimet(er|re)s?", CM),
            new Spelling(Measure.HEIGHT, "m|met(er|re)s?", METRE),
            new Spelling(Measure.HEIGHT, "in(_i|_us|ch|ches)?", INCH),
            new Spelling(Measure.WEIGHT, "kgs?", KG),
            new Spelling(Measure.WEIGHT, "lbs?|lb_av|pounds?", POUND),
            new Spelling(Measure.DRAW_VOLUME, "mls?|cc|ccm|cm\\^?3", ML),
            new Spelling(Measure.DRAW_VOLUME, "l", LITRE));

    /** Applied in this order to the folded text. */
    private static final List<Map.Entry<Pattern, String>> ABBREVIATIONS = Stream.of(
                    "\\{[^}]*}=",
                    "\\b(per|pro)\\b=/",
                    "[\\s\\[\\]()]=",
                    "lit(er|re)s?=l",
                    "gramm?s?=g",
                    "de[cz]i=d",
                    "milli(?!o)=m",
                    "mi[ck]ro|mc(?=l)|[\uFFFD?æ](?=l$)=u",
                    "pi[ck]o=p",
                    "nano=n",
                    "femto=f",
                    "kilo=k",
                    "moles?=mol",
                    "[./*·]?([dup]?l)\\^?-1$=/$1",
                    "^-+$=")
            .map(rule -> Map.entry(
                    Pattern.compile(rule.substring(0, rule.lastIndexOf('='))),
                    rule.substring(rule.lastIndexOf('=') + 1)))
            .toList();

    private static final Pattern CELLS_PER_VOLUME =
            Pattern.compile("[x*·]?(?:(?:10(?:\\^|\\*{1,2}|e|exp|~|s)?|1?e)\\+?(?<power>\\d{1,2})"
                    + "|(?<tera>t|tera|tpt)|(?<mega>m|mio|mill?|millions?|millionen)\\.?|1)?(?:cells|zellen)?"
                    + "/(?:(?<litre>l)|(?<micro>ul|mm\\^?3|cu?\\.?mm)|(?<nano>nl)|pl)");
    private static final Pattern OTHER_UNIT = Pattern.compile(
            "([munpf]?(g|mol|i?u|eq|val)|[ktm]|mio|mill|tsd|thou|giga|[gt]pt|cells|zellen|mm|x?1000)?\\.?"
                    + "/([dmunpf]?l|mm\\^?3|[hl]pf|gf|m?mol|h|100[a-z]+)|fl|[mun]g");

    /** A long table repeats a few spellings many times. */
    private static final Map<String, Meaning> MEANINGS = new ConcurrentHashMap<>();

    private static final int REMEMBERED = 2000;

    private record Meaning(boolean missing, boolean isUnit, Map<Measure, Unit> byMeasure) {}

    public static Optional<Unit> of(Measure measure, String text) {
        return Optional.ofNullable(meaning(text).byMeasure.get(measure));
    }

    /** Whether the text is a unit of any test. */
    public static boolean isUnit(String text) {
        return meaning(text).isUnit;
    }

    static boolean isMissing(String text) {
        return meaning(text).missing;
    }

    /** The units that a bare number may be in. */
    static List<Unit> usualFor(Measure measure) {
        return switch (measure) {
            case HEIGHT -> List.of(CM, METRE, INCH);
            case WEIGHT -> List.of(KG, POUND);
            case DRAW_VOLUME -> List.of(ML, LITRE);
            case THB -> List.of(GRAM);
            case RBC -> List.of(from(LabUnit.RBC_TERA_L), PER_MICROLITRE);
            default -> LabUnit.of(measure).stream().map(Unit::from).toList();
        };
    }

    public double toRecord(double value) {
        double converted = value * factor;
        return factor == 1 || !Double.isFinite(converted) ? converted : new BigDecimal(converted, DIGITS).doubleValue();
    }

    private static Unit from(LabUnit unit) {
        return new Unit(unit.symbol(), unit.toRecord(1));
    }

    private static Optional<Unit> cellsPerVolume(String key, String text) {
        Matcher parts = CELLS_PER_VOLUME.matcher(key);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int cells = parts.group("power") != null
                ? Integer.parseInt(parts.group("power"))
                : parts.group("tera") != null ? 12 : parts.group("mega") != null ? 6 : 0;
        int perLitre = parts.group("litre") != null
                ? 0
                : parts.group("micro") != null ? 6 : parts.group("nano") != null ? 9 : 12;
        int power = cells + perLitre - 12;
        return Optional.of(power == 0 ? from(LabUnit.RBC_TERA_L) : new Unit(text, Math.pow(10, power)));
    }

    private static Meaning meaning(String text) {
        if (text.length() > Words.LONGEST) {
            return new Meaning(false, false, Map.of());
        }
        if (MEANINGS.size() >= REMEMBERED) {
            MEANINGS.clear();
        }
        return MEANINGS.computeIfAbsent(text, Unit::interpret);
    }

    private static Meaning interpret(String text) {
        String key = Words.fold(text);
        for (Map.Entry<Pattern, String> rule : ABBREVIATIONS) {
            key = rule.getKey().matcher(key).replaceAll(rule.getValue());
        }
        Map<Measure, Unit> units = new EnumMap<>(Measure.class);
        cellsPerVolume(key, text).ifPresent(unit -> units.put(Measure.RBC, unit));
        for (Spelling spelling : SPELLINGS) {
            if (spelling.pattern.matcher(key).matches()) {
                units.put(spelling.measure, spelling.unit);
            }
        }
        boolean isUnit =
                !key.equals("1") && (!units.isEmpty() || OTHER_UNIT.matcher(key).matches());
        return new Meaning(key.isEmpty(), isUnit, units);
    }
}
