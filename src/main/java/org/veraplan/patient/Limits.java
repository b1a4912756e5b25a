package org.veraplan.patient;

/** The limits for tHb, and the accepted chance of being over the upper one before the first appointment. */
public record Limits(Limit upper, Limit lower, double riskPercent) {
    public static final double DEFAULT_TARGET_HCT_PERCENT = 45;
    public static final Limits DEFAULT = new Limits(Limit.DEFAULT, Limit.DEFAULT, 20);
}
