package de.lokaltreu.admin.state;

import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.admin.failures.UserFacingException;
import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.desktop.text.MessageBundle;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.image.Image;

/** Reads pictures, which is too slow for the UI thread. */
public final class ImageLoader {

    private static final int THUMBNAIL = 256;

    private ImageLoader() {}

    public static Image thumbnail(Binary picture) {
        return new Image(new ByteArrayInputStream(picture.bytes()), THUMBNAIL, THUMBNAIL, true, true);
    }

    public static Binary read(Path file, MessageBundle messages) {
        try {
            if (Files.size(file) > Binary.MAX_BYTES) {
                throw new UserFacingException(messages.get("look.logo.tooLarge", Binary.MAX_MEGABYTES));
            }
            byte[] bytes = Files.readAllBytes(file);
            String mediaType = URLConnection.guessContentTypeFromStream(new ByteArrayInputStream(bytes));
            return new Binary(requireNonNullElse(mediaType, "application/octet-stream"), bytes);
        } catch (IOException unreadable) {
            throw new UserFacingException(messages.sentence(CoreError.PICTURE_INVALID));
        }
    }
}
