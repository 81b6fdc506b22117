package de.lokaltreu.server.areas.cashbox.bank;

import static de.lokaltreu.server.schema.Tables.CASH_BANK_ROWS;
import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.server.areas.cashbox.reading.Spelling;
import de.lokaltreu.server.kernel.db.Ids;
import de.lokaltreu.server.kernel.db.StreamedList;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/**
 * Tells which of a statement's rows have been loaded before, in whichever form. Identical rows are real, so each known row
 * stands for one row of a statement and no more.
 */
final class KnownBookings {
    /** MT940 cuts names short. */
    private static final int NAME_LETTERS = 20;
    /** Beyond them only identical texts count, or a file of one amount would be compared with itself for minutes. */
    private static final int MOST_COMPARED = 200;

    private record Key(LocalDate day, long cents) {}

    private static final class Known {
        final UUID source;
        final String reference;
        final String name;
        final String purpose;
        /** The statement in which it has been met last. */
        String metIn = "";

        Known(UUID source, String reference, String name, String purpose) {
            this.source = source;
            this.reference = reference;
            String whole = letters(name);
            this.name = whole.substring(0, Math.min(NAME_LETTERS, whole.length()));
            this.purpose = letters(purpose);
        }

        /** Two names from one kind of statement. Those from different kinds cannot be compared. */
        boolean hasOtherReferenceThan(Known other) {
            return !reference.isEmpty()
                    && !reference.equals(other.reference)
                    && other.reference.startsWith(reference.substring(0, reference.indexOf(':') + 1));
        }

        /** A form may put the name into the purpose, or add to it. A text that has been forgotten fits any. */
        boolean isPartOf(Known other) {
            return (other.name + other.purpose).contains(name) && other.purpose.contains(purpose);
        }
    }

    private final Map<Key, List<Known>> rows = new HashMap<>();
    private final Map<UUID, List<Known>> bySource = new HashMap<>();
    /** Each batch as one row with its total, which is how a table shows it. */
    private final Map<Key, List<Known>> batches = new HashMap<>();

    KnownBookings(UnitOfWork work, List<Statement> statements) {
        LocalDate[] days = statements.stream()
                .flatMap(statement -> statement.booked.stream())
                .map(booking -> booking.rows().get(0).day())
                .distinct()
                .toArray(LocalDate[]::new);
        Map<UUID, Key> totals = new HashMap<>();
        StreamedList.of(work.sql().selectFrom(CASH_BANK_ROWS).where(CASH_BANK_ROWS.DAY.eq(DSL.any(days))))
                .forEach(row -> {
                    var key = new Key(row.getDay(), row.getCents());
                    note(
                            key,
                            new Known(
                                    row.getSource(),
                                    requireNonNullElse(row.getBankReference(), ""),
                                    row.getName(),
                                    row.getPurpose()));
                    if (row.getBatchId() != null) {
                        totals.merge(
                                row.getBatchId(), key, (sum, part) -> new Key(sum.day(), sum.cents() + part.cents()));
                    }
                });
        totals.values().forEach(total -> noteBatch(total, ""));
    }

    /** Returns the bookings with their new rows alone, and knows those from then on. */
    List<Statement.Booking> newIn(Statement statement) {
        String name = statement.name;
        // Identical rows choose first, so that one which is merely alike takes nobody's place.
        List<Statement.Booking> left = without(
                statement.booked,
                (booking, row) -> take(
                        bySource.get(row.source()),
                        name,
                        known -> !known.hasOtherReferenceThan(describe(booking, row))));
        left = left.stream()
                .filter(booking -> !isKnownAsOtherForm(booking, name))
                .toList();
        left = without(left, (booking, row) -> {
            Known given = describe(booking, row);
            List<Known> alike = rows.getOrDefault(keyOf(List.of(row)), List.of());
            return alike.size() <= MOST_COMPARED
                    && take(
                            alike,
                            name,
                            known -> !known.hasOtherReferenceThan(given)
                                    && (known.isPartOf(given) || given.isPartOf(known)));
        });
        for (Statement.Booking booking : left) {
            for (Statement.Row row : booking.rows()) {
                Known added = describe(booking, row);
                added.metIn = name;
                note(keyOf(List.of(row)), added);
            }
            if (booking.rows().size() > 1) {
                noteBatch(keyOf(booking.rows()), name);
            }
        }
        return left;
    }

    /** A batch whose total is known as one row, or the other way round. Such a row names nobody, or says what it is. */
    private boolean isKnownAsOtherForm(Statement.Booking booking, String statement) {
        Predicate<Known> mayBeBatch = row -> row.name.isEmpty()
                || (row.name + row.purpose).contains("samml")
                || (row.name + row.purpose).contains("sammel");
        Key total = keyOf(booking.rows());
        return booking.rows().size() > 1
                ? take(rows.get(total), statement, mayBeBatch)
                : mayBeBatch.test(describe(booking, booking.rows().get(0)))
                        && take(batches.get(total), statement, batch -> true);
    }

    private static List<Statement.Booking> without(
            List<Statement.Booking> bookings, BiPredicate<Statement.Booking, Statement.Row> isKnown) {
        return bookings.stream()
                .map(booking -> new Statement.Booking(
                        booking.rows().stream()
                                .filter(row -> !isKnown.test(booking, row))
                                .toList(),
                        booking.reference()))
                .filter(booking -> !booking.rows().isEmpty())
                .toList();
    }

    private static boolean take(@Nullable List<Known> candidates, String statement, Predicate<Known> fits) {
        Optional<Known> found = Stream.ofNullable(candidates)
                .flatMap(List::stream)
                .filter(known -> !known.metIn.equals(statement) && fits.test(known))
                .findFirst();
        found.ifPresent(known -> known.metIn = statement);
        return found.isPresent();
    }

    private void note(Key key, Known row) {
        rows.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(row);
        bySource.computeIfAbsent(row.source, unused -> new ArrayList<>(1)).add(row);
    }

    private void noteBatch(Key total, String statement) {
        var batch = new Known(Ids.next(), "", "", "");
        batch.metIn = statement;
        batches.computeIfAbsent(total, unused -> new ArrayList<>()).add(batch);
    }

    private static Known describe(Statement.Booking booking, Statement.Row row) {
        return new Known(row.source(), booking.reference(), row.name(), row.purpose());
    }

    private static Key keyOf(List<Statement.Row> parts) {
        return new Key(
                parts.get(0).day(),
                parts.stream().mapToLong(Statement.Row::cents).sum());
    }

    /** Banks write "ä" as "ae" or as "a". */
    private static String letters(String text) {
        return Spelling.plain(text).replace(" ", "").replaceAll("([aou])e", "$1");
    }
}
