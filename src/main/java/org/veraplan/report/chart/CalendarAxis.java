package org.veraplan.report.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.time.LocalDate;
import java.time.Month;
import java.time.Period;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.veraplan.text.Formats;

/** Ticks on days, months or years, whichever fit. JFreeChart's own date axis would bring in time zones. */
final class CalendarAxis extends NumberAxis {
    private static final long serialVersionUID = 1L;
    private static final double DAYS_A_MONTH = 30.4;
    private static final List<Integer> DAY_STEPS = List.of(1, 2, 7, 14);
    private static final List<Integer> MONTH_STEPS = List.of(1, 2, 3, 6, 12, 24, 60, 120);
    /** The room for one label, as a multiple of the font's size. */
    private static final double LABEL_EMS = 5;

    private final transient Formats formats;

    CalendarAxis(Formats formats) {
        this.formats = formats;
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D g2, AxisState state, Rectangle2D area, RectangleEdge edge) {
        double leastDays =
                getRange().getLength() * LABEL_EMS * getTickLabelFont().getSize2D() / area.getWidth();
        LocalDate first = Span.dateAt(Math.ceil(getLowerBound()));
        for (int days : DAY_STEPS) {
            if (days >= leastDays * 1.2) {
                // The epoch's day 4 is a Monday.
                LocalDate aligned = first.plusDays(Math.floorMod(4 - first.toEpochDay(), days));
                return ticks(
                        aligned,
                        Period.ofDays(days),
                        (date, isFirst) ->
                                isFirst && days >= leastDays * 1.5 ? "chart.pattern.dayAndYear" : "chart.pattern.day");
            }
        }
        int months = MONTH_STEPS.stream()
                .filter(step -> step * DAYS_A_MONTH >= leastDays)
                .findFirst()
                .orElse(1200);
        LocalDate aligned = first.with(TemporalAdjusters.firstDayOfYear());
        while (aligned.isBefore(first)) {
            aligned = aligned.plusMonths(months);
        }
        return ticks(aligned, Period.ofMonths(months), (date, isFirst) -> {
            if (months >= 12) {
                return "chart.pattern.year";
            }
            boolean nextHasYear = date.plusMonths(months).getMonth() == Month.JANUARY;
            return date.getMonth() == Month.JANUARY || (isFirst && !nextHasYear)
                    ? "chart.pattern.monthAndYear"
                    : "chart.pattern.month";
        });
    }

    private List<NumberTick> ticks(LocalDate first, Period step, BiFunction<LocalDate, Boolean, String> patternKey) {
        List<NumberTick> ticks = new ArrayList<>();
        for (LocalDate date = first; Span.startOf(date) < getUpperBound(); date = date.plus(step)) {
            String pattern = formats.text(patternKey.apply(date, ticks.isEmpty()));
            String label =
                    DateTimeFormatter.ofPattern(pattern, formats.locale()).format(date);
            // A month is named where it begins, and a day at its noon, where its draw is.
            double time = step.toTotalMonths() == 0 ? Span.noonOf(date) : Span.startOf(date);
            ticks.add(new NumberTick(time, label, TextAnchor.TOP_CENTER, TextAnchor.CENTER, 0));
        }
        return ticks;
    }
}
