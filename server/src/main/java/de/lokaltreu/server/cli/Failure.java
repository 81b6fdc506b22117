package de.lokaltreu.server.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import picocli.CommandLine;

/** Ends a command with one sentence. */
final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int exitCode;
    private final String key;
    private final String[] values;

    private Failure(int exitCode, String key, Object... values) {
        super(key);
        this.exitCode = exitCode;
        this.key = key;
        this.values = Arrays.stream(values).map(String::valueOf).toArray(String[]::new);
    }

    static Failure of(String key, Object... values) {
        return new Failure(CommandLine.ExitCode.SOFTWARE, "failure." + key, values);
    }

    static Failure wrongCall(String key, Object... values) {
        return new Failure(CommandLine.ExitCode.USAGE, "wrong." + key, values);
    }

    static Failure unexpected(Throwable problem) {
        String said = rootOf(problem);
        return said.contains("No space left") ? of("diskFull") : of("other", said);
    }

    static String rootOf(Throwable problem) {
        Throwable cause = problem;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        return requireNonNullElse(cause.getMessage(), cause.toString());
    }

    Failure becauseOf(Throwable cause) {
        initCause(cause);
        return this;
    }

    boolean is(String failure) {
        return key.equals("failure." + failure);
    }

    int report(Terminal terminal, Texts texts) {
        terminal.err().println(texts.get(key, (Object[]) values).replaceAll("\\s*\\R\\s*", " "));
        return exitCode;
    }
}
