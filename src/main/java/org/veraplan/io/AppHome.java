package org.veraplan.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.veraplan.text.Product;

/** The folder for what belongs to the program and not to one patient: settings, the clinic's calendar, recovery. */
public final class AppHome {
    private AppHome() {}

    /** The system property {@code veraplan.home}, else the platform's place for settings. It may not exist yet. */
    public static Path folder() {
        String stated = System.getProperty("veraplan.home", "");
        return stated.isBlank()
                ? usualFolder(System.getProperty("os.name"), System.getenv(), Path.of(System.getProperty("user.home")))
                : Path.of(stated);
    }

    /** Creates a folder and its parents where they are missing, for their owner only. */
    public static Path create(Path folder) {
        try {
            if (Files.isDirectory(folder)) {
                return folder;
            }
            return folder.getFileSystem().supportedFileAttributeViews().contains("posix")
                    ? Files.createDirectories(
                            folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")))
                    : Files.createDirectories(folder);
        } catch (IOException e) {
            throw FileAccess.unwritable(folder, e);
        }
    }

    static Path usualFolder(String system, Map<String, String> environment, Path userHome) {
        if (system.startsWith("Mac")) {
            return userHome.resolve("Library/Application Support").resolve(Product.NAME);
        }
        boolean windows = system.startsWith("Windows");
        String stated = environment.getOrDefault(windows ? "APPDATA" : "XDG_CONFIG_HOME", "");
        Path base = stated.isBlank() ? userHome.resolve(windows ? "AppData/Roaming" : ".config") : Path.of(stated);
        return base.resolve(windows ? Product.NAME : "veraplan");
    }
}
