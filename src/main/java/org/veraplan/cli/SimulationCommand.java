package org.veraplan.cli;

import java.util.Locale;
import org.veraplan.task.Progress;
import org.veraplan.text.Message;
import picocli.CommandLine.Option;

/** What the commands on simulated patients share: a seed, progress, and the caveat. */
abstract class SimulationCommand extends Subcommand {
    private static final int PROGRESS_LINES = 10;

    @Option(names = "--seed", paramLabel = "N", description = "Another seed gives other noise (default: 1).")
    long seed = 1;

    private int linesShown;

    Progress progress() {
        return new Progress(fraction -> {
            int due = (int) (fraction * PROGRESS_LINES);
            if (due > linesShown) {
                linesShown = due;
                err().println(100 * due / PROGRESS_LINES + " %");
            }
        });
    }

    void row(String format, Object... cells) {
        out().println(String.format(Locale.ROOT, format, cells));
    }

    static String caveat() {
        return Message.of("estimate.simulated").english();
    }
}
