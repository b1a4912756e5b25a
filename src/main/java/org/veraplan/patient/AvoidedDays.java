package org.veraplan.patient;

/** Days that the patient would rather keep free. A draw costs 1, and on these days {@code cost} more. */
public record AvoidedDays(DateRange range, double cost, String label, Extras extras) {
    public AvoidedDays(DateRange range, double cost) {
        this(range, cost, "", Extras.NONE);
    }
}
