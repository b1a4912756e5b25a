package org.veraplan;

import org.veraplan.cli.Commands;

/** The entry point. It does not extend JavaFX's Application, so that commands need no display. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(Commands.run(args, file -> WindowLauncher.open(file)));
    }
}
