package org.veraplan.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecodingTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void findsEachFormOfUnicode(String charset) {
        for (String text : List.of("Hb;15", "Hämatokrit;45,1\r\n", "Дата;Гематокрит;2027-01-04;45,1 😀")) {
            for (String mark : List.of("", "\uFEFF", "\uFEFF\uFEFF")) {
                assertThat(Decoding.decode((mark + text).getBytes(Charset.forName(charset))))
                        .isEqualTo(text);
            }
        }
    }

    @Test
    void fallsBackOnWindows1252AndDropsPadding() {
        assertThat(Decoding.decode(new byte[] {'M', (byte) 0xFC, (byte) 0x80, '1', '2', '3', 0x1A, 0}))
                .isEqualTo("Mü€123");
        assertThat(Decoding.decode(new byte[0])).isEmpty();
    }
}
