package de.lokaltreu.server.areas.cashbox;

import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.api.cashbox.imports.BankColumns;
import de.lokaltreu.api.cashbox.imports.BankRow;
import de.lokaltreu.api.cashbox.imports.ImportRoutes;
import de.lokaltreu.api.cashbox.imports.StatementResult;
import de.lokaltreu.api.members.PageQuery;
import de.lokaltreu.api.wire.Upload;
import de.lokaltreu.server.testing.Reply;
import de.lokaltreu.server.testing.Request;
import de.lokaltreu.server.testing.TestServer;
import de.lokaltreu.server.testing.TestTeam;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every bank's file of the same two rows. */
class BankLayoutsTest {

    @AutoClose
    static final TestServer SERVER = TestServer.start();

    private static final String[] ROWS = {
        "2025-11-03 1250 Änne Rosskamp: Kasse November", "2025-11-07 -120000 Busreisen Wolter: Fahrt 88"
    };
    private static final String SAVINGS_BANK = """
            Auftragskonto;Buchungstag;Valutadatum;Buchungstext;Verwendungszweck;Beguenstigter/Zahlungspflichtiger;Kontonummer/IBAN;Betrag;Waehrung;Info
            DE87123456781234567890;03.11.25;03.11.25;GUTSCHR. UEBERWEISUNG;Kasse November;Änne Rosskamp;;12,50;EUR;Umsatz gebucht
            DE87123456781234567890;07.11.25;07.11.25;ONLINE-UEBERWEISUNG;Fahrt 88;Busreisen Wolter;;-1200,00;EUR;Umsatz gebucht
            """;
    private static final String PAYPAL = """
            Datum,Uhrzeit,Zeitzone,Name,Typ,Status,Währung,Brutto,Gebühr,Netto,Transaktionscode,Guthaben,Betreff,Hinweis,Auswirkung auf Guthaben
            03.11.2025,18:00:00,CET,Änne Rosskamp,Handyzahlung,Abgeschlossen,EUR,"12,50","0,00","12,50",A1,"1.212,50",,Kasse November,Haben
            07.11.2025,09:00:00,CET,Busreisen Wolter,Allgemeine Zahlung,Abgeschlossen,EUR,"-1.200,00","0,00","-1.200,00",A2,"12,50",Fahrt 88,,Soll
            08.11.2025,09:00:00,CET,Kai,Handyzahlung,Ausstehend,EUR,"5,00","0,00","5,00",A3,"12,50",,,Memo
            """;

    private final TestTeam team = TestTeam.on(SERVER);

