package de.lokaltreu.acceptance.journey;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import de.lokaltreu.acceptance.desktop.Pictures;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The README's screenshots. Only {@code -Dlokaltreu.screenshots=update} replaces the committed ones. */
final class ReadmePictures {
    private ReadmePictures() {}

    static void keep(String name, BufferedImage picture) throws IOException {
        Path taken = Pictures.save(picture, name);
        if ("update".equals(System.getProperty("lokaltreu.screenshots"))) {
            Path committed = Path.of(System.getProperty("lokaltreu.root"), "docs", "pictures");
            Files.copy(taken, Files.createDirectories(committed).resolve(taken.getFileName()), REPLACE_EXISTING);
        }
    }
}
