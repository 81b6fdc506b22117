package de.lokaltreu.acceptance.installer;

import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.postgres.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The built .deb on this machine: installed by apt where that is possible and harms nothing, otherwise unpacked. */
final class Installation implements AutoCloseable {
    private static final Path DIST = Path.of(System.getProperty("lokaltreu.root"), "common/installer/target/dist");

    private final Path deb;
    private final Path root;
    private final boolean byApt;
    private boolean present;

    Installation(Path scratch) throws IOException {
        assertThat(DIST).as("made by mvn -Pinstaller -DskipTests package").isNotEmptyDirectory();
        try (Stream<Path> built = Files.list(DIST)) {
            deb = Files.copy(
                    built.filter(file -> file.toString().endsWith(".deb"))
                            .findFirst()
                            .orElseThrow(),
                    scratch.resolve("lokaltreu.deb"));
        }
        boolean taken = Run.of("dpkg-query", "--status", "lokaltreu").awaitExit() == 0
                || Stream.of("/opt/lokaltreu", "/usr/bin/lokaltreu")
                        .anyMatch(name -> Files.exists(Path.of(name), LinkOption.NOFOLLOW_LINKS));
        byApt = !taken && asRoot("true").awaitExit() == 0;
        root = byApt ? Path.of("/") : scratch.resolve("unpacked");
        if (!byApt) {
            System.err.println("The package is only unpacked, so its scripts and dependencies go untested: "
                    + (taken ? "this machine has a Lokaltreu of its own." : "there is no root."));
        }
    }

    /** Over an earlier installation, dpkg takes the same steps as for a newer version. */
    String install() throws IOException {
        present = true;
        if (byApt) {
            return apt("install", "--reinstall", "--no-install-recommends", "--no-remove", deb.toString());
        }
        return Run.of("dpkg-deb", "--extract", deb.toString(), root.toString()).awaitSuccess();
    }

    Path deb() {
        return deb;
    }

    boolean isByApt() {
        return byApt;
    }

    Path folder() {
        return root.resolve("opt/lokaltreu");
    }

    /** Where a shell finds the three commands. */
    Path commands() {
        return byApt ? Path.of("/usr/bin") : folder().resolve("bin");
    }

    @Override
    public void close() throws IOException {
        if (present && byApt) {
            apt("purge", "lokaltreu");
        } else if (present) {
            Folders.delete(root);
        }
        present = false;
    }

    static boolean isRoot() throws IOException {
        return Run.of("id", "--user").awaitSuccess().strip().equals("0");
    }

    private static String apt(String... arguments) throws IOException {
        Stream<String> apt =
                Stream.of("DEBIAN_FRONTEND=noninteractive", "apt-get", "--yes", "-o", "DPkg::Lock::Timeout=240");
        return asRoot(Stream.concat(apt, Stream.of(arguments)).toArray(String[]::new))
                .awaitSuccess();
    }

    private static Run asRoot(String... command) throws IOException {
        List<String> words = new ArrayList<>(isRoot() ? List.of("env") : List.of("env", "sudo", "-n", "env"));
        words.addAll(List.of(command));
        return new Run(Path.of("/"), words);
    }
}
