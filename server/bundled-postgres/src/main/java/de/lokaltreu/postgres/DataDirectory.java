package de.lokaltreu.postgres;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.lokaltreu.api.local.PrivateFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.stream.Stream;

/** One PostgreSQL data directory, and the commands that create, start and stop it. */
final class DataDirectory {
    static final String USER = "lokaltreu";

    private static final long MAX_LOG_BYTES = 5_000_000;

    // Given at each start, so that no edited file can weaken them. Logs leave out statements and their values.
    private static final String SETTINGS = "-c listen_addresses=127.0.0.1 -c unix_socket_directories="
            + " -c jit=off -c log_checkpoints=off -c io_method=sync -c max_logical_replication_workers=0"
            + " -c shared_buffers=256MB -c log_error_verbosity=terse -c log_min_error_statement=panic";

    private final Path home;
    private final Path data;
    private final PostgresBinaries binaries;
    private final PostgresProgramRunner launcher;
    private final Durability durability;

    DataDirectory(Path home, PostgresProgramRunner launcher, Durability durability)
            throws IOException, PostgresFailure {
        this.home = home;
        this.data = home.resolve("data");
        this.launcher = launcher;
        this.durability = durability;
        String stored =
                PrivateFiles.read(data.resolve("PG_VERSION")).map(String::strip).orElse(PostgresBinaries.MAJOR_VERSION);
        if (!stored.matches("\\d+")) {
            throw new PostgresFailure(PostgresFailure.Reason.DATA_DAMAGED, data.resolve("PG_VERSION") + " is damaged");
        }
        if (!stored.equals(PostgresBinaries.MAJOR_VERSION)) {
            throw new PostgresFailure(PostgresFailure.Reason.OTHER_MAJOR_VERSION, stored);
        }
        this.binaries = PostgresBinaries.below(home);
    }

    /** The data gets its folder's name only once it is whole, so a power cut leaves a draft at most. */
    void createIfMissing() throws IOException, PostgresFailure {
        if (Files.exists(data)) {
            return;
        }
        CrashCleanup.clear(home, data);
        binaries.repair();
        Path draft = home.resolve("data-draft");
        Folders.delete(draft);
        PrivateFiles.createFolder(draft);
        launcher.handOver(draft);
        Stream<String> initdb = Stream.of(
                binaries.program("initdb"),
                "--pgdata=" + draft,
                "--username=" + USER,
                "--pwfile=" + SuperuserPassword.writeNewIn(home).file(),
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--no-locale");
        launcher.run(
                home, Stream.concat(initdb, durability.initdbOptions.stream()).toArray(String[]::new));
        Files.move(draft, data, StandardCopyOption.ATOMIC_MOVE);
        Folders.sync(home);
    }

    /** PostgreSQL must be stopped. Its single-user mode opens no port, so nobody else gets in meanwhile. */
    void renewPassword() throws IOException, PostgresFailure {
        launcher.runWithInput(
                home,
                "ALTER ROLE " + USER + " PASSWORD '"
                        + SuperuserPassword.writeNewIn(home).text() + "'\n",
                binaries.program("postgres"),
                "--single",
                "-D",
                "data",
                "-c",
                "exit_on_error=on",
                "-c",
                "log_min_error_statement=panic",
                "postgres");
    }

    void replaceMissingPrograms() throws IOException, PostgresFailure {
        if (binaries.lackAFile()) {
            binaries.repair();
        }
    }

    /** PostgreSQL does not start without these, though they hold nothing that could be lost. */
    private void replaceMissingSettings() throws IOException {
        for (Map.Entry<String, String> settings : Map.of(
                        "postgresql.conf", "", "pg_hba.conf", "host all all 127.0.0.1/32 scram-sha-256\n")
                .entrySet()) {
            Path file = data.resolve(settings.getKey());
            if (Files.notExists(file)) {
                PrivateFiles.write(file, settings.getValue().getBytes(UTF_8));
            }
        }
    }

    ProcessHandle start(int port) throws IOException, PostgresFailure {
        CrashCleanup.clear(home, data);
        binaries.repair();
        replaceMissingSettings();
        launcher.handOver(data);
        Path log = home.resolve("postgres.log");
        if (Files.exists(log) && Files.size(log) > MAX_LOG_BYTES) {
            Files.move(log, home.resolve("postgres.log.old"), StandardCopyOption.REPLACE_EXISTING);
        }
        int known = PrivateFiles.read(log).orElse("").length();
        try {
            // Relative paths, because pg_ctl passes them through a shell.
            launcher.run(
                    home,
                    binaries.program("pg_ctl"),
                    "start",
                    "--wait",
                    "--timeout=600",
                    "--pgdata=data",
                    "--log=postgres.log",
                    "--options=-p " + port + " " + SETTINGS + " " + durability.settings);
        } catch (PostgresFailure failure) {
            throw PostgresFailure.from(failure.getMessage() + "\n"
                    + PrivateFiles.read(log)
                            .map(all -> all.substring(Math.min(known, all.length())))
                            .orElse(""));
        }
        long pid = Long.parseLong(PrivateFiles.read(data.resolve("postmaster.pid"))
                .flatMap(text -> text.lines().findFirst())
                .orElse("-1"));
        return ProcessHandle.of(pid).orElseThrow(() -> new IOException("PostgreSQL ended right after its start"));
    }

    boolean runs(ProcessHandle postmaster) {
        return CrashCleanup.runsFrom(home, postmaster);
    }

    void stop(ProcessHandle postmaster) throws IOException, PostgresFailure {
        if (runs(postmaster)) {
            replaceMissingPrograms();
            launcher.run(home, binaries.program("pg_ctl"), "stop", "--wait", "--mode=fast", "--pgdata=data");
        } else {
            CrashCleanup.clear(home, data);
        }
    }
}
