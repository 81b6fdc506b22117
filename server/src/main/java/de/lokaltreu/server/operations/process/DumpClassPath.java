package de.lokaltreu.server.operations.process;

import de.lokaltreu.api.local.Windows;
import de.lokaltreu.postgres.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;

/**
 * The jars from which a {@link ClassDataArchive} is made. Java 17 cannot archive classes from a path with a space, such as
 * {@code C:\Program Files} (JDK-8339460). So a server that runs in the folder of its jars archives a copy of them under
 * relative names, which at the next start lead to the originals.
 *
 * @param copy the folder that {@code mainJar} is relative to, or null for the originals
 */
record DumpClassPath(Path mainJar, @Nullable Path copy) implements AutoCloseable {
    static DumpClassPath of(Path jar) throws IOException {
        Path name = jar.getFileName();
        if (Files.notExists(name) || !Files.isSameFile(name, jar)) {
            return new DumpClassPath(jar, null);
        }
        // On Windows the usual temporary folder has the user's name in its path.
        Path temporary =
                Path.of(Windows.isThisSystem() ? System.getenv("ProgramData") : System.getProperty("java.io.tmpdir"));
        Path copy = Files.createTempDirectory(temporary, "lokaltreu-jars");
        try (var main = new JarFile(jar.toFile())) {
            String libraries = main.getManifest().getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
            for (String file : (name + " " + libraries).split(" ", -1)) {
                Files.createDirectories(copy.resolve(file).getParent());
                // The JVM knows a jar by its size and time.
                Files.copy(Path.of(file), copy.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
            }
        } catch (IOException e) {
            Folders.delete(copy);
            throw e;
        }
        return new DumpClassPath(name, copy);
    }

    @Override
    public void close() throws IOException {
        if (copy != null) {
            Folders.delete(copy);
        }
    }
}
