package org.veraplan.estimate;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.veraplan.model.Integrator;
import org.veraplan.model.Model;
import org.veraplan.model.State;
import org.veraplan.patient.Phlebotomy;

/**
 * Candidates that move through the same days and draws, from noon to noon.
 *
 * <p>Steps of one or two days are enough here: they stay within a small fraction of a count's noise of the planner's
 * six steps a day. All candidates take a step before any takes the next, which lets the processor overlap them.
 */
final class Ensemble {
    private final List<Candidate> candidates;
    private final Integrator[] oneDay;
    private final Integrator[] twoDays;
    private final double[][] states;
    private LocalDate date;

    Ensemble(List<Candidate> candidates, LocalDate date) {
        this.candidates = candidates;
        this.date = date;
        oneDay = new Integrator[candidates.size()];
        twoDays = new Integrator[candidates.size()];
        states = new double[candidates.size()][];
        for (int i = 0; i < states.length; i++) {
            Candidate candidate = candidates.get(i);
            oneDay[i] = new Integrator(candidate.model(), 1);
            twoDays[i] = new Integrator(candidate.model(), 2);
            states[i] = candidate.state().toArray();
        }
    }

    /** Makes the draws, which lie in date order from the present date on, and stops before any draw of the target. */
    void advance(List<Phlebotomy> draws, LocalDate target) {
        for (Phlebotomy draw : draws) {
            advance(draw.date());
            draw(draw.volumeMl());
        }
        advance(target);
    }

    void advance(LocalDate target) {
        long days = ChronoUnit.DAYS.between(date, target);
        for (long pair = 0; pair < days / 2; pair++) {
            step(twoDays);
        }
        if (days % 2 == 1) {
            step(oneDay);
        }
        date = target;
    }

    void draw(double volumeMl) {
        for (int i = 0; i < states.length; i++) {
            states[i][2] *= Model.keptByDraw(volumeMl, candidates.get(i).bloodVolumeMl());
        }
    }

    double thbG(int index) {
        return states[index][2];
    }

    double[] possibleThbG() {
        double[] values = new double[states.length];
        int count = 0;
        for (double[] state : states) {
            if (state[2] > 0 && Double.isFinite(state[2])) {
                values[count++] = state[2];
            }
        }
        return Arrays.copyOf(values, count);
    }

    Candidate candidate(int index) {
        return candidates.get(index).at(State.of(states[index]));
    }

    List<Candidate> candidates() {
        return IntStream.range(0, states.length).mapToObj(this::candidate).toList();
    }

    private void step(Integrator[] integrators) {
        for (int i = 0; i < states.length; i++) {
            integrators[i].step(states[i]);
        }
    }
}
