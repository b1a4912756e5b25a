package org.veraplan.report.chart;

/**
 * How a chart is looked at.
 *
 * @param panelEach one panel for each schedule, on shared axes, in place of one for all
 */
public record ChartView(Span span, boolean precursors, boolean panelEach) {}
