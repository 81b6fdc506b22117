package de.lokaltreu.server.app.cli;

import de.lokaltreu.api.mail.MailSettings;
import de.lokaltreu.server.operations.moves.Operator;
import de.lokaltreu.server.platform.messaging.mail.MailAddresses;
import de.lokaltreu.server.platform.messaging.mail.SmtpUrl;
import de.lokaltreu.server.platform.plans.PlanCatalog;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say what the operator offers the tenants. */
final class ShopFlags {
    @Option(names = "--plans", paramLabel = "PLAN=STAMPS/DEVICES", split = ",")
    List<String> plans = new ArrayList<>();

    @Option(names = "--operator", paramLabel = "NAME_AND_ADDRESS")
    @Nullable
    String operator;

    @Option(names = "--largest-move", paramLabel = "MEGABYTES")
    int largestMove = Operator.UNNAMED.largestMoveMegabytes();

    @Option(names = "--smtp-url", paramLabel = "URL")
    @Nullable
    String smtpUrl;

    @Option(names = "--mail-from", paramLabel = "ADDRESS")
    @Nullable
    String mailFrom;

    @Mixin
    MessagingFlags messaging = new MessagingFlags();

    @Mixin
    WalletFlags wallet = new WalletFlags();

    PlanCatalog catalog() {
        return NetworkFlags.read("--plans", () -> PlanCatalog.parse(plans));
    }

    Operator operator() {
        if (largestMove < 1 || largestMove > 2000) {
            throw CommandException.wrongCall("value", "--largest-move");
        }
        return new Operator(
                Optional.ofNullable(operator).map(String::strip).filter(name -> !name.isEmpty()), largestMove);
    }

    Optional<MailSettings> mail() {
        if (mailFrom != null && !MailAddresses.isSender(mailFrom)) {
            throw CommandException.wrongCall("value", "--mail-from");
        }
        return Optional.ofNullable(smtpUrl).map(this::mailServer);
    }

    private MailSettings mailServer(String url) {
        MailSettings server = NetworkFlags.read("--smtp-url", () -> SmtpUrl.parse(url, mailFrom));
        if (SmtpUrl.exposesPassword(server)) {
            throw CommandException.wrongCall("smtpPasswordInClear");
        }
        if (!MailAddresses.isSender(server.from())) {
            throw CommandException.wrongCall("mailNeedsSender");
        }
        return server;
    }
}
