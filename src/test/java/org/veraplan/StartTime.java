package org.veraplan;

import java.awt.AWTException;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.image.BufferedImage;
import java.io.IOException;

/**
 * Starts the command in its arguments, and prints the time until the recommended plan's line is on the screen. It runs
 * as a source file, on an otherwise empty display.
 */
public final class StartTime {
    private static final int RECOMMENDED_RGB = 0xFF0B5CAD;
    /** One row of pixels crosses so many of the line's teeth, and no other part of the window. */
    private static final int TEETH = 6;

    private static final int ROW_SPACING = 25;

    private StartTime() {}

    public static void main(String[] command) throws AWTException, IOException {
        Robot screen = new Robot();
        if (showsPlan(screen)) {
            throw new IllegalStateException("A plan is on the screen already.");
        }
        long started = System.nanoTime();
        Process program = new ProcessBuilder(command).inheritIO().start();
        while (!showsPlan(screen)) {
            if (!program.isAlive() || System.nanoTime() - started > 60e9) {
                program.destroy();
                throw new IllegalStateException("No plan came.");
            }
            screen.delay(50);
        }
        System.out.printf(
                "%.2f s, with %.2f s of processor time%n",
                (System.nanoTime() - started) / 1e9,
                program.info().totalCpuDuration().orElseThrow().toMillis() / 1e3);
        program.destroy();
    }

    private static boolean showsPlan(Robot screen) {
        Dimension size = Toolkit.getDefaultToolkit().getScreenSize();
        for (int y = size.height / 8; y < size.height / 3; y += ROW_SPACING) {
            BufferedImage row = screen.createScreenCapture(new Rectangle(0, y, size.width, 1));
            int crossings = 0;
            for (int x = 1; x < row.getWidth(); x++) {
                if (row.getRGB(x, 0) == RECOMMENDED_RGB && row.getRGB(x - 1, 0) != RECOMMENDED_RGB) {
                    crossings++;
                }
            }
            if (crossings >= TEETH) {
                return true;
            }
        }
        return false;
    }
}
