package de.lokaltreu.server.areas.cashbox.reading;

import com.glaforge.i18n.io.CharsetToolkit;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.apache.commons.io.input.CharacterFilterReader;

/** A text file's characters. */
public final class Decoding {
    public static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private static final int LOOKED_AT = 200;
    /** The detector does not look at the last few bytes of its buffer. */
    private static final int SPARE_BYTES = 8;

    private static final int BYTE_ORDER_MARK = 0xfeff;
    private static final int END_OF_DOS_FILE = 0x1a;

    private Decoding() {}

    /** By its byte order mark, or as UTF-8 if it is that, and otherwise as Windows-1252. */
    public static BufferedReader text(byte[] bytes) {
        Charset charset =
                new CharsetToolkit(Arrays.copyOf(bytes, bytes.length + SPARE_BYTES), WINDOWS_1252).guessEncoding();
        return new BufferedReader(new CharacterFilterReader(
                new InputStreamReader(new ByteArrayInputStream(bytes), charset),
                each -> each == BYTE_ORDER_MARK || each == END_OF_DOS_FILE));
    }

    /** From its first character that is no space. */
    public static BufferedReader strippedText(byte[] bytes) {
        BufferedReader text = text(bytes);
        try {
            do {
                text.mark(1);
            } while (Character.isWhitespace(text.read()));
            text.reset();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text;
    }

    /** After any spaces. */
    public static boolean startsWith(byte[] bytes, char first) {
        try (var text = strippedText(Arrays.copyOf(bytes, Math.min(LOOKED_AT, bytes.length)))) {
            return text.read() == first;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
