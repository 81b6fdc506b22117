package de.lokaltreu.server.app.cli;

import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.wire.ErrorCode;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Ends a command with one sentence. */
final class CommandException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int exitCode;
    private final String key;
    private final String[] values;
    private transient @Nullable ErrorCode reason;

    private CommandException(int exitCode, String key, Object... values) {
        super(key);
        this.exitCode = exitCode;
        this.key = key;
        this.values = Arrays.stream(values).map(String::valueOf).toArray(String[]::new);
    }

    static CommandException of(String key, Object... values) {
        return new CommandException(CommandLine.ExitCode.SOFTWARE, "failure." + key, values);
    }

    static CommandException wrongCall(String key, Object... values) {
        return new CommandException(CommandLine.ExitCode.USAGE, "wrong." + key, values);
    }

    /** For a flag whose file the API would refuse too. */
    static CommandException refused(String flag, ErrorCode reason) {
        CommandException failure = of("flagRefused", flag);
        failure.reason = reason;
        return failure;
    }

    static CommandException unexpected(Throwable problem) {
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

    CommandException becauseOf(Throwable cause) {
        initCause(cause);
        return this;
    }

    boolean is(String failure) {
        return key.equals("failure." + failure);
    }

    int report(Terminal terminal, CliTexts texts) {
        String said = texts.get(key, (Object[]) values) + (reason == null ? "" : " " + texts.sentence(reason));
        terminal.err().println(said.replaceAll("\\s*\\R\\s*", " "));
        return exitCode;
    }
}
