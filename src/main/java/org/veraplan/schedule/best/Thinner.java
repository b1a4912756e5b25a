package org.veraplan.schedule.best;

import java.util.Arrays;

/** Keeps a frontier near a given size by dropping states that are close to a better one. */
final class Thinner {
    private static final double PRE = 2.5;
    private static final double KAPPA = 0.01;
    private static final double TOL = 0.5;
    private static final double FINEST_CELL = 1e-5;
    private static final int NONE = -1;

    private final int width;
    private final double baseG;
    private final double slack;
    private final boolean countsDraws;
    private double cellG;
    private long[] keys = new long[0];
    private int[] heads = new int[0];
    private int[] next = new int[0];
    private boolean[] dropped = new boolean[0];

    Thinner(int width, double baseG, double slack, boolean countsDraws) {
        this.width = width;
        this.baseG = baseG;
        this.slack = slack;
        this.countsDraws = countsDraws;
        cellG = 0.002 * baseG;
    }

    void thin(Frontier states, int nextFreeStep) {
        int rounds = 0;
        do {
            merge(states, nextFreeStep);
            double fill = states.size / (double) width;
            cellG = Math.min(baseG, Math.max(FINEST_CELL * baseG, cellG * Math.pow(fill, 0.25)));
        } while (states.size > 1.5 * width && ++rounds < 20);
    }

    private void merge(Frontier states, int nextFreeStep) {
        int size = states.size;
        int slots = Integer.highestOneBit(size) * 4;
        if (slots > heads.length) {
            keys = new long[slots];
            heads = new int[slots];
            next = new int[slots];
            dropped = new boolean[slots];
        }
        Arrays.fill(heads, 0, slots, NONE);
        int shift = Long.numberOfLeadingZeros(slots - 1);
        double perThb = 1 / cellG;
        double perPrecursor = perThb / PRE;
        for (int i = 0; i < size; i++) {
            long wait = states.draws[i] == 0 ? 0xFFFF : Math.max(0, states.readyAt[i] - nextFreeStep);
            long key = (wait << 48)
                    + ((long) (int) (states.x1[i] * perPrecursor) << 34)
                    + ((long) (int) (states.x2[i] * perPrecursor) << 20)
                    + (int) (states.thb[i] * perThb);
            int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> shift);
            while (heads[slot] != NONE && keys[slot] != key) {
                slot = (slot + 1) & (slots - 1);
            }
            keys[slot] = key;
            dropped[i] = !enter(states, slot, i);
        }
        int kept = 0;
        for (int i = 0; i < size; i++) {
            if (!dropped[i]) {
                states.copy(i, kept++);
            }
        }
        states.size = kept;
    }

    private boolean enter(Frontier states, int slot, int newcomer) {
        for (int rival = heads[slot]; rival != NONE; rival = next[rival]) {
            if (!dropped[rival]) {
                if (covers(states, rival, newcomer)) {
                    return false;
                }
                dropped[rival] = covers(states, newcomer, rival);
            }
        }
        next[newcomer] = heads[slot];
        heads[slot] = newcomer;
        return true;
    }

    private boolean covers(Frontier states, int a, int b) {
        double safer = states.excess[b] - states.excess[a];
        double lower = states.load(b) - states.load(a);
        double cheaper = states.cost[b] - states.cost[a];
        if (countsDraws && states.draws[a] != states.draws[b]) {
            int fewer = states.draws[b] - states.draws[a];
            return fewer > 0 && safer >= 0 && lower + fewer * TOL * cellG >= 0;
        }
        if (cheaper > Candidate.SAME_COST) {
            return safer >= 0 && lower + cheaper * TOL * cellG >= 0;
        }
        return cheaper < -Candidate.SAME_COST ? safer > slack : safer + KAPPA * lower >= 0;
    }
}
