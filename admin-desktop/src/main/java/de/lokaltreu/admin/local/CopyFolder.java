package de.lokaltreu.admin.local;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The copies of one shop in the owner's folder, one for each day. All of this blocks. */
public record CopyFolder(Path folder, UUID shop) {

    public static final String EXTENSION = ".ltshop";

    private static final int KEPT = 14;

    /** The privacy notice promises that no backup is older. */
    private static final Duration OLDEST = Duration.ofDays(180);

    public Optional<Instant> newest() {
        return newestFirst().stream().findFirst().map(file -> Instant.ofEpochMilli(file.lastModified()));
    }

    /** Old copies go only once the new one is whole. A missing folder is not made, since it may be a stick that is unplugged. */
    public void add(ZonedDateTime now, Consumer<Path> download) throws IOException {
        Path draft = Files.write(folder.resolve(prefix() + "draft"), new byte[0]);
        try {
            download.accept(draft);
            try (var written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            Files.setLastModifiedTime(draft, FileTime.from(now.toInstant()));
            Files.move(draft, folder.resolve(prefix() + now.toLocalDate() + EXTENSION), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
        List<File> all = newestFirst();
        for (int i = 1; i < all.size(); i++) {
            if (i >= KEPT
                    || all.get(i).lastModified() < now.toInstant().minus(OLDEST).toEpochMilli()) {
                Files.deleteIfExists(all.get(i).toPath());
            }
        }
    }

    private List<File> newestFirst() {
        File[] found =
                folder.toFile().listFiles((parent, name) -> name.startsWith(prefix()) && name.endsWith(EXTENSION));
        return Stream.of(requireNonNullElse(found, new File[0]))
                .sorted(Comparator.comparing(File::getName).reversed())
                .toList();
    }

    private String prefix() {
        return "lokaltreu-" + shop.toString().substring(24) + "-";
    }
}
