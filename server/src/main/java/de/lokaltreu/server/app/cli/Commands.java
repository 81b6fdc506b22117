package de.lokaltreu.server.app.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** Reads the command line. A wrong call exits with 2 and a failure with 1, each after one sentence. */
@Command(name = "lokaltreu", synopsisSubcommandLabel = "COMMAND")
public final class Commands {
    enum Language {
        DE,
        EN
    }

    @Option(names = "--language", scope = ScopeType.INHERIT, paramLabel = "de|en")
    Language language = Language.DE;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT)
    boolean help;

    private Commands() {}

    public static int run(Terminal terminal, String... arguments) {
        CliTexts texts = CliTexts.chosenIn(terminal, arguments);
        return new CommandLine(new Commands())
                .addSubcommand(new ServerCommand(terminal, texts))
                .addSubcommand(new StopCommand(terminal, texts))
                .addSubcommand(new InstallServiceCommand(terminal, texts))
                .addSubcommand(new DemoCommand(terminal, texts))
                .addSubcommand(new BackupCommand(terminal, texts))
                .addSubcommand(new RestoreCommand(terminal, texts))
                .addSubcommand(new BucketCommand(terminal, texts))
                .addSubcommand(new TenantsCommand(terminal, texts))
                .addSubcommand(new KeysCommand(terminal, texts))
                .addSubcommand(new ResetPasswordCommand(terminal, texts))
                .addSubcommand(new VerifyAuditCommand(terminal, texts))
                .setResourceBundle(texts.bundle())
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setUsageHelpWidth(100)
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setDefaultValueProvider(argument -> argument instanceof OptionSpec option && !option.usageHelp()
                        ? terminal.variableFor(option.longestName()).orElse(null)
                        : null)
                .setParameterExceptionHandler((wrong, all) -> explain(wrong).report(terminal, texts))
                .setExecutionExceptionHandler((problem, command, parsed) -> (problem instanceof CommandException failure
                                ? failure
                                : CommandException.unexpected(problem))
                        .report(terminal, texts))
                .execute(arguments);
    }

    private static CommandException explain(ParameterException wrong) {
        if (wrong instanceof CommandLine.UnmatchedArgumentException unknown) {
            return CommandException.wrongCall("unknown", unknown.getUnmatched().get(0));
        }
        if (wrong instanceof CommandLine.MissingParameterException missing) {
            return CommandException.wrongCall(
                    "missing", nameOf(missing.getMissing().get(0)));
        }
        // The value is not repeated, as it may hold a password.
        return wrong.getArgSpec() == null
                ? CommandException.wrongCall("command")
                : CommandException.wrongCall("value", nameOf(wrong.getArgSpec()));
    }

    private static String nameOf(ArgSpec argument) {
        return argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
    }
}
