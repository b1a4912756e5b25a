package org.veraplan.estimate;

/** An estimate with the bounds of its central 90 %. */
public record Interval(double estimate, double low, double high) {}
