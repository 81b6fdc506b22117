package de.lokaltreu.installer;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;

/** What every installer holds: the programs, the runtime and a launcher for each program. */
final class AppImage {
    private AppImage() {}

    /** Returns the folder that holds the image. */
    static Path create(BuildPaths build, InstallerFormat format) throws IOException {
        Path jars = build.work().resolve("jars");
        for (PackagedProgram program : PackagedProgram.values()) {
            program.copyTo(jars, build);
        }
        Path images = build.work().resolve("images");
        build.jpackage("app-image")
                .with("--input", jars)
                .with("--runtime-image", TrimmedRuntime.create(build))
                .with("--icon", build.source("icons").resolve(format.icon()))
                .with("--main-jar", PackagedProgram.OWNER_APP.jar)
                .with("--main-class", PackagedProgram.OWNER_APP.mainClass(build))
                .with("--java-options", javaOptions(PackagedProgram.OWNER_APP, format))
                .with("--add-launcher", launcher(build, format, PackagedProgram.KIOSK, Map.of()))
                .with(
                        "--add-launcher",
                        launcher(
                                build,
                                format,
                                PackagedProgram.SERVER,
                                Map.of("arguments", "server", "win-console", "true")))
                .with("--dest", images)
                .run();
        return images;
    }

    /** As in {@code ./lokaltreu}. Without {@code -cp}, jpackage gives each launcher the jars of all three. */
    private static String javaOptions(PackagedProgram program, InstallerFormat format) {
        String own = switch (program) {
            case OWNER_APP ->
                " -Xms32m -XX:TieredStopAtLevel=1 -Dlokaltreu.server.jar=$APPDIR/" + PackagedProgram.SERVER.jar
                        + serviceOption(System.getProperty("lokaltreu.service", ""));
            case KIOSK -> "";
            case SERVER ->
                " -Xms32m -Xmx256m -XX:NewSize=12m -XX:-ShrinkHeapInSteps"
                        + " -XX:+IgnoreUnrecognizedVMOptions -XX:TrimNativeHeapInterval=20000";
        };
        return "-cp $APPDIR/" + program.jar + " -XX:+UseSerialGC" + own + format.javaOptions();
    }

    static String serviceOption(String address) {
        if (!address.matches("(https://[A-Za-z0-9.-]+(:\\d+)?/?)?")) {
            throw new IllegalArgumentException("installer.service must be an address such as https://karte.example.de");
        }
        return address.isEmpty() ? "" : " -Dlokaltreu.service=" + address;
    }

    private static String launcher(
            BuildPaths build, InstallerFormat format, PackagedProgram program, Map<String, String> special)
            throws IOException {
        var settings = new Properties();
        settings.setProperty("main-jar", program.jar);
        settings.setProperty("main-class", program.mainClass(build));
        settings.setProperty("java-options", javaOptions(program, format));
        special.forEach(settings::setProperty);
        Path file = build.work().resolve(program.launcher + ".properties");
        try (Writer out = Files.newBufferedWriter(file)) {
            settings.store(out, null);
        }
        return program.launcher + "=" + file;
    }
}
