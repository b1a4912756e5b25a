package org.veraplan.planning;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.veraplan.estimate.Band;
import org.veraplan.estimate.Fit;
import org.veraplan.estimate.Forecast;
import org.veraplan.patient.Phlebotomy;
import org.veraplan.schedule.Draw;
import org.veraplan.schedule.Problem;
import org.veraplan.text.Message;

/** Adds to a fitted patient's plan what the uncertainty means for it: band, chances and the next count. */
public final class Outlook {
    /** A count is good for a draw in less than this many days. */
    private static final int FRESH_DAYS = 7;
    /** The longest wait for a count, however calm the forecast. */
    private static final int LONGEST_WAIT_DAYS = 84;

    private final Plan plan;
    private final Basis basis;
    private final Fit fit;
    private final Band band;
    private final List<Double> chances;
    private final double risk;

    private Outlook(Plan plan, Fit fit) {
        this.plan = plan;
        this.fit = fit;
        basis = plan.basis();
        Problem problem = basis.problem();
        List<Phlebotomy> draws = dated(
                basis,
                Stream.concat(problem.commitments().made().stream(), plan.schedule().draws().stream())
                        .toList());
        Forecast.Prospect prospect = fit.forecast()
                .prospect(problem.upperThbG(), draws, problem.horizon().days());
        band = prospect.band();
        chances = prospect.chances();
        risk = basis.record().limits().riskPercent() / 100;
    }

    /** The forecast over the plan's days with only the draws that are made or booked. */
    public static Band ofBookings(Basis basis, Fit fit) {
        Problem problem = basis.problem();
        return fit.forecast()
                .band(
                        dated(basis, problem.commitments().fixed()),
                        problem.horizon().days());
    }

    static Plan addTo(Plan plan, Fit fit) {
        return new Outlook(plan, fit).complete();
    }

    static List<Phlebotomy> dated(Basis basis, List<Draw> draws) {
        return draws.stream()
                .map(draw -> new Phlebotomy(basis.dateOf(draw.day()), draw.volumeMl()))
                .toList();
    }

    private Plan complete() {
        List<Appointment> appointments = new ArrayList<>();
        for (Appointment one : plan.appointments()) {
            appointments.add(new Appointment(
                    one.date(),
                    one.volumeMl(),
                    one.booked(),
                    one.thbBeforeG(),
                    one.thbAfterG(),
                    chances.get(basis.dayOf(one.date())),
                    !appointments.isEmpty() && !one.booked()));
        }
        List<Message> remarks = new ArrayList<>(plan.remarks());
        if (!appointments.isEmpty() && plan.method().isBookable()) {
            LocalDate first = appointments.get(0).date();
            double chance = chances.get(basis.dayOf(first));
            if (chance > risk) {
                remarks.add(Message.of("estimate.remark.overRisk", first, Findings.chance(chance), 100 * risk));
            }
        }
        return new Plan(basis, plan.schedule(), appointments, band, nextCount(), remarks);
    }

    /** With the first appointment that the last count is too old for, or sooner where the forecast needs one. */
    private LocalDate nextCount() {
        int lastCount = basis.dayOf(LatestCount.of(basis.record()).date());
        int earliest = Math.max(lastCount + 1, Math.max(0, basis.dayOf(basis.today())));
        if (fit.doubtsLatestCount()) {
            return openDate(earliest, earliest);
        }
        earliest = Math.max(earliest, lastCount + FRESH_DAYS);
        int latest = Math.max(earliest, lastCount + LONGEST_WAIT_DAYS);
        for (int day = earliest; day <= latest && day < chances.size(); day++) {
            if (hasAppointment(day)) {
                return basis.dateOf(day);
            }
            if (chances.get(day) > risk) {
                // Nothing is gained by a count of its own in the days just before an appointment.
                OptionalInt soon = IntStream.range(day, day + FRESH_DAYS)
                        .filter(near -> hasAppointment(near) && isFirm(near))
                        .findFirst();
                return soon.isPresent() ? basis.dateOf(soon.getAsInt()) : openDate(earliest, day - 1);
            }
        }
        return openDate(earliest, Math.min(latest, chances.size() - 1));
    }

    private boolean hasAppointment(int day) {
        return plan.schedule().draws().stream().anyMatch(draw -> draw.day() == day);
    }

    private boolean isFirm(int day) {
        Appointment first = plan.appointments().get(0);
        return basis.dayOf(first.date()) == day
                || basis.problem().commitments().fixed().stream().anyMatch(draw -> draw.day() == day);
    }

    /** The last open day of a range, else the first one after it. A clinic that never opens gets the range's start. */
    private LocalDate openDate(int from, int to) {
        return IntStream.concat(
                        IntStream.iterate(to, day -> day >= from, day -> day - 1),
                        IntStream.range(from, from + LONGEST_WAIT_DAYS))
                .mapToObj(basis::dateOf)
                .filter(basis.record().plan()::isOpen)
                .findFirst()
                .orElse(basis.dateOf(from));
    }
}
