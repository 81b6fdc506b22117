package de.lokaltreu.server.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import de.lokaltreu.server.kernel.db.DatabaseAddress;
import de.lokaltreu.server.testing.CommandRun;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WrongCallTest {
    private CommandRun last;

    private int run(Map<String, String> environment, String line) {
        last = CommandRun.of(environment, null, line.isEmpty() ? new Object[0] : line.split(" ", -1));
        return last.exitCode();
    }

    @ParameterizedTest
    @CsvSource({
        "'', Befehl",
        "sever, sever",
        "server --prot 1, --prot",
        "server --port, --port",
        "server --port achtzig, --port",
        "server --port 70000, --port",
        "server --registration alle, --registration",
        "server --registration open, https",
        "server --registration open --public-url http://karte.example, https",
        "server --public-url https://karte.example/stempel, ohne Pfad",
        "server --trusted-proxy proxy.example, --trusted-proxy",
        "server --rate-limits alles=5, --rate-limits",
        "server --database-url mysql://ich:geheim@x/y, --database-url",
        "server --language en --port x, is not valid",
        "server --plans gold=1/1, --plans",
        "server --smtp-url ich:geheim@mail.example, --smtp-url",
        "server --mail-from niemand, --mail-from",
        "server --smtp-url smtp://ich:geheim@mail.example, --mail-from",
        "server --smtp-url smtp://ich:geheim@mail.example?tls=off --mail-from ich@mail.example, tls=off",
        "server --tunnel frpc, --public-url",
        "server --tunnel cloudflared --public-url https://karte.example, LOKALTREU_TUNNEL_TOKEN",
        "server --acme-domain 192.168.1.5, --acme-domain",
        "server --acme-domain karte.example --public-url https://andere.example, --acme-domain",
        "server --acme-ca fehlt.pem, --acme-ca",
        "server --backup-folder Sicherungen, LOKALTREU_BACKUP_PASSPHRASE",
        "server --redis-url redis://127.0.0.1, --database-url",
        "server --database-url postgresql://x/y --redis-url :geheim@redis, --redis-url",
        "server --storage-url s3://ich:geheim@eimer, --storage-url",
        "server --otlp-url sammler, --otlp-url",
        "server --google-issuer 123, --google-key",
        "server --google-key k.json --google-issuer abc, --google-issuer",
        "reset-password, EMAIL",
        "backup Sicherung, LOKALTREU_BACKUP_PASSPHRASE",
        "demo --area kegeln, --area"
    })
    void aWrongCallExitsWithTwoAndOneSentence(String line, String named) {
        assertThat(run(Map.of(), line)).isEqualTo(2);
        assertThat(last.errors()).hasLineCount(1).contains(named).doesNotContain("geheim");
    }

    @Test
    void eachFlagIsAlsoAVariable() {
        assertThat(run(Map.of("LOKALTREU_RATE_LIMITS", "manche", "LOKALTREU_LANGUAGE", "en"), "server"))
                .isEqualTo(2);
        assertThat(last.errors()).startsWith("The value of --rate-limits");
    }

    @Test
    void helpExplainsTheFlags() {
        assertThat(run(Map.of(), "server --help")).isZero();
        assertThat(last.output()).contains("--public-url", "Handys");
    }

    @ParameterizedTest
    @CsvSource({
        "postgresql://ich:p%40ss+w@db.example:6543/laden?sslmode=require, jdbc:postgresql://db.example:6543/laden?sslmode=require, ich, p@ss+w",
        "postgres://db.example, jdbc:postgresql://db.example/,,",
        "jdbc:postgresql://db.example/laden?password=p, jdbc:postgresql://db.example/laden?password=p,,"
    })
    void aDatabaseUrlIsReadInBothForms(String url, String jdbcUrl, String user, String password) {
        assertThat(DatabaseAddress.parse(url)).isEqualTo(new DatabaseAddress(jdbcUrl, user, password));
        assertThat(DatabaseAddress.parse(url).toString()).doesNotContain("?", "@");
    }
}
