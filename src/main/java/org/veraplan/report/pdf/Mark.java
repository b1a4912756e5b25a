package org.veraplan.report.pdf;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import org.veraplan.planning.Appointment;
import org.veraplan.text.Message;

/** How firm an appointment is. Each has a shape of its own, which survives a black-and-white printer. */
enum Mark {
    BOOKED("pdf.mark.booked"),
    PLANNED("pdf.mark.planned"),
    PROVISIONAL("pdf.mark.provisional");

    private final String key;

    Mark(String key) {
        this.key = key;
    }

    static Mark of(Appointment appointment) {
        if (appointment.booked()) {
            return BOOKED;
        }
        return appointment.provisional() ? PROVISIONAL : PLANNED;
    }

    Message title() {
        return Message.of(key);
    }

    /** Returns the colour for text on top of it. */
    Color draw(Pages pages, float x, float y, float radius, Color color) throws IOException {
        Shape shape = this == BOOKED
                ? new Rectangle2D.Float(x - radius, y - radius, 2 * radius, 2 * radius)
                : new Ellipse2D.Float(x - radius, y - radius, 2 * radius, 2 * radius);
        pages.fill(shape, this == PROVISIONAL ? Color.WHITE : color);
        pages.outline(shape, color, 0.9f);
        return this == PROVISIONAL ? Style.INK : Color.WHITE;
    }
}
