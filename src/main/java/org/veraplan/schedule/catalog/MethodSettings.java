package org.veraplan.schedule.catalog;

/**
 * The settings of the paper's methods. A value out of its {@link Setting}'s range is an {@code InputException}.
 *
 * @param surMarginPercent how far under the upper limit {@code c} stays when it feeds {@code sur}
 * @param dpGridPoints points on each axis of the grid
 * @param dpOffset how much {@code dp} leans towards rounding up
 */
public record MethodSettings(
        double surMarginPercent, long bbNodes, int dpGridPoints, double dpOffset, double ipSeconds) {
    public static final MethodSettings DEFAULT = new MethodSettings(0, 5_000_000, 200, 0, 10);

    public MethodSettings {
        Setting.SUR_MARGIN.require(surMarginPercent);
        Setting.BB_NODES.require((double) bbNodes);
        Setting.DP_GRID.require(dpGridPoints);
        Setting.DP_OFFSET.require(dpOffset);
        Setting.IP_SECONDS.require(ipSeconds);
    }

    public double get(Setting setting) {
        return switch (setting) {
            case SUR_MARGIN -> surMarginPercent;
            case BB_NODES -> (double) bbNodes;
            case DP_GRID -> dpGridPoints;
            case DP_OFFSET -> dpOffset;
            case IP_SECONDS -> ipSeconds;
        };
    }

    public MethodSettings with(Setting setting, double value) {
        setting.require(value);
        return new MethodSettings(
                setting == Setting.SUR_MARGIN ? value : surMarginPercent,
                setting == Setting.BB_NODES ? (long) value : bbNodes,
                setting == Setting.DP_GRID ? (int) value : dpGridPoints,
                setting == Setting.DP_OFFSET ? value : dpOffset,
                setting == Setting.IP_SECONDS ? value : ipSeconds);
    }
}
