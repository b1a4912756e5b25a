package org.veraplan.schedule;

import java.util.stream.IntStream;
import org.veraplan.text.Message;

/** Something that a problem can ask for, and that not every method can honour. */
public enum Wish {
    CALENDAR("schedule.ignores.calendar"),
    GAP("schedule.ignores.gap"),
    AVOIDED_DAYS("schedule.ignores.avoidedDays"),
    CHOICE_OF_VOLUMES("schedule.ignores.volumes"),
    EARLY_FIRST_DRAW("schedule.ignores.earlyFirstDraw");

    private final String ignoredKey;

    Wish(String ignoredKey) {
        this.ignoredKey = ignoredKey;
    }

    public boolean isAskedBy(Problem problem) {
        Horizon horizon = problem.horizon();
        return switch (this) {
            case CALENDAR -> IntStream.range(0, horizon.days()).anyMatch(day -> !horizon.isOpen(day));
            case GAP -> problem.rules().minGapDays() > 0;
            case AVOIDED_DAYS -> IntStream.range(0, horizon.days()).anyMatch(day -> horizon.avoidCost(day) > 0);
            case CHOICE_OF_VOLUMES -> problem.volumesMl().size() > 1;
            case EARLY_FIRST_DRAW -> problem.commitments().firstDrawBy().isPresent();
        };
    }

    public Message ignoredNote() {
        return Message.of(ignoredKey);
    }
}
