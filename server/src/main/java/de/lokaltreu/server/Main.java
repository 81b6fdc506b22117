package de.lokaltreu.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.lokaltreu.server.cli.Commands;
import de.lokaltreu.server.cli.Terminal;
import java.io.OutputStream;
import java.io.PrintWriter;

/** The server's program, with every command that has no window. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        var terminal = new Terminal(System.getenv(), writer(System.out), writer(System.err));
        System.exit(Commands.run(terminal, arguments));
    }

    private static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(stream, true, UTF_8);
    }
}
