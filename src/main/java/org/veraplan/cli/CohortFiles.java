package org.veraplan.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.veraplan.io.AtomicFile;
import org.veraplan.io.FileAccess;
import org.veraplan.study.Cohort;
import org.veraplan.text.Decoding;
import org.veraplan.text.InputException;
import org.veraplan.text.Message;

/** The files that {@code study} and {@code cohort} read and write. */
final class CohortFiles {
    private static final int MAX_MEGABYTES = 5;

    private CohortFiles() {}

    /** With no file, the paper's cohort. */
    static Cohort read(@Nullable Path file) {
        if (file == null) {
            return Cohort.paper();
        }
        String text = Decoding.decode(FileAccess.read(file, MAX_MEGABYTES));
        try {
            return Cohort.parse(text);
        } catch (InputException e) {
            throw e.at(file.toString());
        }
    }

    /** Checked before a run, which can take hours. */
    static void requireWritable(Path output, @Nullable Path input) {
        Path folder = output.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(output) || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
            throw InputException.of("study.output.unwritable").at(output.toString());
        }
        try {
            if (input != null && Files.exists(output) && Files.isSameFile(input, output)) {
                throw InputException.of("study.output.isInput").at(output.toString());
            }
        } catch (IOException e) {
            throw new InputException(Message.of("study.output.unwritable"), e).at(output.toString());
        }
    }

    static void write(Path file, String csv) {
        AtomicFile.write(file, csv.getBytes(StandardCharsets.UTF_8));
    }
}
