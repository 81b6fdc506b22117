package de.lokaltreu.postgres;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import com.sun.jna.Native;
import com.sun.jna.WString;
import com.sun.jna.win32.StdCallLibrary;
import de.lokaltreu.api.local.Windows;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Another name for a folder, in plain ASCII. PostgreSQL on Windows fails in a folder with an umlaut, and cannot even see
 * one with a letter that the system's code page lacks. Its data lies in the profile of a Jürgen or an Ayşe.
 */
final class AsciiPath {
    @SuppressWarnings("IdentifierName") // Windows' own name.
    private interface DriveLetters extends StdCallLibrary {
        boolean DefineDosDeviceW(int flags, WString drive, WString target);
    }

    private AsciiPath() {}

    static Path of(Path folder) throws IOException {
        if (!Windows.isThisSystem() || isAscii(folder.toString())) {
            return folder;
        }
        Path shortName = Windows.shortName(folder);
        return isAscii(shortName.toString()) ? shortName : onDriveLetter(folder);
    }

    /** For a disk without short names. As with {@code subst}, the letter lasts until the user signs out. */
    static Path onDriveLetter(Path folder) throws IOException {
        // PostgreSQL's folder must not be a drive's root.
        Path parent = requireNonNull(folder.getParent());
        for (char letter = 'Y'; letter > 'H'; letter--) {
            Path drive = Path.of(letter + ":\\");
            if (!List.of(File.listRoots()).contains(drive.toFile())) {
                Native.load("kernel32", DriveLetters.class)
                        .DefineDosDeviceW(0, new WString(letter + ":"), new WString(parent.toString()));
            }
            if (Files.exists(drive) && Files.isSameFile(drive, parent)) {
                return drive.resolve(folder.getFileName());
            }
        }
        throw new IOException("No drive letter is free for " + folder);
    }

    private static boolean isAscii(String text) {
        return US_ASCII.newEncoder().canEncode(text);
    }
}
