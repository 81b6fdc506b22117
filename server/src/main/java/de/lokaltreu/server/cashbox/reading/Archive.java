package de.lokaltreu.server.cashbox.reading;

import de.lokaltreu.api.wire.FileNote;
import de.lokaltreu.api.wire.Upload;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** What is in a ZIP, which an XLSX is too. */
public final class Archive {

    private static final long MOST_UNPACKED = 64L * 1024 * 1024;
    private static final int MOST_FILES = 2000;

    private Archive() {}

    static boolean isZip(byte[] bytes) {
        return bytes.length > 4 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3 && bytes[3] == 4;
    }

    /** The file itself, unless it is a ZIP of others. Either way it is known not to unpack into more than fits. */
    public static List<Upload.Part> filesIn(Upload.Part file) {
        if (!isZip(file.bytes())) {
            return List.of(file);
        }
        var whole = new Findings.Spot(file.fileName(), null);
        try (var zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file.bytes()))
                .get()) {
            boolean workbook = zip.getEntry("[Content_Types].xml") != null;
            List<Upload.Part> files = new ArrayList<>();
            long room = workbook ? MOST_UNPACKED : MOST_UNPACKED / 2;
            for (var entry : Collections.list(zip.getEntries())) {
                try (InputStream content = zip.getInputStream(entry)) {
                    if (workbook || entry.isDirectory() || entry.getName().matches("(.*/)?(\\.|__MACOSX).*")) {
                        room -= content.skip(room);
                    } else {
                        byte[] bytes = content.readNBytes((int) room);
                        room -= bytes.length;
                        files.add(Upload.Part.file(
                                file.fileName() + "/" + entry.getName().replaceAll("\\p{Cc}", ""), bytes));
                    }
                }
                if (room <= 0 || files.size() > MOST_FILES) {
                    throw whole.fault(FileNote.Cause.TOO_LARGE);
                }
            }
            if (!workbook && (files.isEmpty() || files.stream().anyMatch(inner -> isZip(inner.bytes())))) {
                throw whole.fault(FileNote.Cause.DAMAGED);
            }
            return workbook ? List.of(file) : files;
        } catch (IOException | IllegalArgumentException damaged) {
            throw whole.fault(FileNote.Cause.DAMAGED);
        }
    }
}
