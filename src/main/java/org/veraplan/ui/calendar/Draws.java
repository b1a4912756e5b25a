package org.veraplan.ui.calendar;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.veraplan.patient.Phlebotomy;

/** Edits of a list of appointments, of which a day has one at most. */
final class Draws {
    private Draws() {}

    static Optional<Phlebotomy> at(List<Phlebotomy> draws, LocalDate date) {
        return draws.stream().filter(draw -> draw.date().equals(date)).findFirst();
    }

    static List<Phlebotomy> without(List<Phlebotomy> draws, LocalDate date) {
        return draws.stream().filter(draw -> !draw.date().equals(date)).toList();
    }

    static List<Phlebotomy> with(List<Phlebotomy> draws, Phlebotomy added) {
        return Stream.concat(without(draws, added.date()).stream(), Stream.of(added))
                .toList();
    }

    /** It stays where it is rather than replace another. */
    static List<Phlebotomy> move(List<Phlebotomy> draws, Phlebotomy moved, LocalDate to) {
        return at(draws, to).isPresent()
                ? draws
                : with(without(draws, moved.date()), new Phlebotomy(to, moved.volumeMl(), moved.extras()));
    }

    static List<Phlebotomy> resize(List<Phlebotomy> draws, LocalDate date, double volumeMl) {
        return draws.stream()
                .map(draw -> draw.date().equals(date) ? new Phlebotomy(date, volumeMl, draw.extras()) : draw)
                .toList();
    }
}
