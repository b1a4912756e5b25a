package org.veraplan.io.lab;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.veraplan.patient.Measure;
import org.veraplan.text.Message;

/** Keeps the current version of each result that a file reports more than once. */
final class Versions {
    private record Key(String id, Measure measure, Moment taken) {}

    private Versions() {}

    static List<Result> current(List<Result> results, List<Note> notes) {
        Map<Key, Result> winners = new HashMap<>();
        for (Result result : results) {
            if (result.version() != null) {
                winners.merge(keyOf(result), result, (first, next) -> compare(next, first) >= 0 ? next : first);
            }
        }
        List<Result> current = new ArrayList<>();
        for (Result result : results) {
            Result winner = result.version() == null ? result : Objects.requireNonNull(winners.get(keyOf(result)));
            if (result.version() == null || compare(result, winner) == 0 || standsBeside(result, winner)) {
                current.add(result);
            } else if (result.status() != Status.PENDING && !result.value().equals(winner.value())) {
                Note note = result.leftOut(Message.of("lab.cause.replaced", winner.place()));
                notes.add(result.status() == Status.PRELIMINARY ? new Note(Note.Kind.DETAIL, note.text()) : note);
            }
        }
        return current;
    }

    /** A result that is not confirmed never beats one that is. Otherwise the later issue wins. */
    private static int compare(Result one, Result other) {
        return Comparator.comparing((Result result) -> Math.min(standing(result), 2))
                .thenComparing(
                        result -> Objects.requireNonNull(result.version()).issued())
                .thenComparing(Result::status)
                .compare(one, other);
    }

    /** One report may withdraw a wrong value and give the right one. */
    private static boolean standsBeside(Result result, Result winner) {
        return winner.status() == Status.WITHDRAWN
                && Objects.equals(result.version(), winner.version())
                && !winner.value().isEmpty()
                && !winner.value().equals(result.value());
    }

    private static int standing(Result result) {
        return result.value().isEmpty() && result.status() != Status.WITHDRAWN
                ? 0
                : switch (result.status()) {
                    case PENDING -> 0;
                    case PRELIMINARY -> 1;
                    default -> 2;
                };
    }

    private static Key keyOf(Result result) {
        return new Key(Objects.requireNonNull(result.version()).id(), result.measure(), result.taken());
    }
}
