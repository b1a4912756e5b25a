package org.veraplan.report.pdf;

import java.io.IOException;
import org.veraplan.planning.Appointment;
import org.veraplan.planning.Findings;
import org.veraplan.planning.Plan;
import org.veraplan.report.Palette;
import org.veraplan.text.Formats;

/** The patient's appointments, in as few columns as leave room for the calendar. */
final class AppointmentList {
    private static final int MOST_IN_TWO_COLUMNS = 22;
    private static final float GUTTER = 16;

    private final Pages pages;
    private final Formats formats;
    private final Plan plan;

    AppointmentList(Pages pages, Formats formats, Plan plan) {
        this.pages = pages;
        this.formats = formats;
        this.plan = plan;
    }

    /** The plan's appointments from one index up to, but without, another. */
    void write(int from, int to) throws IOException {
        int columns = to - from > MOST_IN_TWO_COLUMNS ? 3 : 2;
        Style style = Style.BODY.sized(columns == 2 ? 9.5f : 8);
        float rowHeight = style.lineHeight() + (columns == 2 ? 3 : 0.7f);
        float width = (pages.width() - (columns - 1) * GUTTER) / columns;
        int next = from;
        while (next < to) {
            pages.need(rowHeight);
            int rows = Math.min((to - next + columns - 1) / columns, (int) (pages.room() / rowHeight));
            int count = Math.min(to - next, rows * columns);
            for (int i = 0; i < count; i++) {
                int column = i / rows;
                float top = pages.y() + i % rows * rowHeight;
                float x = Pages.LEFT + column * (width + GUTTER);
                entry(next + i, style, x, top + (rowHeight - style.lineHeight()) / 2, width, columns == 2);
                pages.rule(x, top + rowHeight, width, Style.RULE);
            }
            pages.down(rows * rowHeight);
            next += count;
        }
    }

    private void entry(int index, Style style, float x, float top, float width, boolean wide) throws IOException {
        Appointment appointment = plan.appointments().get(index);
        Mark mark = Mark.of(appointment);
        Style quiet = style.in(Style.MUTED);
        float em = style.size();
        mark.draw(pages, x + 3.5f, top + style.lineHeight() / 2, 0.3f * em, Palette.color(plan.method()));
        pages.text(formats.weekday(appointment.date().getDayOfWeek()), style, x + 1.3f * em, top);
        pages.textEndingAt(formats.date(appointment.date()), style.inBold(), x + 11 * em, top);
        pages.textEndingAt(formats.text("planning.value.ml", appointment.volumeMl()), style, x + 15.3f * em, top);
        if (wide && mark != Mark.PLANNED) {
            pages.text(formats.text(mark.title()), quiet, x + 16.4f * em, top);
        }
        Double chance = appointment.chanceOver();
        if (chance != null) {
            pages.textEndingAt(formats.text(Findings.chance(chance)), quiet, x + width, top);
        }
    }
}
