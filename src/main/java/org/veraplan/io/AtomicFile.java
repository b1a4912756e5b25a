package org.veraplan.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemLoopException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.veraplan.text.InputException;

/**
 * Writes a file whole or not at all: into a temporary file beside it, which is flushed to the disk and then renamed.
 *
 * <p>A new file is its owner's only. An existing one keeps its permissions, and a link keeps pointing at it. Every
 * failure is an {@link InputException} with the file's name, and leaves the old file as it was.
 */
public final class AtomicFile {
    private static final String TEMPORARY_PREFIX = ".veraplan-";
    private static final String TEMPORARY_SUFFIX = ".tmp";
    private static final Duration ABANDONED_AFTER = Duration.ofHours(1);
    private static final int MAX_LINKS = 40;

    /** What goes into a file. It may close the stream. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    public static void write(Path file, byte[] bytes) {
        write(file, out -> out.write(bytes));
    }

    public static void write(Path file, Content content) {
        write(file, content, false);
    }

    /** Also keeps what the file held as NAME.bak, unless that is the same. */
    public static void writeKeepingPrevious(Path file, byte[] bytes) {
        write(file, out -> out.write(bytes), true);
    }

    static void write(Path file, Content content, boolean keepPrevious) {
        if (Files.isDirectory(file)) {
            throw InputException.of("files.isFolder").at(file.toString());
        }
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A pipe or a device, such as /dev/stdout, must not be replaced by a file.
                try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.WRITE)) {
                    content.writeTo(out);
                }
                return;
            }
            Path target = followLinks(file.toAbsolutePath());
            if (Files.exists(target) && isReadOnly(target)) {
                throw InputException.of("files.readOnly").at(file.toString());
            }
            replace(target, content, target, keepPrevious);
            tidy(folderOf(target));
        } catch (IOException e) {
            throw FileAccess.unwritable(file, e);
        }
    }

    private static void replace(Path target, Content content, Path permissionsOf, boolean keepPrevious)
            throws IOException {
        // Where there are POSIX permissions, a temporary file starts as owner-only.
        Path temporary = Files.createTempFile(folderOf(target), TEMPORARY_PREFIX, TEMPORARY_SUFFIX);
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(temporary))) {
                content.writeTo(out);
            }
            try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            if (Files.exists(permissionsOf)) {
                copyPermissions(permissionsOf, temporary);
            }
            if (keepPrevious && Files.exists(target) && Files.mismatch(target, temporary) >= 0) {
                Path backup = target.resolveSibling(target.getFileName() + ".bak");
                replace(backup, out -> Files.copy(target, out), target, false);
            }
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    /** Unlike {@link Path#toRealPath}, this also follows a link to a file that is still to be made. */
    private static Path followLinks(Path file) throws IOException {
        Path target = file;
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MAX_LINKS) {
                throw new FileSystemLoopException(file.toString());
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    /** An administrator may write to any file, but a file with no write permission at all is meant to stay. */
    private static boolean isReadOnly(Path file) throws IOException {
        PosixFileAttributeView posix = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        return !Files.isWritable(file)
                || (posix != null
                        && !PosixFilePermissions.toString(posix.readAttributes().permissions())
                                .contains("w"));
    }

    private static void copyPermissions(Path from, Path to) throws IOException {
        PosixFileAttributeView posix = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (posix == null) {
            return;
        }
        PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
        ifPossible(() -> posix.setGroup(old.group()));
        ifPossible(() -> posix.setPermissions(old.permissions()));
        ifPossible(() -> posix.setOwner(old.owner()));
    }

    /** Makes the rename last, and removes what a killed save left behind, which holds a patient's data. */
    private static void tidy(Path folder) {
        ifPossible(() -> {
            try (FileChannel channel = FileChannel.open(folder)) {
                channel.force(true);
            }
        });
        ifPossible(() -> {
            Instant limit = Instant.now().minus(ABANDONED_AFTER);
            try (DirectoryStream<Path> left =
                    Files.newDirectoryStream(folder, TEMPORARY_PREFIX + "[0-9]*" + TEMPORARY_SUFFIX)) {
                for (Path file : left) {
                    if (Files.getLastModifiedTime(file).toInstant().isBefore(limit)) {
                        Files.delete(file);
                    }
                }
            }
        });
    }

    private static Path folderOf(Path absoluteFile) {
        return Objects.requireNonNull(absoluteFile.getParent());
    }

    private interface Step {
        void run() throws IOException;
    }

    private static void ifPossible(Step step) {
        try {
            step.run();
        } catch (IOException | DirectoryIteratorException ignored) {
            // Some users and file systems cannot do it (network shares, USB sticks); the content is safe regardless.
        }
    }
}
