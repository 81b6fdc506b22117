package de.lokaltreu.server.operations.process;

import de.lokaltreu.postgres.Folders;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Makes the JVM's archive of this program's classes (AppCDS), which shortens later starts. A launcher asks for it by
 * naming the archive and a class list in the JVM's options. Java 19 could do this by itself.
 */
public final class ClassDataArchive implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ClassDataArchive.class);

    /** By then the jobs have had their first run, and their classes are on the list. */
    private static final long DELAY_SECONDS = 5;

    private static final Duration LONGEST_WAIT_AT_STOP = Duration.ofSeconds(20);

    /** Signed classes, which the JVM takes seconds to refuse, and those that only a first start or an upgrade needs. */
    private static final Pattern LEFT_OUT =
            Pattern.compile("org/(bouncycastle|flywaydb|tukaani|apache/commons/compress)/");

    private final CountDownLatch closing = new CountDownLatch(1);
    private final Thread worker = new Thread(this::createIfMissing, "class-data-archive");

    /** In the background, and only if this JVM could not use the archive, as at the first start or after an update. */
    public void createLater() {
        worker.start();
    }

    private void createIfMissing() {
        if (System.getProperty("java.vm.info", "").contains("sharing")) {
            return;
        }
        Optional<Path> archive = option("-XX:SharedArchiveFile=");
        Optional<Path> classList = option("-XX:DumpLoadedClassList=").filter(Files::isWritable);
        if (archive.isPresent() && classList.isPresent()) {
            try {
                closing.await(DELAY_SECONDS, TimeUnit.SECONDS);
                create(archive.get(), classList.get());
            } catch (IOException | InterruptedException e) {
                LOG.info("Later starts stay as slow as this one: {}", e.toString());
            }
        }
    }

    /** The archive gets its name only once it is whole and on the disk, because the JVM trusts its content. */
    private static void create(Path archive, Path classList) throws IOException, InterruptedException {
        Path drafts = archive.resolveSibling(archive.getFileName() + ".drafts");
        Folders.delete(drafts);
        Path draft = Files.createTempFile(Files.createDirectories(drafts), "archive", null);

        List<String> classes = Files.readAllLines(classList).stream()
                .filter(LEFT_OUT.asPredicate().negate())
                .toList();
        Path list = Files.write(drafts.resolve("classlist"), classes);
        try (DumpClassPath jars = DumpClassPath.of(Path.of(System.getProperty("java.class.path")))) {
            dump(jars, list, draft);
            // The JVM leaves it read-only, and Windows would then neither flush nor replace it.
            draft.toFile().setWritable(true);
            try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Folders.delete(drafts);
        }
    }

    private static void dump(DumpClassPath jars, Path list, Path archive) throws IOException, InterruptedException {
        var builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xshare:dump",
                        "-XX:+UseSerialGC",
                        "-XX:SharedClassListFile=" + list.toAbsolutePath(),
                        "-XX:SharedArchiveFile=" + archive.toAbsolutePath(),
                        "-cp",
                        jars.mainJar().toString())
                .directory(jars.copy() == null ? null : jars.copy().toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        Process dump = builder.start();
        try {
            if (dump.waitFor() != 0) {
                throw new IOException("The JVM did not write " + archive);
            }
        } finally {
            dump.destroyForcibly().waitFor();
        }
    }

    private static Optional<Path> option(String prefix) {
        return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.startsWith(prefix))
                .map(option -> Path.of(option.substring(prefix.length())))
                .findFirst();
    }

    /** Waits for the archive, so that a server which only ever runs briefly gets one too. */
    @Override
    public void close() {
        closing.countDown();
        try {
            worker.join(LONGEST_WAIT_AT_STOP.toMillis());
            worker.interrupt();
            worker.join();
        } catch (InterruptedException e) {
            worker.interrupt();
            Thread.currentThread().interrupt();
        }
    }
}
