package de.lokaltreu.server.areas.cashbox.bank;

import de.lokaltreu.api.cashbox.books.Euros;
import de.lokaltreu.api.wire.FileNote;
import de.lokaltreu.api.wire.Upload;
import de.lokaltreu.server.areas.cashbox.reading.ImportFindings;
import de.lokaltreu.server.areas.cashbox.reading.ImportLimit;
import de.lokaltreu.server.areas.cashbox.reading.TableRow;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A statement by ISO 20022: CAMT.052, .053 or .054. */
final class CamtStatement {

    private static final Set<String> STATEMENTS = Set.of(
            "/Document/BkToCstmrStmt/Stmt", "/Document/BkToCstmrAcctRpt/Rpt", "/Document/BkToCstmrDbtCdtNtfctn/Ntfctn");
    private static final Set<String> RETURN_CODES = Set.of("UPDD", "RRTN");

    private CamtStatement() {}

    static void read(Upload.Part file, ImportFindings findings, Statement statement) {
        Set<String> wanted = STATEMENTS.stream()
                .flatMap(path -> Stream.of(path + "/Ntry", path.replaceFirst("\\w+$", "GrpHdr")))
                .collect(Collectors.toSet());
        boolean isStatement = XmlElement.forEach(file, STATEMENTS, wanted, (path, element) -> {
            statement.kind = path.split("/", -1)[2];
            if (element.name().equals("GrpHdr")) {
                element.first("MsgPgntn/PgNb").ifPresent(page -> {
                    statement.name = element.required("MsgId").text();
                    statement.page = page.text();
                });
            } else {
                findings.countRow(element.spot());
                findings.attempt(() -> read(element, statement));
                ImportLimit.ROWS.check(statement.rows, element.spot());
            }
        });
        if (!isStatement) {
            throw statement.file.fault(FileNote.Cause.UNKNOWN_LAYOUT, "<Document><BkToCstmrStmt>");
        }
    }

    private static void read(XmlElement entry, Statement statement) {
        if (!entry.required("Sts", "Sts/Cd").text().equals("BOOK")) {
            statement.pending++;
            return;
        }
        XmlElement date = entry.required("BookgDt/Dt", "BookgDt/DtTm");
        LocalDate day = TableRow.readDay(date.text().replaceFirst("^(\\d{4}-\\d\\d-\\d\\d)[T+Z-].*", "$1"))
                .orElseThrow(() -> date.spot().fault(FileNote.Cause.DATE, "BookgDt", date.text()));
        XmlElement direction = entry.required("CdtDbtInd");
        int total = sign(direction) * cents(entry.required("Amt"));
        List<XmlElement> details = entry.all("NtryDtls/TxDtls");
        List<Statement.Row> rows = new ArrayList<>();
        if (details.size() < 2) {
            rows.add(row(entry, details.isEmpty() ? entry : details.get(0), day, total));
        } else {
            for (XmlElement part : details) {
                part.first("Amt", "AmtDtls/TxAmt/Amt")
                        .ifPresent(amount -> rows.add(row(
                                entry, part, day, sign(part.first("CdtDbtInd").orElse(direction)) * cents(amount))));
            }
            long rest = total - rows.stream().mapToLong(Statement.Row::cents).sum();
            if (Math.abs(rest) > Euros.MOST_CENTS) {
                throw entry.spot().fault(FileNote.Cause.DAMAGED);
            }
            rows.add(
                    rows.isEmpty()
                            ? row(entry, entry, day, total)
                            : new Statement.Row(day, (int) rest, "", "Gebühr oder Rest einer Sammelbuchung"));
        }
        statement.add(rows, text(entry, "AcctSvcrRef"));
    }

    /** In a booking that comes back, the parties keep the roles that they had in the first. */
    private static Statement.Row row(XmlElement entry, XmlElement details, LocalDate day, int cents) {
        boolean returned = !details.all("RtrInf").isEmpty()
                || text(entry, "RvslInd").equals("true")
                || RETURN_CODES.contains(text(entry, "BkTxCd/Domn/Fmly/SubFmlyCd"));
        String side = (cents > 0) != returned ? "RltdPties/Dbtr/" : "RltdPties/Cdtr/";
        String purpose = Stream.of("RmtInf/Ustrd", "RmtInf/Strd/CdtrRefInf/Ref")
                .flatMap(path -> details.all(path).stream())
                .map(XmlElement::text)
                .collect(Collectors.joining(" "));
        String name = text(details, side + "Nm", side + "Pty/Nm");
        return new Statement.Row(
                day, cents, name, purpose.isEmpty() && name.isEmpty() ? text(entry, "AddtlNtryInf") : purpose);
    }

    private static String text(XmlElement parent, String... paths) {
        return parent.first(paths).map(XmlElement::text).orElse("");
    }

    private static int sign(XmlElement direction) {
        return switch (direction.text()) {
            case "CRDT" -> 1;
            case "DBIT" -> -1;
            default ->
                throw direction
                        .spot()
                        .fault(FileNote.Cause.UNKNOWN_VALUE, direction.name(), direction.text(), "CRDT, DBIT");
        };
    }

    /** Here a point is always the decimal one, and may have more zeros at either end. */
    private static int cents(XmlElement amount) {
        if (!"EUR".equals(amount.currency())) {
            throw amount.spot().fault(FileNote.Cause.CURRENCY, "Ccy", String.valueOf(amount.currency()));
        }
        OptionalInt cents = amount.text().matches("\\d*\\.?\\d+")
                ? Euros.read(amount.text().replaceFirst("^0+(?=\\d)", "").replaceFirst("(\\.\\d\\d)0+$", "$1"))
                : OptionalInt.empty();
        return cents.orElseThrow(() -> amount.spot().fault(FileNote.Cause.EUROS, amount.name(), amount.text()));
    }
}
