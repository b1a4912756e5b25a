package org.veraplan.schedule.catalog;

/**
 * The settings of the paper's methods.
 *
 * @param surMarginPercent how far under the upper limit {@code c} stays when it feeds {@code sur}
 * @param dpGridPoints points on each axis of the grid
 * @param dpOffset how much {@code dp} leans towards rounding up
 */
public record MethodSettings(
        double surMarginPercent, long bbNodes, int dpGridPoints, double dpOffset, double ipSeconds) {
    public static final MethodSettings DEFAULT = new MethodSettings(0, 5_000_000, 200, 0, 10);
}
