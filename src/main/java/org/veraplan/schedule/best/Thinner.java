package org.veraplan.schedule.best;

import java.util.Arrays;

/**
 * Keeps a frontier near its width. States that share a small cell and the same wait for the gap have much the same
 * future, so those that another one covers are dropped. The cells grow and shrink with the crowd.
 */
final class Thinner {
    // Sizes of a cell in tHb, as shares of the healthy tHb.
    private static final double FINEST_CELL = 1e-5;
    private static final double FIRST_CELL = 0.002;
    private static final double COARSEST_CELL = 1;
    /** In cells this large, costs a whole draw apart count as equal. That bounds the states of one cell. */
    private static final double COST_BLIND_CELL = 0.15;

    private static final double OVERFULL = 1.5;
    /** Small enough that load decides only between states of about the same excess. */
    private static final double TIE_BREAK_DAYS = 0.01;

    /** In cells: how much less load makes a draw more worth keeping. */
    private static final double LOAD_PER_DRAW = 0.5;
    /** In cells: how much less load makes more excess worth keeping. */
    private static final double LOAD_THAT_COUNTS = 0.1;

    private static final int NONE = -1;

    private final Frontier states;
    private final Grain grain;
    private final double baseG;
    private final double slack;
    private final boolean drawsAreLimited;
    private double cell = FIRST_CELL;
    private double cellG;
    private double sameCost;

    // By state.
    private long[] key = new long[0];
    private double[] load = new double[0];
    private int[] nextInCell = new int[0];
    /** A hash table with open addressing: the latest state to enter each cell. */
    private int[] table = new int[0];

    /** @param slack the excess, in g·days, that may be accepted for a lower cost */
    Thinner(Frontier states, Grain grain, double baseG, double slack, boolean drawsAreLimited) {
        this.states = states;
        this.grain = grain;
        this.baseG = baseG;
        this.slack = slack;
        this.drawsAreLimited = drawsAreLimited;
    }

    /** Marks states as dropped. */
    void thin(int nextFreeStep) {
        if (states.size > key.length) {
            key = new long[states.x1.length];
            load = new double[key.length];
            nextInCell = new int[key.length];
            table = new int[8 * Integer.highestOneBit(key.length)];
        }
        double fill;
        do {
            cellG = cell * baseG;
            sameCost = Math.pow(cell / COST_BLIND_CELL, 2) + Candidate.SAME_COST;
            locate(nextFreeStep);
            fill = merge() / (double) grain.width();
            cell = Math.min(COARSEST_CELL, Math.max(FINEST_CELL, cell * Math.sqrt(Math.sqrt(fill))));
        } while (fill > OVERFULL && cell < COARSEST_CELL);
    }

    private void locate(int nextFreeStep) {
        double perThb = 1 / cellG;
        double perPrecursor = perThb / grain.precursorCell();
        for (int i = 0; i < states.size; i++) {
            // The state without a draw stands apart, because it alone can still miss the first draw's deadline.
            int wait = states.draws[i] == 0 ? -1 : Math.max(0, states.readyAt[i] - nextFreeStep);
            key[i] = ((int) (states.thb[i] * perThb)) * 0x9E3779B97F4A7C15L
                    + ((int) (states.x1[i] * perPrecursor)) * 0xC2B2AE3D27D4EB4FL
                    + ((int) (states.x2[i] * perPrecursor)) * 0xD6E8FEB86659FD93L
                    + wait * 0xA0761D6478BD642FL;
            load[i] = grain.precursorWeight() * (states.x1[i] + states.x2[i]) + states.thb[i];
        }
    }

    /** Returns how many states are left. */
    private int merge() {
        int mask = 8 * Integer.highestOneBit(states.size) - 1;
        int shift = Long.numberOfLeadingZeros(mask);
        Arrays.fill(table, 0, mask + 1, NONE);
        int left = 0;
        for (int i = 0; i < states.size; i++) {
            if (!states.dropped[i]) {
                int slot = (int) (key[i] >>> shift);
                while (table[slot] != NONE && key[table[slot]] != key[i]) {
                    slot = (slot + 1) & mask;
                }
                left += enter(slot, i);
            }
        }
        return left;
    }

    /** Returns by how many states the cell grows. */
    private int enter(int slot, int newcomer) {
        int beaten = 0;
        for (int rival = table[slot]; rival != NONE; rival = nextInCell[rival]) {
            if (!states.dropped[rival]) {
                if (covers(rival, newcomer)) {
                    states.dropped[newcomer] = true;
                    return -beaten;
                }
                if (covers(newcomer, rival)) {
                    states.dropped[rival] = true;
                    beaten++;
                }
            }
        }
        nextInCell[newcomer] = table[slot];
        table[slot] = newcomer;
        return 1 - beaten;
    }

    /** Load is the hemoglobin in the blood and on its way there. Less is usually better, though not always. */
    private boolean covers(int one, int other) {
        double safer = states.excess[other] - states.excess[one];
        double lighter = load[other] - load[one];
        boolean drawsDecide = drawsAreLimited && states.draws[one] != states.draws[other];
        double cheaper = drawsDecide ? states.draws[other] - states.draws[one] : states.cost[other] - states.cost[one];
        double margin = drawsDecide ? 0 : sameCost;
        if (cheaper > margin) {
            return safer >= 0 && lighter + cheaper * LOAD_PER_DRAW * cellG >= 0;
        }
        double saferAhead = safer + grain.foresightDays() * (lighter + LOAD_THAT_COUNTS * cellG);
        if (cheaper < -margin) {
            return !drawsDecide && safer > slack && saferAhead >= slack;
        }
        return safer + TIE_BREAK_DAYS * lighter >= 0 && saferAhead >= 0;
    }
}
