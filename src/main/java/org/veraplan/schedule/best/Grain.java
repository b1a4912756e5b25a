package org.veraplan.schedule.best;

/**
 * How a sweep thins its states. Sweeps of unlike grain seldom lose the same schedule.
 *
 * @param width about how many states it keeps
 * @param precursorCell a cell's size in x1 and x2, as a multiple of its size in tHb
 * @param precursorWeight what 1 g in x1 or x2 adds to the load, beside 1 g of tHb
 * @param foresightDays a state with more excess stays if each g less in blood and marrow, over so many days, would make
 *     up for it
 */
record Grain(int width, double precursorCell, double precursorWeight, double foresightDays) {
    Grain widenedBy(double factor) {
        return new Grain((int) (width * factor), precursorCell, precursorWeight, foresightDays);
    }
}
