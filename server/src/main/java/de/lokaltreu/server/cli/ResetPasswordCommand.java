package de.lokaltreu.server.cli;

import de.lokaltreu.api.accounts.Registration;
import de.lokaltreu.api.wire.TypedCodes;
import de.lokaltreu.server.platform.secrets.Secrets;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Sets an account's password, for whoever can reach the data. */
@Command(name = "reset-password", sortOptions = false)
final class ResetPasswordCommand implements Runnable {
    @Parameters(paramLabel = "EMAIL")
    String email = "";

    @Mixin
    Operator operator = new Operator();

    private final Terminal terminal;
    private final Texts texts;

    ResetPasswordCommand(Terminal terminal, Texts texts) {
        this.terminal = terminal;
        this.texts = texts;
    }

    @Override
    public void run() {
        // Never a flag, which other users of the machine could read.
        Optional<String> chosen = terminal.variableFor("--new-password")
                .or(() -> terminal.askSecret().apply(texts.get("password.prompt")));
        String password = chosen.orElseGet(() -> Secrets.randomText(TypedCodes.ALPHABET, 20));
        int length = password.codePointCount(0, password.length());
        if (length < Registration.MIN_PASSWORD || length > Registration.MAX_PASSWORD) {
            throw Failure.wrongCall("password", Registration.MIN_PASSWORD, Registration.MAX_PASSWORD);
        }
        if (!operator.run(
                (business, work) -> business.accounts().resetPassword().asOperator(work, email, password))) {
            throw Failure.of("noAccount", email);
        }
        terminal.out().println(chosen.isPresent() ? texts.get("password.set") : texts.get("password.made", password));
    }
}