    static Stream<Named<String>> layouts() {
        return Stream.of(
                Named.of("Sparkasse", SAVINGS_BANK),
                Named.of("PayPal", PAYPAL),
                Named.of("Volksbank", """
                        Bezeichnung Auftragskonto;IBAN Auftragskonto;Buchungstag;Valutadatum;Name Zahlungsbeteiligter;IBAN Zahlungsbeteiligter;Buchungstext;Verwendungszweck;Betrag;Waehrung;Saldo nach Buchung
                        Verein;DE87123456781234567890;03.11.2025;03.11.2025;Änne Rosskamp;;Gutschrift;Kasse November;12,50;EUR;1212,50
                        Verein;DE87123456781234567890;07.11.2025;07.11.2025;Busreisen Wolter;;Auftrag;Fahrt 88;-1200,00;EUR;12,50
                        """),
                Named.of("Volksbank, with S and H", """
                        Umsatzanzeige

                        Buchungstag;Valuta;Auftraggeber/Zahlungsempfänger;Empfänger/Zahlungspflichtiger;Konto-Nr.;IBAN;BLZ;BIC;Vorgang/Verwendungszweck;Kundenreferenz;Währung;Umsatz;" "
                        03.11.2025;03.11.2025;Verein;Änne Rosskamp;;;;;"Gutschrift
                        Kasse November";;EUR;12,50;H
                        07.11.2025;07.11.2025;Verein;Busreisen Wolter;;;;;"Auftrag
                        Fahrt 88";;EUR;1.200,00;S

                        01.11.2025;;;;;;;;;Anfangssaldo;EUR;1.200,00;H
                        30.11.2025;;;;;;;;;Endsaldo;EUR;12,50;H
                        """),
                Named.of("DKB", """
                        Girokonto;DE87123456781234567890

                        Buchungsdatum;Wertstellung;Status;Zahlungspflichtige*r;Zahlungsempfänger*in;Verwendungszweck;Umsatztyp;IBAN;Betrag (€)
                        08.11.25;;Vorgemerkt;Verein;Kiosk;Eis;Ausgang;;-3
                        03.11.25;03.11.25;Gebucht;Änne Rosskamp;Verein;Kasse November;Eingang;;12,5
                        07.11.25;07.11.25;Gebucht;Verein;Busreisen Wolter;Fahrt 88;Ausgang;;-1.200
                        """),
                Named.of("DKB, earlier", """
                        Von:;01.11.2025;

                        Buchungstag;Wertstellung;Buchungstext;Auftraggeber / Begünstigter;Verwendungszweck;Kontonummer;BLZ;Betrag (EUR);
                        03.11.2025;03.11.2025;Gutschrift;Änne Rosskamp;Kasse November;;;12,50;
                        07.11.2025;07.11.2025;Auftrag;Busreisen Wolter;Fahrt 88;;;-1.200,00;
                        """),
                Named.of("ING", """
                        Kontoname;Girokonto
                        Saldo;12,50;EUR

                        Buchung;Valuta;Auftraggeber/Empfänger;Buchungstext;Verwendungszweck;Saldo;Währung;Betrag;Währung
                        03.11.2025;03.11.2025;Änne Rosskamp;Gutschrift;Kasse November;1.212,50;EUR;12,50;EUR
                        07.11.2025;07.11.2025;Busreisen Wolter;Auftrag;Fahrt 88;12,50;EUR;-1.200,00;EUR
                        """),
                Named.of("comdirect", """
                        Buchungstag;Wertstellung (Valuta);Vorgang;Buchungstext;Umsatz in EUR;
                        offen;--;Kartenverfügung;Buchungstext: Eis;-3,00;
                        03.11.2025;03.11.2025;Übertrag;Auftraggeber: Änne Rosskamp Buchungstext: Kasse November Ref. X1/2;12,50;
                        07.11.2025;07.11.2025;Übertrag;Empfänger: Busreisen WolterKto/IBAN: DE87123456781234567890 BLZ/BIC: TESTDEFFXXX Buchungstext: Fahrt 88 Ref. X3/4;-1.200,00;
                        """),
                Named.of("Postbank", """
                        Buchungstag;Wert;Umsatzart;Begünstigter / Auftraggeber;Verwendungszweck;IBAN / Kontonummer;Betrag;Soll;Haben;Währung
                        3.11.2025;3.11.2025;Gutschrift;Änne Rosskamp;Kasse November;;12,5;;12,5;EUR
                        7.11.2025;7.11.2025;Auftrag;Busreisen Wolter;Fahrt 88;;-1.200;-1.200;;EUR
                        Kontostand;30.11.2025;;;12,5;EUR;;;;geprüft
                        """),
                Named.of("N26", """
                        Booking Date,Value Date,Partner Name,Partner Iban,Type,Payment Reference,Account Name,Amount (EUR)
                        2025-11-03,2025-11-03,Änne Rosskamp,,Credit Transfer,Kasse November,Main,12.5
                        2025-11-07,2025-11-07,Busreisen Wolter,,Debit Transfer,Fahrt 88,Main,-1200
                        """),
                Named.of("MT940", """
                        :20:STARTUMS
                        :25:12345678/1234567890
                        :28C:1/1
                        :60F:C251101EUR1200,00
                        :61:2511031103CR12,50NTRFNONREF
                        :86:166?00GUTSCHRIFT?20SVWZ+Kasse Nov
                        ember?32Änne Rosskamp
                        :61:2511071107DR1200,00NTRFNONREF
                        :86:116?00AUFTRAG?20SVWZ+Fahrt 88?32Busreisen Wolter
                        :62F:C251107EUR12,50
                        -
                        """));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void eachGivesTheSameRowsAndGivesThemOnce(String text) {
        load(TestTeam.file("umsaetze.csv", text));
        load(Upload.Part.file("noch-einmal.csv", text.replace("\n", "\r\n").getBytes(Charset.forName("windows-1252"))));

        assertThat(waiting()).containsExactly(ROWS);
    }

    @Test
    void aNameThatStandsInTheTextStaysInThePurpose() {
        load(TestTeam.file("commerzbank.csv", """
                Buchungstag;Wertstellung;Umsatzart;Buchungstext;Betrag;Währung;IBAN Kontoinhaber;Kategorie
                03.11.2025;03.11.2025;Überweisung;Änne Rosskamp Kasse November;12,5;EUR;DE87123456781234567890;
                30.11.2025;30.11.2025;Zinsen/Entgelte;Periodic balance statement;0;EUR;DE87123456781234567890;
                """));

        assertThat(waiting()).containsExactly("2025-11-03 1250 : Änne Rosskamp Kasse November");
    }

    @Test
    void aSavingsBanksOtherFormOfTheSameDaysAddsNothing() {
        load(TestTeam.file("camt.csv", SAVINGS_BANK));
        load(TestTeam.file(
                "mt940.csv",
                SAVINGS_BANK
                        .replace("Kontonummer/IBAN", "Kontonummer")
                        .replace("DE87123456781234567890", "1234567890")
                        .replace(";Kasse", ";SVWZ+Kasse")
                        .replace(";Fahrt", ";EREF+77SVWZ+Fahrt")));

        assertThat(waiting()).containsExactly(ROWS);
    }

    @Test
    void theColumnsOfAnUnknownTableAreNamedOnce() {
        String table = "Wann;Wer;Wofür;Wieviel\n03.11.2025;Änne Rosskamp;Kasse November;12,50\n";
        Upload.Part file = TestTeam.file("kasse.csv", table);
        Upload.Part columns =
                Upload.Part.json(BankColumns.PART, new BankColumns("Wann", "Wieviel", null, "Wer", "Wofür"));

        assertThat(preview(file).headings()).containsExactly("Wann", "Wer", "Wofür", "Wieviel");
        assertThat(preview(file, columns).sample())
                .extracting(StatementResult.SampleRow::cents)
                .containsExactly(1250);
        assertThat(waiting()).isEmpty();
        load(file, columns);
        load(TestTeam.file("kasse.csv", table + "07.11.2025;Busreisen Wolter;Fahrt 88;-1.200,00\n"));

        assertThat(waiting()).containsExactly(ROWS);
    }

    @Test
    void aStatementIsNoListOfPlayers() {
        Reply reply = team.owner()
                .send(Request.to(ImportRoutes.IMPORT, new Upload(List.of(TestTeam.file("paypal.csv", PAYPAL)), false)));

        assertThat(reply.json().at("/faults/0/cause").asString()).isEqualTo("IS_BANK_STATEMENT");
        assertThat(team.players()).isEmpty();
    }

    @Test
    void paddedAmountsAreReadAndAReturnedDebitNamesItsDebtor() {
        load(
                camt(
                        1,
                        entry(
                                "000000023.00000",
                                "DBIT",
                                "R1",
                                "<TxDtls><RltdPties><Dbtr><Nm>Änne Rosskamp</Nm></Dbtr><Cdtr><Nm>Verein</Nm></Cdtr></RltdPties><RtrInf><Rsn><Cd>MS03</Cd></Rsn></RtrInf></TxDtls>")));

        assertThat(waiting()).singleElement().asString().startsWith("2025-11-03 -2300 Änne Rosskamp");
    }

    @Test
    void equalPaymentsOnTwoPagesAreTwo() {
        Upload.Part first = camt(1, entry("5.00", "CRDT", "R1", part("5.00", "Kai", "Bier")));
        Upload.Part second = camt(2, entry("5.00", "CRDT", "R2", part("5.00", "Kai", "Bier")));

        load(first, second);
        load(second);

        assertThat(waiting()).containsExactly("2025-11-03 500 Kai: Bier", "2025-11-03 500 Kai: Bier");
    }

    @Test
    void aBatchLessAFeeKeepsItsNames() {
        load(camt(1, entry("14.70", "CRDT", "R1", part("5.00", "Kai", "Bier") + part("10.00", "Lea", "Beitrag"))));

        assertThat(waiting())
                .hasSize(3)
                .contains("2025-11-03 500 Kai: Bier", "2025-11-03 1000 Lea: Beitrag")
                .anyMatch(row -> row.contains(" -30 "));
    }

    @Test
    void aNameThatTheBankHasBrokenIsStillProposed() {
        team.fine(team.player("Änne Rosskamp"), 500);

        load(camt(
                1, entry("5.00", "CRDT", "R1", part("5.00", "Kai Lind", "Beitrag für Änne Ross</Ustrd><Ustrd>kamp"))));

        assertThat(rows()).singleElement().returns("Änne Rosskamp", BankRow::playerName);
    }

    private static String part(String amount, String name, String purpose) {
        return "<TxDtls><Amt Ccy=\"EUR\">%s</Amt><RltdPties><Dbtr><Nm>%s</Nm></Dbtr></RltdPties><RmtInf><Ustrd>%s</Ustrd></RmtInf></TxDtls>"
                .formatted(amount, name, purpose);
    }

    private static String entry(String amount, String direction, String reference, String parts) {
        return "<Ntry><Amt Ccy=\"EUR\">%s</Amt><CdtDbtInd>%s</CdtDbtInd><Sts>BOOK</Sts><BookgDt><Dt>2025-11-03</Dt></BookgDt><AcctSvcrRef>%s</AcctSvcrRef><NtryDtls>%s</NtryDtls></Ntry>"
                .formatted(amount, direction, reference, parts);
    }

    private static Upload.Part camt(int page, String entries) {
        return TestTeam.file(
                "seite" + page + ".xml",
                "<Document><BkToCstmrStmt><GrpHdr><MsgId>M</MsgId><MsgPgntn><PgNb>%d</PgNb></MsgPgntn></GrpHdr><Stmt><Id>11</Id>%s</Stmt></BkToCstmrStmt></Document>"
                        .formatted(page, entries));
    }

    private StatementResult preview(Upload.Part... parts) {
        return team.owner().call(ImportRoutes.LOAD_STATEMENT, new Upload(List.of(parts), true));
    }

    private void load(Upload.Part... parts) {
        team.owner().call(ImportRoutes.LOAD_STATEMENT, new Upload(List.of(parts), false));
    }

    private List<BankRow> rows() {
        return team.owner().call(ImportRoutes.BANK_ROWS, new PageQuery(null)).items();
    }

    private List<String> waiting() {
        return rows().stream()
                .map(row -> "%s %d %s: %s".formatted(row.day(), row.cents(), row.name(), row.purpose()))
                .toList();
    }
}
