package org.veraplan.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Turns a file's bytes into text, for every reader. */
public final class Decoding {
    /** What is left when the bytes are no form of Unicode. It is a guess, so a reader may want to say so. */
    public static final Charset FALLBACK = Charset.forName("windows-1252");

    private static final int SAMPLE_BYTES = 4096;

    private Decoding() {}

    /** The text, without byte-order marks and without the padding that old programs put at the end. */
    public static String decode(byte[] bytes) {
        return decode(bytes, charsetOf(bytes));
    }

    /** The same, where the encoding is known. */
    public static String decode(byte[] bytes, Charset charset) {
        String text = new String(bytes, charset);
        int from = 0;
        int to = text.length();
        while (from < to && text.charAt(from) == '\uFEFF') {
            from++;
        }
        while (to > from && (text.charAt(to - 1) == '\0' || text.charAt(to - 1) == '\u001A')) {
            to--;
        }
        return text.substring(from, to);
    }

    /** By the byte-order mark, else by where the zero bytes are, else UTF-8 if that is valid, else the fallback. */
    public static Charset charsetOf(byte[] bytes) {
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return StandardCharsets.UTF_8;
        }
        boolean[] zero = mostlyZero(bytes);
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || (!zero[0] && zero[2] && zero[3])) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(bytes, 0, 0, 0xFE, 0xFF) || (zero[0] && zero[1] && !zero[3])) {
            return Charset.forName("UTF-32BE");
        }
        if (startsWith(bytes, 0xFF, 0xFE) || (!zero[0] && zero[1] && !zero[2] && zero[3])) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(bytes, 0xFE, 0xFF) || (zero[0] && !zero[1] && zero[2] && !zero[3])) {
            return StandardCharsets.UTF_16BE;
        }
        return isUtf8(bytes) ? StandardCharsets.UTF_8 : FALLBACK;
    }

    /** For each offset modulo 4, whether over a third of its bytes are zero, as digits and separators make them. */
    private static boolean[] mostlyZero(byte[] bytes) {
        int groups = Math.min(bytes.length, SAMPLE_BYTES) / 4;
        int[] zeros = new int[4];
        for (int i = 0; i < 4 * groups; i++) {
            zeros[i % 4] += bytes[i] == 0 ? 1 : 0;
        }
        boolean[] mostly = new boolean[4];
        for (int offset = 0; offset < 4; offset++) {
            mostly[offset] = 3 * zeros[offset] > groups;
        }
        return mostly;
    }

    private static boolean isUtf8(byte[] bytes) {
        CharBuffer text = CharBuffer.allocate(bytes.length);
        return !StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes), text, true)
                .isError();
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) mark[i]) {
                return false;
            }
        }
        return true;
    }
}
