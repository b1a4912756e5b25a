package org.veraplan.ui.calendar;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.veraplan.patient.AvoidedDays;
import org.veraplan.patient.BlockedDays;
import org.veraplan.patient.DateRange;
import org.veraplan.patient.PlanSettings;

/** One kind of painted range in a plan, blocked or avoided, and the edits that both kinds share. */
final class Spans<T> {
    static final Spans<BlockedDays> BLOCKED = new Spans<>(
            PlanSettings::blocked,
            PlanSettings::withBlocked,
            BlockedDays::range,
            (block, range) -> new BlockedDays(range, block.label(), block.extras()));
    static final Spans<AvoidedDays> AVOIDED = new Spans<>(
            PlanSettings::avoid,
            PlanSettings::withAvoid,
            AvoidedDays::range,
            (days, range) -> new AvoidedDays(range, days.cost(), days.label(), days.extras()));

    private final Function<PlanSettings, List<T>> getter;
    private final BiFunction<PlanSettings, List<T>, PlanSettings> setter;
    private final Function<T, DateRange> rangeOf;
    private final BiFunction<T, DateRange, T> withRange;

    private Spans(
            Function<PlanSettings, List<T>> getter,
            BiFunction<PlanSettings, List<T>, PlanSettings> setter,
            Function<T, DateRange> rangeOf,
            BiFunction<T, DateRange, T> withRange) {
        this.getter = getter;
        this.setter = setter;
        this.rangeOf = rangeOf;
        this.withRange = withRange;
    }

    /** Of several, the last, which is painted on top. */
    Optional<T> at(PlanSettings plan, LocalDate date) {
        return getter.apply(plan).stream()
                .filter(span -> rangeOf.apply(span).contains(date))
                .reduce((under, over) -> over);
    }

    Optional<DateRange> rangeAt(PlanSettings plan, LocalDate date) {
        return at(plan, date).map(rangeOf);
    }

    PlanSettings add(PlanSettings plan, T span) {
        return reclose(
                setter.apply(
                        plan,
                        Stream.concat(getter.apply(plan).stream(), Stream.of(span))
                                .toList()),
                rangeOf.apply(span));
    }

    PlanSettings replace(PlanSettings plan, T old, List<T> replacements) {
        List<T> spans = new ArrayList<>(getter.apply(plan));
        int index = spans.lastIndexOf(old);
        spans.remove(index);
        spans.addAll(index, replacements);
        return setter.apply(plan, spans);
    }

    /** Gives the span at a date another range. */
    PlanSettings reshape(PlanSettings plan, LocalDate date, DateRange range) {
        return at(plan, date)
                .filter(span -> !rangeOf.apply(span).equals(range))
                .map(span -> reclose(replace(plan, span, List.of(withRange.apply(span, range))), range))
                .orElse(plan);
    }

    /** Cuts the days out of every span; what is left keeps its label. */
    PlanSettings clear(PlanSettings plan, DateRange cut) {
        List<T> kept = new ArrayList<>();
        for (T span : getter.apply(plan)) {
            rangeOf.apply(span).without(cut).forEach(rest -> kept.add(withRange.apply(span, rest)));
        }
        return setter.apply(plan, kept);
    }

    /** A day opened by exception would win over a new block, which is not what its painter means. */
    private PlanSettings reclose(PlanSettings plan, DateRange range) {
        return equals(BLOCKED)
                ? plan.withExtraOpenDays(plan.extraOpenDays().stream()
                        .filter(day -> !range.contains(day))
                        .toList())
                : plan;
    }
}
