package de.lokaltreu.admin.cashbox.imports;

import de.lokaltreu.admin.failures.UserFacingException;
import de.lokaltreu.api.wire.FileNote;
import de.lokaltreu.api.wire.Route;
import de.lokaltreu.api.wire.Upload;
import de.lokaltreu.desktop.client.ApiClient;
import de.lokaltreu.desktop.client.Refused;
import de.lokaltreu.desktop.client.Sender;
import de.lokaltreu.desktop.text.MessageBundle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the treasurer's files, and sends them. */
final class FileUploader {
    /** Years of books take an old PC a while. */
    static final Duration PATIENCE = Duration.ofMinutes(5);

    private FileUploader() {}

    /** What the server made of the files, or else the faults that it found in them. */
    record Outcome<T>(Optional<T> result, List<FileNote> faults) {}

    /** Blocks. */
    static List<Upload.Part> read(List<Path> files, MessageBundle messages) {
        List<Upload.Part> parts = new ArrayList<>();
        long bytes = 0;
        for (Path file : files) {
            String name = String.valueOf(file.getFileName());
            try {
                bytes += Files.size(file);
                if (bytes > Upload.MAX_BYTES) {
                    throw new UserFacingException(messages.get("upload.tooLarge", name, Upload.MAX_MEGABYTES));
                }
                parts.add(Upload.Part.file(name, Files.readAllBytes(file)));
            } catch (IOException unreadable) {
                throw new UserFacingException(messages.get("upload.unreadable", name));
            }
        }
        return parts;
    }

    /** Blocks. */
    static <T> Outcome<T> send(Sender sender, ApiClient api, Route<Upload, T> route, Upload upload) {
        try {
            return new Outcome<>(Optional.of(sender.send(api.withTimeout(PATIENCE), route, upload)), List.of());
        } catch (Refused refusal) {
            List<FileNote> faults = refusal.problem().faults();
            if (faults == null || faults.isEmpty()) {
                throw refusal;
            }
            return new Outcome<>(Optional.empty(), faults);
        }
    }
}
