package org.veraplan.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileAccessTest {
    @TempDir
    Path folder;

    @Test
    void readsUpToTheLimit() throws IOException {
        Path file = Files.write(folder.resolve("big"), new byte[1 << 20]);
        assertThat(FileAccess.read(file, 1)).hasSize(1 << 20);

        Files.write(file, new byte[1], StandardOpenOption.APPEND);
        assertThatThrownBy(() -> FileAccess.read(file, 1)).hasMessageContainingAll("big", "1 MB");
    }

    @Test
    void namesAMissingFileAndAFolder() {
        assertThatThrownBy(() -> FileAccess.read(folder.resolve("gone"), 1))
                .hasMessageContainingAll("gone", "no such file");
        assertThatThrownBy(() -> FileAccess.read(folder, 1)).hasMessageContaining("a folder");
    }

    @ParameterizedTest
    @CsvSource({
        "Linux, NONE, home/.config/veraplan",
        "Linux, XDG_CONFIG_HOME, stated/veraplan",
        "Windows 11, APPDATA, stated/Veraplan",
        "Mac OS X, NONE, home/Library/Application Support/Veraplan"
    })
    void settingsLiveInThePlatformsPlace(String system, String variable, Path expected) {
        assertThat(AppHome.usualFolder(system, Map.of(variable, "stated"), Path.of("home")))
                .isEqualTo(expected);
    }
}
