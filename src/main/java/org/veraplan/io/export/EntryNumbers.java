package org.veraplan.io.export;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Numbers a patient's calendar entries so that a new plan takes over the entries of the plans before it.
 *
 * <p>A plan's appointments take, in order, the numbers whose dates it can still change. An entry that lies before the
 * plan keeps its number, so the calendar keeps the visit.
 */
final class EntryNumbers {
    /** The dates that one number has had. */
    private record History(LocalDate current, LocalDate latestEver) {}

    private final List<History> numbers = new ArrayList<>();

    /** For each plan in the order in which they were handed out. Returns a number for each date. */
    List<Integer> assign(LocalDate firstFree, List<LocalDate> dates) {
        List<Integer> assigned = new ArrayList<>();
        int number = 0;
        for (LocalDate date : dates) {
            while (number < numbers.size() && numbers.get(number).current().isBefore(firstFree)) {
                number++;
            }
            if (number == numbers.size()) {
                numbers.add(new History(date, date));
            } else {
                LocalDate latest = numbers.get(number).latestEver();
                numbers.set(number, new History(date, date.isAfter(latest) ? date : latest));
            }
            assigned.add(number++);
        }
        return assigned;
    }

    /**
     * The numbers beyond those in use that a calendar may still show on a day that is free, each with such a day.
     * Nobody knows which of the earlier plans it has imported, so all count.
     */
    Map<Integer, LocalDate> stale(LocalDate firstFree, List<Integer> inUse) {
        Map<Integer, LocalDate> stale = new TreeMap<>();
        for (int number = 0; number < numbers.size(); number++) {
            LocalDate latest = numbers.get(number).latestEver();
            if (!latest.isBefore(firstFree)) {
                stale.put(number, latest);
            }
        }
        inUse.forEach(stale::remove);
        return stale;
    }
}
