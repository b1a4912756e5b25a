package org.veraplan.report.chart;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** A line or a set of marks under construction. */
final class Points {
    private double[] times = new double[64];
    private double[] values = new double[64];
    private int size;

    Points add(double time, double value) {
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        times[size] = time;
        values[size++] = value;
        return this;
    }

    /** Lifts the pen. */
    void gap() {
        if (size > 0) {
            add(times[size - 1], Double.NaN);
        }
    }

    boolean isEmpty() {
        return size == 0;
    }

    DoubleStream values() {
        return Arrays.stream(values, 0, size).filter(Double::isFinite);
    }

    double[][] asSeries() {
        return new double[][] {Arrays.copyOf(times, size), Arrays.copyOf(values, size)};
    }

    /** The corners of the area between this line and another, as time and value in turn. */
    double[] polygonWith(Points other) {
        double[] corners = new double[2 * (size + other.size)];
        for (int i = 0; i < size; i++) {
            corners[2 * i] = times[i];
            corners[2 * i + 1] = values[i];
        }
        for (int i = 0; i < other.size; i++) {
            corners[corners.length - 2 * i - 2] = other.times[i];
            corners[corners.length - 2 * i - 1] = other.values[i];
        }
        return corners;
    }
}
