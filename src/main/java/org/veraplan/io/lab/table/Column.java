package org.veraplan.io.lab.table;

import org.jspecify.annotations.Nullable;
import org.veraplan.patient.Measure;

/**
 * What a label says about its column.
 *
 * @param measure what the column holds, or whose date, unit or status it holds
 * @param unit empty where the label states none
 */
record Column(String label, Role role, @Nullable Measure measure, String unit) {
    static final Column EMPTY = new Column("", Role.EMPTY, null, "");

    static Column of(String label, Role role) {
        return new Column(label, role, null, "");
    }

    Column as(Role other) {
        return new Column(label, other, null, unit);
    }

    boolean is(Role other) {
        return role == other;
    }
}
