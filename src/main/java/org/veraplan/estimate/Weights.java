package org.veraplan.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.veraplan.text.InputException;

/** Importance weights that sum to 1. Immutable. */
final class Weights {
    private final double[] values;

    private Weights(double[] values) {
        this.values = values;
    }

    static Weights equal(int size) {
        double[] values = new double[size];
        Arrays.fill(values, 1.0 / size);
        return new Weights(values);
    }

    double get(int index) {
        return values[index];
    }

    /** Each weight multiplied by the exponential of its term. */
    Weights times(IntToDoubleFunction logFactor) {
        double[] next = new double[values.length];
        double largest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < next.length; i++) {
            next[i] = Math.log(values[i]) + logFactor.applyAsDouble(i);
            largest = Math.max(largest, next[i]);
        }
        if (!Double.isFinite(largest)) {
            throw InputException.of("estimate.impossible");
        }
        double sum = 0;
        for (int i = 0; i < next.length; i++) {
            next[i] = Math.exp(next[i] - largest);
            sum += next[i];
        }
        for (int i = 0; i < next.length; i++) {
            next[i] /= sum;
        }
        return new Weights(next);
    }

    /** The effective sample size, as a share of the size. */
    double evenness() {
        double squares = 0;
        for (double value : values) {
            squares += value * value;
        }
        return 1 / (squares * values.length);
    }

    /** Systematic resampling: {@code count} equally weighted items, taken at even steps along the given order. */
    <T> List<T> resample(List<T> items, Comparator<Integer> order, int count) {
        List<T> chosen = new ArrayList<>(count);
        double reached = 0;
        for (int index : IntStream.range(0, values.length).boxed().sorted(order).toList()) {
            reached += values[index];
            while (chosen.size() < count && (chosen.size() + 0.5) / count < reached) {
                chosen.add(items.get(index));
            }
        }
        return chosen;
    }
}
