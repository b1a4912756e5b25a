package org.veraplan.schedule;

import java.util.Set;
import org.veraplan.task.Progress;

/** A way to make a schedule. It proposes draws; only the {@link Checker} says how good they are. */
public interface Method {
    /** Calls {@code progress} often enough to be cancelled promptly. */
    Proposal solve(Problem problem, Progress progress);

    /** What a problem may ask for that this method does not take into account. */
    Set<Wish> ignores();
}
