package de.lokaltreu.acceptance.installer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import de.lokaltreu.api.local.DataFolder;
import de.lokaltreu.server.testing.Program;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/** A fresh Windows 10 as Wine plays it, with a USB stick as E: and a user whose name no code page for German holds. */
final class WinePc implements AutoCloseable {
    static final String USER = "Ayşe Müller";
    static final String PROGRAMS = "C:\\Program Files\\Lokaltreu\\";

    /** Without a graphics card, a spinner at the full rate takes a whole core. */
    private static final String QUICK_JAVA = "-XX:TieredStopAtLevel=1 -Dprism.order=sw -Djavafx.animation.pulse=10";

    final Display display = new Display();
    private final Path prefix;
    private final Path stick;
    private final Map<String, String> environment = new HashMap<>();

    WinePc(Path scratch) throws IOException {
        prefix = scratch.resolve("windows");
        stick = Files.createDirectory(scratch.resolve("stick"));
        environment.putAll(display.inGerman(scratch));
        environment.putAll(Map.of(
                "HOME",
                Files.createDirectory(scratch.resolve("home")).toString(),
                "USER",
                USER,
                "WINEPREFIX",
                prefix.toString(),
                "WINEDEBUG",
                "-all,fixme+netsh",
                // No downloads, no menu entries, and no browser or viewer of this machine.
                "WINEDLLOVERRIDES",
                "mscoree,mshtml,winemenubuilder.exe,winebrowser.exe=",
                "LOKALTREU_HOST",
                "127.0.0.1",
                "LOKALTREU_PORT",
                "" + Program.freePort()));
        run("winecfg", "-v", "win10").awaitSuccess();
        // A desktop of its own gives windows the keyboard without a window manager.
        run("reg", "add", "HKCU\\Software\\Wine\\Explorer", "/v", "Desktop", "/d", "Default")
                .awaitSuccess();
        run("reg", "add", "HKCU\\Software\\Wine\\Explorer\\Desktops", "/v", "Default", "/d", "1366x768")
                .awaitSuccess();
        onHost(prefix.getParent(), Map.of(), "wineserver", "--wait").awaitSuccess();
        Files.createSymbolicLink(prefix.resolve("dosdevices/e:"), stick);
        for (String font : List.of("tahoma.ttf", "tahomabd.ttf")) {
            // JavaFX expects Windows' own fonts in Windows' own folder.
            Files.copy(
                    Path.of("/usr/share/wine/fonts", font),
                    driveC().resolve("windows/Fonts").resolve(font));
        }
        writeAgent(driveC().resolve("reporter.jar"));
    }

    void mapDrive(String letter, Path folder) throws IOException {
        Files.createSymbolicLink(prefix.resolve("dosdevices").resolve(letter), folder);
    }

    Path driveC() {
        return prefix.resolve("drive_c");
    }

    Path programs() {
        return driveC().resolve("Program Files/Lokaltreu");
    }

    Path stick() {
        return stick;
    }

    Path home() {
        return driveC().resolve("users").resolve(USER);
    }

    DataFolder data() {
        return new DataFolder(home().resolve("AppData/Local/Lokaltreu"));
    }

    Run run(String... command) throws IOException {
        return run(Map.of(), command);
    }

    Run run(Map<String, String> variables, String... command) throws IOException {
        return runIn(prefix.getParent(), variables, command);
    }

    Run runIn(Path folder, Map<String, String> variables, String... command) throws IOException {
        return onHost(
                folder,
                variables,
                Stream.concat(Stream.of("wine"), Stream.of(command)).toArray(String[]::new));
    }

    InstalledWindow open(String launcher, String... arguments) throws IOException {
        Path report = driveC().resolve(launcher + ".txt");
        Files.deleteIfExists(report);
        Run app = run(
                Map.of("JAVA_TOOL_OPTIONS", QUICK_JAVA + " -javaagent:C:\\reporter.jar=C:\\" + report.getFileName()),
                Stream.concat(Stream.of(PROGRAMS + launcher + ".exe"), Stream.of(arguments))
                        .toArray(String[]::new));
        return new InstalledWindow(display, app, report);
    }

    /** Wine 8 lacks one function that PostgreSQL looks up as it starts. So this copy of it asks for the older one. */
    void fitPostgresToWine() throws IOException {
        try (Stream<Path> jars = Files.list(programs().resolve("app/lib"));
                FileSystem jar = FileSystems.newFileSystem(
                        jars.filter(file -> file.toString().contains("binaries-windows"))
                                .findFirst()
                                .orElseThrow())) {
            Path archive = jar.getPath("postgres-windows-x86_64.txz");
            Path fitted = prefix.resolve("fitted.txz");
            if (Files.notExists(fitted)) {
                rename(archive, fitted, "NtFlushBuffersFileEx", "NtFlushBuffersFile\0\0");
            }
            Files.copy(fitted, archive, StandardCopyOption.REPLACE_EXISTING);
        }
    }

    private static void rename(Path archive, Path copy, String name, String other) throws IOException {
        var unpacked = new LZMA2Options();
        unpacked.setMode(LZMA2Options.MODE_UNCOMPRESSED);
        try (var in = new TarArchiveInputStream(
                        new XZInputStream(new BufferedInputStream(Files.newInputStream(archive))));
                var out = new TarArchiveOutputStream(
                        new XZOutputStream(new BufferedOutputStream(Files.newOutputStream(copy)), unpacked))) {
            for (TarArchiveEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                out.putArchiveEntry(entry);
                out.write(new String(in.readAllBytes(), ISO_8859_1)
                        .replace(name, other)
                        .getBytes(ISO_8859_1));
                out.closeArchiveEntry();
            }
        }
    }

    private static void writeAgent(Path jar) throws IOException {
        var manifest = new Manifest(new ByteArrayInputStream("Manifest-Version: 1.0\nPremain-Class: %s\n"
                .formatted(SceneReporter.class.getName())
                .getBytes(UTF_8)));
        try (var out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
            for (Class<?> type : List.of(SceneReporter.class, SceneReporter.Scenes.class, WindowsProbe.class)) {
                String file = type.getName().replace('.', '/') + ".class";
                out.putNextEntry(new JarEntry(file));
                try (InputStream content = type.getResourceAsStream("/" + file)) {
                    content.transferTo(out);
                }
            }
        }
    }

    private Run onHost(Path folder, Map<String, String> variables, String... command) throws IOException {
        Stream<String> settings = Stream.concat(environment.entrySet().stream(), variables.entrySet().stream())
                .map(Object::toString);
        return new Run(
                folder,
                Stream.of(Stream.of("env"), settings, Stream.of(command))
                        .flatMap(words -> words)
                        .toList());
    }

    /** Ends every program of this PC, and no other. */
    @Override
    public void close() throws IOException {
        onHost(prefix.getParent(), Map.of(), "wineserver", "--kill").awaitExit();
        display.close();
    }
}
