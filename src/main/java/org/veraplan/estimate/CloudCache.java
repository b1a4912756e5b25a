package org.veraplan.estimate;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import org.veraplan.task.Progress;

/**
 * Remembers the latest clouds, finished or not. A run that was cancelled halfway, or a record that has gained a count,
 * carries on from the longest one that it starts with. Safe to share between threads.
 */
final class CloudCache {
    private static final int CAPACITY = 6;

    private final Deque<Cloud> recent = new ArrayDeque<>();

    Cloud of(Series series, Progress progress) {
        while (true) {
            progress.throwIfCancelled();
            Cloud cloud = oneCountCloser(series);
            if (cloud.series().size() == series.size()) {
                return cloud;
            }
            progress.report(cloud.series().size() / (double) series.size());
        }
    }

    private synchronized Cloud oneCountCloser(Series series) {
        Cloud known = recent.stream()
                .filter(cloud -> series.startsWith(cloud.series()))
                .max(Comparator.comparingInt(cloud -> cloud.series().size()))
                .orElse(null);
        Cloud cloud;
        if (known == null) {
            cloud = Cloud.first(series.head(1));
        } else {
            int size = known.series().size();
            cloud = size == series.size() ? known : known.next(series.head(size + 1));
            recent.removeIf(other -> other.series().equals(known.series()));
        }
        recent.addFirst(cloud);
        if (recent.size() > CAPACITY) {
            recent.removeLast();
        }
        return cloud;
    }
}
