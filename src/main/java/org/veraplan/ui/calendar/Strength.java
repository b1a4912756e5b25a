package org.veraplan.ui.calendar;

import org.veraplan.text.Message;
import org.veraplan.ui.common.Texts;

/** How much the patient would rather avoid a day, as what a draw on it costs in further draws. */
enum Strength {
    /** Moves a draw only where that costs no further one. */
    SLIGHT("calendar.strength.slight", 0.25),
    /** Worth one further draw. */
    CLEAR("calendar.strength.clear", 1.5),
    /** Only to hold the limit. */
    STRONG("calendar.strength.strong", 10);

    private final String titleKey;
    final double cost;

    Strength(String titleKey, double cost) {
        this.titleKey = titleKey;
        this.cost = cost;
    }

    /** A file may hold any cost. */
    static Strength nearest(double cost) {
        return cost < 1 ? SLIGHT : cost < 4 ? CLEAR : STRONG;
    }

    Message title() {
        return Message.of(titleKey);
    }

    @Override
    public String toString() {
        return Texts.of(title());
    }
}
