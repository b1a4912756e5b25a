package org.veraplan.study;

import org.veraplan.text.Formats;
import org.veraplan.text.Message;

/** The columns of a study's summary, for the command and the window alike. */
public enum SummaryColumn {
    SCHEDULES("study.column.schedules"),
    WITHIN_LIMITS("study.column.withinLimits"),
    PROVEN("study.column.proven"),
    DRAWS("study.column.draws"),
    FEWER_THAN_HC("study.column.fewerThanHc"),
    DAYS_ABOVE("study.column.daysAbove"),
    LATER_THAN_HC("study.column.laterThanHc"),
    SECONDS("study.column.seconds");

    private final String titleKey;

    SummaryColumn(String titleKey) {
        this.titleKey = titleKey;
    }

    public Message title() {
        return Message.of(titleKey);
    }

    public String text(MethodSummary summary, Formats formats) {
        return switch (this) {
            case SCHEDULES -> String.valueOf(summary.schedules());
            case WITHIN_LIMITS -> String.valueOf(summary.withinLimits());
            case PROVEN -> String.valueOf(summary.proven());
            case DRAWS -> summary.draws().text(formats, 2);
            case FEWER_THAN_HC -> summary.fewerThanHc().text(formats, 2);
            case DAYS_ABOVE -> summary.daysAbove().text(formats, 2);
            case LATER_THAN_HC -> summary.daysLaterThanHc().text(formats, 2);
            case SECONDS -> summary.seconds().text(formats, 3);
        };
    }
}
