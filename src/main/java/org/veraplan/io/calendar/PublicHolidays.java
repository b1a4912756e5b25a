package org.veraplan.io.calendar;

import de.focus_shift.jollyday.core.CalendarHierarchy;
import de.focus_shift.jollyday.core.HolidayManager;
import de.focus_shift.jollyday.core.HolidayType;
import de.focus_shift.jollyday.core.ManagerParameters;
import java.text.Collator;
import java.time.LocalDate;
import java.time.Year;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.veraplan.patient.BlockedDays;
import org.veraplan.patient.DateRange;
import org.veraplan.text.InputException;
import org.veraplan.text.Message;

/**
 * Public and bank holidays, from the rules that come with Jollyday. A country's first use takes a moment.
 *
 * <p>One thread at a time: Jollyday fails when two load their first countries at once.
 */
public final class PublicHolidays {
    /** A country or region with its name in some language. */
    public record Place(HolidayRegion region, String name) {}

    private PublicHolidays() {}

    /** In the order of their names. */
    public static List<Place> countries(Locale locale) {
        return sorted(
                countryCodes()
                        .map(code ->
                                new Place(new HolidayRegion(code), new Locale("", code).getDisplayCountry(locale))),
                locale);
    }

    /** A country's states and the towns with holidays of their own, in the order of their names. */
    public static synchronized List<Place> regions(HolidayRegion country, Locale locale) {
        return sorted(below(manager(country).getCalendarHierarchy(), country.code(), "", locale), locale);
    }

    /** One block for each holiday, in date order. Throws {@link InputException} for a region that is not known. */
    public static synchronized List<BlockedDays> within(DateRange days, HolidayRegion region, Locale locale) {
        HolidayManager manager = manager(region);
        List<String> subdivisions = region.parts().subList(1, region.parts().size());
        CalendarHierarchy level = manager.getCalendarHierarchy();
        for (String part : subdivisions) {
            // Jollyday would silently fall back on the country's holidays.
            level = level.getChildren().values().stream()
                    .filter(child -> child.getId().equalsIgnoreCase(part))
                    .findFirst()
                    .orElseThrow(() -> InputException.of("ics.unknownRegion", region.code()));
        }
        NavigableMap<LocalDate, Set<String>> names = new TreeMap<>();
        // A holiday at the turn of the year may be observed in the other one.
        for (int year = days.from().getYear() - 1; year <= days.to().getYear() + 1; year++) {
            manager.getHolidays(Year.of(year), subdivisions.toArray(String[]::new)).stream()
                    .filter(holiday -> holiday.getType() != HolidayType.OBSERVANCE)
                    .forEach(holiday -> Stream.of(holiday.getActualDate(), holiday.getDate())
                            .filter(days::contains)
                            .forEach(date -> names.computeIfAbsent(date, unused -> new TreeSet<>())
                                    .add(named(
                                            holiday.getDescription(translated(locale)),
                                            Message.of("ics.holiday").in(locale)))));
        }
        return names.entrySet().stream()
                .map(day ->
                        new BlockedDays(new DateRange(day.getKey(), day.getKey()), String.join(", ", day.getValue())))
                .toList();
    }

    private static HolidayManager manager(HolidayRegion region) {
        if (countryCodes().noneMatch(region.country().code()::equals)) {
            throw InputException.of("ics.unknownRegion", region.code());
        }
        return HolidayManager.getInstance(
                ManagerParameters.create(region.parts().get(0)));
    }

    /** Jollyday also has stock exchanges. */
    private static Stream<String> countryCodes() {
        return HolidayManager.getSupportedCalendarCodes().stream()
                .filter(code -> code.length() == 2)
                .map(code -> code.toUpperCase(Locale.ROOT));
    }

    private static Stream<Place> below(CalendarHierarchy level, String code, String prefix, Locale locale) {
        return level.getChildren().entrySet().stream().flatMap(child -> {
            Place place = new Place(
                    new HolidayRegion(code + "-" + child.getKey()),
                    prefix
                            + named(
                                    child.getValue().getDescription(translated(locale)),
                                    child.getKey().toUpperCase(Locale.ROOT)));
            return Stream.concat(
                    Stream.of(place), below(child.getValue(), place.region().code(), place.name() + ": ", locale));
        });
    }

    private static String named(String description, String otherwise) {
        return description.equals("undefined") ? otherwise : description;
    }

    /** As the rest of the program: German, or else English. */
    private static Locale translated(Locale locale) {
        return locale.getLanguage().equals("de") ? Locale.GERMAN : Locale.ROOT;
    }

    private static List<Place> sorted(Stream<Place> places, Locale locale) {
        return places.sorted(Comparator.comparing(Place::name, Collator.getInstance(locale)))
                .toList();
    }
}
