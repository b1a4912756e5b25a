package org.veraplan.ui.calendar;

import org.veraplan.text.Message;

/** What a drag on the calendar does. */
enum Tool {
    BLOCK("calendar.tool.block", "calendar.hint.block"),
    AVOID("calendar.tool.avoid", "calendar.hint.avoid"),
    CLEAR("calendar.tool.clear", "calendar.hint.clear"),
    BOOK("calendar.tool.book", "calendar.hint.book"),
    MY_PLAN("calendar.tool.myPlan", "calendar.hint.myPlan");

    private final String titleKey;
    private final String hintKey;

    Tool(String titleKey, String hintKey) {
        this.titleKey = titleKey;
        this.hintKey = hintKey;
    }

    Message title() {
        return Message.of(titleKey);
    }

    Message hint() {
        return Message.of(hintKey);
    }
}
