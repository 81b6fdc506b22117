package de.lokaltreu.desktop.qr;

import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** The modules of a QR code with error correction Q unless it is a GiroCode, its margin included. */
public final class QrPattern {
    public static final int MARGIN = 4;

    private final ByteMatrix modules;

    private QrPattern(ByteMatrix modules) {
        this.modules = modules;
    }

    public static QrPattern of(String text) {
        return of(text, ErrorCorrectionLevel.Q);
    }

    /** EPC069-12 prescribes error correction M. */
    static QrPattern giroCode(String text) {
        return of(text, ErrorCorrectionLevel.M);
    }

    private static QrPattern of(String text, ErrorCorrectionLevel level) {
        // Naming a character set adds a marker that some hand scanners type out, so plain ASCII goes without.
        boolean ascii = StandardCharsets.US_ASCII.newEncoder().canEncode(text);
        Map<EncodeHintType, ?> hints = ascii ? Map.of() : Map.of(EncodeHintType.CHARACTER_SET, "UTF-8");
        try {
            return new QrPattern(Encoder.encode(text, level, hints).getMatrix());
        } catch (WriterException e) {
            throw new IllegalArgumentException("Too long for a QR code: " + text.length() + " characters", e);
        }
    }

    /** Modules along one side. */
    public int size() {
        return modules.getWidth() + 2 * MARGIN;
    }

    public boolean isDark(int column, int row) {
        int x = column - MARGIN;
        int y = row - MARGIN;
        return x >= 0 && y >= 0 && x < modules.getWidth() && y < modules.getHeight() && modules.get(x, y) == 1;
    }
}
