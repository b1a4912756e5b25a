package org.veraplan.patient;

/** Days on which no draw is possible. The label may be empty. */
public record BlockedDays(DateRange range, String label, Extras extras) {
    public BlockedDays(DateRange range, String label) {
        this(range, label, Extras.NONE);
    }
}
