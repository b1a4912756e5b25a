package org.veraplan;

import org.veraplan.cli.Commands;
import org.veraplan.ui.shell.WindowLauncher;

/** The entry point. It does not extend JavaFX's Application, so that commands need no display. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // Charts, PDFs and printing use AWT only to draw, which must not wait for a display.
        System.setProperty("java.awt.headless", "true");
        System.exit(Commands.run(args, file -> WindowLauncher.open(file)));
    }
}
