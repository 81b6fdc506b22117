package de.lokaltreu.server.cashbox.reading;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds out a text file's encoding. */
public final class Decoding {

    public static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private static final int LOOKED_AT = 200;

    private Decoding() {}

    /** What is neither UTF-16 nor valid UTF-8 is taken for Windows-1252. */
    public static String text(byte[] bytes) {
        String text = utf16(bytes).map(charset -> new String(bytes, charset)).orElseGet(() -> {
            try {
                return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            } catch (CharacterCodingException notUtf8) {
                return new String(bytes, WINDOWS_1252);
            }
        });
        // The second is a byte order mark that has been read as Windows-1252, and the last ends a file from DOS.
        return text.replaceFirst("^(\uFEFF|ï»¿)+", "").replace("\u001a", "");
    }

    /** After any spaces. */
    public static boolean startsWith(byte[] bytes, char first) {
        return text(Arrays.copyOf(bytes, Math.min(LOOKED_AT, bytes.length)))
                .stripLeading()
                .startsWith(String.valueOf(first));
    }

    /** Without a byte order mark, by the zeros that every second byte of Latin text is. */
    private static Optional<Charset> utf16(byte[] bytes) {
        int pairs = Math.min(LOOKED_AT, bytes.length) / 2;
        if (pairs == 0) {
            return Optional.empty();
        }
        if ((bytes[0] == (byte) 0xff && bytes[1] == (byte) 0xfe)
                || IntStream.range(0, pairs)
                                .filter(pair -> bytes[2 * pair + 1] == 0)
                                .count()
                        > pairs / 2) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if ((bytes[0] == (byte) 0xfe && bytes[1] == (byte) 0xff)
                || IntStream.range(0, pairs)
                                .filter(pair -> bytes[2 * pair] == 0)
                                .count()
                        > pairs / 2) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }
}
