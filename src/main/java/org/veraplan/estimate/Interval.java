package org.veraplan.estimate;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.veraplan.text.InputException;

/** An estimate with the bounds of its central 90 %. */
public record Interval(double estimate, double low, double high) {
    /** Around the median of equally likely values. */
    private static Interval of(double[] values) {
        Percentile percentile = new Percentile();
        percentile.setData(values);
        return new Interval(percentile.evaluate(50), percentile.evaluate(5), percentile.evaluate(95));
    }

    /** Of the members' tHb. After absurd counts the integration of a few can blow up, and those are left out. */
    static Interval of(Ensemble ensemble) {
        double[] possible = ensemble.possibleThbG();
        if (possible.length == 0) {
            throw InputException.of("estimate.impossible");
        }
        return of(possible);
    }

    static Interval of(List<Candidate> candidates, ToDoubleFunction<Candidate> value) {
        return of(candidates.stream().mapToDouble(value).toArray());
    }

    /** With another estimate, widened if that lies outside. */
    Interval around(double value) {
        return new Interval(value, Math.min(low, value), Math.max(high, value));
    }
}
