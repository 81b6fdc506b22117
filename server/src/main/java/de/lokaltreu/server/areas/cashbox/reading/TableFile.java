package de.lokaltreu.server.areas.cashbox.reading;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import de.lokaltreu.api.wire.FileNote;
import de.lokaltreu.api.wire.Upload;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A table in a CSV or an XLSX, however a spreadsheet has saved it. Its rows are read one by one, so a large one fits in memory. */
public final class TableFile {

    private static final int LONGEST_TITLE = 50;
    private static final int SCORED_CELLS = 500;
    private static final LoadingCache<String, String> KEYS =
            Caffeine.newBuilder().maximumSize(1000).build(TableFile::keyOf);

    /** Hands over the rows after the header, each with the number of its first line. */
    interface Body {
        void forEach(BiConsumer<Integer, List<String>> action);
    }

    private final ImportFindings.Spot headerSpot;
    private final List<String> header;
    private final Map<String, Integer> columns = new HashMap<>();
    private final Set<String> doubled = new HashSet<>();
    private final Body body;

    TableFile(ImportFindings.Spot headerSpot, List<String> header, Body body) {
        this.headerSpot = headerSpot;
        this.header = header.stream().map(TableRow::tidy).toList();
        this.body = body;
        for (int index = 0; index < header.size(); index++) {
            String key = keyOf(header.get(index));
            if (!key.isEmpty() && columns.putIfAbsent(key, index) != null) {
                doubled.add(key);
            }
        }
    }

    /**
     * Finds the header among the first lines.
     *
     * @param known the columns of all layouts that the caller reads. The line with the most of them is the header
     */
    public static List<TableFile> in(Upload.Part file, Collection<String> known) {
        Set<String> keys = known.stream().map(TableFile::columnKey).collect(Collectors.toSet());
        ToLongFunction<List<String>> score = cells -> cells.stream()
                .filter(cell -> !cell.isEmpty())
                .limit(SCORED_CELLS)
                .map(TableFile::keyOf)
                .filter(keys::contains)
                .count();
        return scoredBy(file, score);
    }

    /** For a table of any layout, whose header is the first line with the most cells, all of them words. */
    public static List<TableFile> anyIn(Upload.Part file) {
        return scoredBy(file, cells -> {
            List<String> filled = cells.stream()
                    .filter(cell -> !cell.isBlank())
                    .limit(SCORED_CELLS)
                    .toList();
            return filled.size() > 1
                            && filled.stream()
                                    .allMatch(cell ->
                                            Character.isLetter(cell.strip().codePointAt(0)))
                    ? filled.size()
                    : 0;
        });
    }

    private static List<TableFile> scoredBy(Upload.Part file, ToLongFunction<List<String>> score) {
        return ZipReader.isZip(file.bytes())
                ? XlsxTables.in(file, score, LONGEST_TITLE)
                : CsvTable.in(file, score, LONGEST_TITLE).stream().toList();
    }

    /** For the few names that the code asks for, again and again. */
    static String columnKey(String name) {
        return KEYS.get(name);
    }

    private static String keyOf(String heading) {
        return Spelling.plain(heading.replaceAll("(?i)\\((€|eur)\\)|\\bin (€|eur\\b)", ""))
                .replace(" ", "");
    }

    public ImportFindings.Spot spot() {
        return new ImportFindings.Spot(headerSpot.file(), null);
    }

    public boolean has(String column) {
        return columns.containsKey(columnKey(column));
    }

    public Optional<String> firstOf(List<String> names) {
        return names.stream().filter(this::has).findFirst();
    }

    public List<String> headings() {
        return header.stream().filter(heading -> !keyOf(heading).isEmpty()).toList();
    }

    /** Gives the first column without a heading this one. Where there is none, that is the one after the last. */
    public void nameBlankColumn(String name) {
        columns.putIfAbsent(columnKey(name), header.contains("") ? header.indexOf("") : header.size());
    }

    /** A heading may stand twice as long as nothing is read from it, or the two are alike, as two currencies are. */
    public void requireSingle(Collection<String> used) {
        used.stream()
                .filter(name -> doubled.contains(columnKey(name)))
                .findFirst()
                .ifPresent(name -> {
                    throw headerSpot.fault(FileNote.Cause.DOUBLE_COLUMN, name);
                });
    }

    public List<String> columnsBesides(Collection<String> used) {
        Set<String> keys = used.stream().map(TableFile::columnKey).collect(Collectors.toSet());
        return header.stream()
                .filter(heading -> !heading.isEmpty() && !keys.contains(keyOf(heading)))
                .toList();
    }

    public void require(List<String> names) {
        names.stream().filter(name -> !has(name)).findFirst().ifPresent(missing -> {
            throw headerSpot.fault(FileNote.Cause.MISSING_COLUMN, missing);
        });
        requireSingle(names);
    }

    /**
     * Skips empty rows and repeated headers, and returns how many others there are.
     *
     * @param reaching the columns that each row must be long enough for, as one that is cut off would read as empty
     */
    public int forEach(ImportFindings findings, List<String> reaching, Consumer<TableRow> action) {
        return forEach(findings, reaching, row -> false, action);
    }

    /** Also skips what stands beside the data, such as a total or a note, and may have any number of cells. */
    public int forEach(
            ImportFindings findings, List<String> reaching, Predicate<TableRow> isNoData, Consumer<TableRow> action) {
        int shortest = 1
                + reaching.stream()
                        .map(name -> columns.getOrDefault(columnKey(name), -1))
                        .max(Integer::compare)
                        .orElse(-1);
        int width = Math.max(
                1 + Collections.max(columns.values()),
                IntStream.range(0, header.size())
                        .filter(index -> !header.get(index).isEmpty())
                        .map(index -> index + 1)
                        .max()
                        .orElse(0));
        var count = new AtomicInteger();
        body.forEach((line, cells) -> {
            if (cells.stream().allMatch(cell -> TableRow.tidy(cell).isEmpty()) || isHeader(cells)) {
                return;
            }
            var spot = new ImportFindings.Spot(headerSpot.file(), line);
            findings.countRow(spot);
            var row = new TableRow(spot, columns, cells);
            if (isNoData.test(row)) {
                return;
            }
            count.incrementAndGet();
            findings.attempt(() -> {
                if (cells.size() < shortest || cells.stream().skip(width).anyMatch(cell -> !cell.isBlank())) {
                    throw spot.fault(FileNote.Cause.CELL_COUNT, String.valueOf(cells.size()), String.valueOf(width));
                }
                action.accept(row);
            });
        });
        return count.get();
    }

    private boolean isHeader(List<String> cells) {
        return cells.size() == header.size()
                && IntStream.range(0, cells.size())
                        .allMatch(index -> TableRow.tidy(cells.get(index)).equals(header.get(index)));
    }
}
