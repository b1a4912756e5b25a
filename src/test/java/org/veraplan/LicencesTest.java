package org.veraplan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class LicencesTest {
    @Test
    void theListNamesExactlyTheLibrariesThatAreShipped() throws IOException {
        String classPath = System.getProperty("veraplan.libraries");
        assumeTrue(classPath != null, "only Maven knows the runtime libraries");
        // In a Maven repository, a jar lies in ARTIFACT/VERSION/.
        Set<String> shipped = Pattern.compile(Pattern.quote(File.pathSeparator))
                .splitAsStream(classPath)
                .map(jar -> Path.of(jar).getParent().getParent().getFileName().toString())
                .collect(Collectors.toSet());

        String text = Files.readString(Path.of("src/main/resources/org/veraplan/licences.txt"));
        List<String> listed = Pattern.compile("\\(([a-z0-9.-]+(?:, [a-z0-9.-]+)*)\\)")
                .matcher(text)
                .results()
                .flatMap(names -> Pattern.compile(", ").splitAsStream(names.group(1)))
                .toList();

        assertThat(listed).containsExactlyInAnyOrderElementsOf(shipped);
    }
}
