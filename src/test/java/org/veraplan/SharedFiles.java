package org.veraplan;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Material that lies beside the project and may not enter it. A test that needs it is skipped where it is absent. */
public final class SharedFiles {
    private SharedFiles() {}

    public static Path get(String name) {
        Path file = Path.of("..", "shared").resolve(name);
        assumeTrue(Files.exists(file), "skipped: " + file + " is not here");
        return file;
    }
}
