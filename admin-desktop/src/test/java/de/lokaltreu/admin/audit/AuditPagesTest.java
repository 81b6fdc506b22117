package de.lokaltreu.admin.audit;

import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.api.audit.AuditEntry;
import de.lokaltreu.api.wire.Page;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AuditPagesTest {
    private final List<AuditEntry> log = Stream.generate(() -> AuditTextTest.entry("stamp.claimed", AuditEntry.OK))
            .limit(8)
            .toList();
    private final AuditPages pages = new AuditPages();

    @Test
    void newEntriesGoOnTopOfTheOlderPagesAlreadyRead() {
        pages.newest(page(1, 3));
        pages.older("3", page(3, 5));
        pages.newest(page(0, 2));

        assertThat(pages.entries).isEqualTo(log.subList(0, 5));
        assertThat(pages.cursor.get()).isEqualTo("5");
    }

    @Test
    void theListStartsOverRatherThanShowAGap() {
        pages.newest(page(4, 6));
        pages.newest(page(0, 2));
        pages.older("6", page(6, 8));

        assertThat(pages.entries).isEqualTo(log.subList(0, 2));
    }

    private Page<AuditEntry> page(int from, int to) {
        return new Page<>(log.subList(from, to), String.valueOf(to));
    }
}
