package de.lokaltreu.server.platform.members;

import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.api.cashbox.books.BookEntry;
import de.lokaltreu.api.cashbox.books.BookRoutes;
import de.lokaltreu.api.cashbox.books.EntryKind;
import de.lokaltreu.api.cashbox.books.EntryQuery;
import de.lokaltreu.api.cashbox.books.NewTeamEntry;
import de.lokaltreu.api.cashbox.books.Place;
import de.lokaltreu.server.testing.TestServer;
import de.lokaltreu.server.testing.TestTeam;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Through the search of a team's entries. All searches share the one condition. */
class NameSearchTest {

    @AutoClose
    static final TestServer SERVER = TestServer.start();

    private static final TestTeam TEAM = TestTeam.on(SERVER);

    @BeforeAll
    static void book() {
        Stream.of("Ayşe Yılmaz", "Jörg Weiß", "Ben Zweiter", "Søren Mueller", "Łukasz (C.)", "Йосип")
                .forEach(name -> TEAM.owner()
                        .call(
                                BookRoutes.BOOK_FOR_TEAM,
                                new NewTeamEntry(EntryKind.INCOME, 100, Place.TIN, name, null)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            yilmaz       | Ayşe Yılmaz
            AYSE         | Ayşe Yılmaz
            jorg         | Jörg Weiß
            joerg weiss  | Jörg Weiß
            zweiter, ben | Ben Zweiter
            soren müller | Søren Mueller
            lukasz (c.   | Łukasz (C.)
            йос          | Йосип
            ben yilmaz   |
            .*           |
            """)
    void aNameIsFoundHoweverItIsTyped(String typed, String found) {
        assertThat(TEAM.owner()
                        .call(BookRoutes.ENTRIES, new EntryQuery(null, null, null, null, null, null, typed))
                        .items())
                .extracting(BookEntry::reason)
                .isEqualTo(Stream.ofNullable(found).toList());
    }
}
