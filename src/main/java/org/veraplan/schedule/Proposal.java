package org.veraplan.schedule;

import java.util.List;
import org.veraplan.text.Message;

/** What a method returns. */
public sealed interface Proposal {
    static Found of(List<Draw> draws) {
        return new Found(draws, false, List.of());
    }

    static None none(String reasonKey, Object... args) {
        return new None(Message.of(reasonKey, args));
    }

    /**
     * A schedule.
     *
     * @param draws all of them, the problem's fixed ones included
     * @param notes what a reader should know about how it was made
     */
    record Found(List<Draw> draws, boolean provenOptimal, List<Message> notes) implements Proposal {
        public Found {
            draws = Draw.inOrder(draws);
            notes = List.copyOf(notes);
        }
    }

    /** No schedule, and why. */
    record None(Message reason) implements Proposal {}
}
