package de.lokaltreu.server.cli;

import de.lokaltreu.server.platform.accounts.KeyRotation;
import de.lokaltreu.server.platform.db.Stored;
import java.time.Instant;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Lists, rotates, rolls back and replaces the keys that sign access tokens. */
@Command(name = "keys", sortOptions = false)
final class KeysCommand implements Runnable {
    @Mixin
    Operator operator = new Operator();

    private final Terminal terminal;
    private final Texts texts;

    KeysCommand(Terminal terminal, Texts texts) {
        this.terminal = terminal;
        this.texts = texts;
    }

    @Override
    @Command(name = "list")
    public void run() {
        List<KeyRotation.KeyStanding> keys = operator.run((business, work) -> KeyRotation.list(work));
        terminal.out().println(texts.get("keys.columns"));
        keys.forEach(
                key -> terminal.out().println(key.kid() + "\t" + Stored.text(key.state()) + "\t" + key.signsFrom()));
    }

    @Command(name = "rotate")
    void rotate() {
        Instant handover = operator.run((business, work) -> KeyRotation.rotate(work))
                .orElseThrow(() -> Failure.of("rotationPending"));
        terminal.out().println(texts.get("keys.rotated", handover));
    }

    @Command(name = "rollback")
    void rollBack() {
        if (!operator.run((business, work) -> KeyRotation.rollBack(work))) {
            throw Failure.of("noRotation");
        }
        terminal.out().println(texts.get("keys.rolledBack"));
    }

    @Command(name = "replace")
    void replace() {
        int sessions = operator.run((business, work) -> KeyRotation.replaceAtOnce(work));
        terminal.out().println(texts.get("keys.replaced", sessions));
    }
}
