package de.lokaltreu.server.areas.cashbox.bank;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import de.lokaltreu.api.cashbox.imports.BankColumns;
import de.lokaltreu.server.areas.cashbox.reading.TableFile;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/**
 * The columns of one bank's table, as {@code layouts.json} lists them. Each list holds the headings that a column has had.
 *
 * @param amount with a {@code debit} column, only what comes in
 * @param sign holds S or H. An empty heading stands for a column without one
 * @param name with a {@code payee} column, only who pays
 * @param purpose the first of them that is filled in a row counts
 * @param marks a further column that tells this layout from others
 * @param parts finds {@code name} and {@code purpose} where one cell has both
 * @param pending by column, what a row that is not booked yet has there
 * @param skipped the same for rows that are no bookings
 */
@JsonIgnoreProperties("bank")
record BankLayout(
        List<String> day,
        List<String> amount,
        List<String> debit,
        List<String> sign,
        List<String> fee,
        List<String> name,
        List<String> payee,
        List<String> purpose,
        List<String> reference,
        List<String> marks,
        boolean purposeAfterFirstLine,
        @JsonSetter(nulls = Nulls.SET) @Nullable Pattern parts,
        Map<String, Pattern> pending,
        Map<String, Pattern> skipped) {
    static final List<BankLayout> KNOWN = List.of(JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .changeDefaultNullHandling(usual -> JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY))
            .build()
            .readValue(BankLayout.class.getResourceAsStream("layouts.json"), BankLayout[].class));

    static BankLayout of(BankColumns named) {
        Function<@Nullable String, List<String>> column =
                heading -> Stream.ofNullable(heading).toList();
        List<String> none = List.of();
        return new BankLayout(
                List.of(named.day()),
                List.of(named.amount()),
                none,
                column.apply(named.sign()),
                none,
                column.apply(named.name()),
                none,
                column.apply(named.purpose()),
                none,
                none,
                false,
                null,
                Map.of("Status", Pattern.compile("(?i)vorgemerkt|pending")),
                Map.of());
    }

    /** A table needs one heading of each. */
    List<List<String>> needed() {
        return Stream.of(day, amount, debit, name, payee, purpose, marks, sign.contains("") ? List.<String>of() : sign)
                .filter(headings -> !headings.isEmpty())
                .toList();
    }

    boolean fits(TableFile table) {
        return needed().stream().allMatch(headings -> table.firstOf(headings).isPresent());
    }
}
