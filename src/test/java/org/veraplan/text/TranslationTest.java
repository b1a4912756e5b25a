package org.veraplan.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TranslationTest {
    private static final Path BUNDLES = Path.of("src/main/resources/org/veraplan/text");
    private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d+)");

    private static Map<String, String> texts(boolean german) throws IOException {
        Map<String, String> texts = new TreeMap<>();
        try (Stream<Path> files = Files.list(BUNDLES)) {
            for (Path file : files.filter(any -> any.toString().endsWith("_de.properties") == german)
                    .toList()) {
                Properties bundle = new Properties();
                bundle.load(new StringReader(Files.readString(file)));
                String area = file.getFileName().toString().replaceAll("(_de)?\\.properties", "");
                assertThat(bundle.stringPropertyNames())
                        .as("keys of " + file)
                        .allMatch(key -> key.startsWith(area + "."));
                bundle.stringPropertyNames().forEach(key -> texts.put(key, bundle.getProperty(key)));
            }
        }
        return texts;
    }

    private static Set<String> arguments(String pattern) {
        return ARGUMENT.matcher(pattern).results().map(match -> match.group(1)).collect(Collectors.toSet());
    }

    private static List<String> without(Set<String> keys, Set<String> others) {
        return keys.stream().filter(key -> !others.contains(key)).toList();
    }

    @Test
    void everyTextIsInBothLanguagesWithTheSameArguments() throws IOException {
        Map<String, String> english = texts(false);
        Map<String, String> german = texts(true);
        assertThat(without(english.keySet(), german.keySet()))
                .as("missing in German")
                .isEmpty();
        assertThat(without(german.keySet(), english.keySet()))
                .as("missing in English")
                .isEmpty();
        english.forEach((key, pattern) -> {
            assertThat(german.get(key)).as(key).isNotBlank();
            assertThat(arguments(german.get(key))).as(key).isEqualTo(arguments(pattern));
            for (String text : List.of(pattern, german.get(key))) {
                // MessageFormat would swallow a plain apostrophe, and with it the arguments after it.
                assertThat(text).as(key).doesNotContain("'");
                assertThat(new MessageFormat(text).getFormats().length > 0)
                        .as(key)
                        .isEqualTo(!arguments(text).isEmpty());
            }
        });
    }

    @Test
    void theSourceUsesEveryTextAndNoOther() throws IOException {
        Set<String> keys = texts(false).keySet();
        String areas = keys.stream()
                .map(key -> key.substring(0, key.indexOf('.')))
                .distinct()
                .collect(Collectors.joining("|"));
        Pattern literal = Pattern.compile("\"((?:" + areas + ")\\.[\\w.]+)\"");
        Set<String> used = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                literal.matcher(Files.readString(file)).results().forEach(match -> used.add(match.group(1)));
            }
        }
        used.removeIf(name -> !keys.contains(name) && name.matches(".*\\.(css|csv|properties|json)"));
        assertThat(without(used, keys)).as("keys with no text").isEmpty();
        assertThat(without(keys, used)).as("texts that nothing uses").isEmpty();
    }

    @Test
    void datesNumbersAndTheWeekFollowTheLocale() {
        Message message = Message.of(
                "planning.fault.above",
                Message.of("planning.when.on", LocalDate.of(2027, 1, 18)),
                Message.of("planning.level.both", 45.5, 1012.0));
        assertThat(message.in(Locale.GERMANY)).isEqualTo("Über der Grenze am 18.01.2027, bis zu Hkt 45,5 % (1012 g).");
        assertThat(message.in(Locale.US)).isEqualTo("Over the limit on Jan 18, 2027, up to Hct 45.5 % (1012 g).");
        assertThat(message.english()).contains("2027-01-18");
        assertThat(new Formats(Locale.US).week()).startsWith(DayOfWeek.SUNDAY);
        assertThat(new Formats(Locale.GERMANY).week()).startsWith(DayOfWeek.MONDAY);
    }
}
