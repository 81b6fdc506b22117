package de.lokaltreu.postgres;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.lokaltreu.api.local.PrivateFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.SecureRandom;
import java.util.HexFormat;

/** One PostgreSQL data directory, and the commands that create, start and stop it. */
final class Cluster {
    static final String USER = "lokaltreu";

    private static final long MAX_LOG_BYTES = 5_000_000;

    // Given at each start, so that no edited file can weaken them. Logs leave out statements and their values.
    private static final String SETTINGS = "-c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=on"
            + " -c synchronous_commit=on -c full_page_writes=on -c jit=off -c log_checkpoints=off"
            + " -c shared_buffers=256MB -c log_error_verbosity=terse -c log_min_error_statement=panic";

    private final Path home;
    private final Path data;
    private final Binaries binaries;
    private final Launcher launcher;

    Cluster(Path home, Launcher launcher) throws IOException, PostgresFailure {
        this.home = home;
        this.data = home.resolve("data");
        this.launcher = launcher;
        String stored =
                PrivateFiles.read(data.resolve("PG_VERSION")).map(String::strip).orElse(Binaries.MAJOR_VERSION);
        if (!stored.equals(Binaries.MAJOR_VERSION)) {
            throw new PostgresFailure(PostgresFailure.Reason.OTHER_MAJOR_VERSION, stored);
        }
        this.binaries = Binaries.unpackBelow(home);
    }

    /** Returns the superuser's password. */
    String createIfMissing() throws IOException, PostgresFailure {
        Path passwordFile = home.resolve("password");
        if (!Files.exists(data)) {
            Leftovers.clear(home, data);
            byte[] random = new byte[24];
            new SecureRandom().nextBytes(random);
            PrivateFiles.write(passwordFile, HexFormat.of().formatHex(random).getBytes(UTF_8));
            Path draft = home.resolve("data-draft");
            Folders.delete(draft);
            PrivateFiles.createFolder(draft);
            launcher.handOver(draft);
            launcher.run(
                    home,
                    binaries.program("initdb"),
                    "--pgdata=" + draft,
                    "--username=" + USER,
                    "--pwfile=" + passwordFile,
                    "--auth=scram-sha-256",
                    "--encoding=UTF8",
                    "--no-locale",
                    "--data-checksums");
            Files.move(draft, data, StandardCopyOption.ATOMIC_MOVE);
        }
        return Files.readString(passwordFile).strip();
    }

    ProcessHandle start(int port) throws IOException, PostgresFailure {
        Leftovers.clear(home, data);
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
                    "--options=-p " + port + " " + SETTINGS);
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
        return Leftovers.runsFrom(home, postmaster);
    }

    void stop(ProcessHandle postmaster) throws IOException, PostgresFailure {
        if (runs(postmaster)) {
            launcher.run(home, binaries.program("pg_ctl"), "stop", "--wait", "--mode=fast", "--pgdata=data");
        } else {
            Leftovers.clear(home, data);
        }
    }
}
