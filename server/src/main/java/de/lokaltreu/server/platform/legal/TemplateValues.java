package de.lokaltreu.server.platform.legal;

import static java.util.Map.entry;
import static java.util.stream.Collectors.joining;

import de.lokaltreu.api.privacy.LegalDetails;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.LegalDetailsRecord;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What fills the gaps of a {@link LegalTemplate}, by the names that it uses. What is unknown is an empty text. */
record TemplateValues(Map<String, Object> byName) {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("dd.MM.uuuu");

    /** What is true of the server, whatever the owner has entered. */
    record Installation(
            boolean https,
            boolean hostedService,
            Optional<String> operator,
            boolean secondBackupPlace,
            Optional<String> mailHost) {}

    static TemplateValues of(UnitOfWork work, Installation installation) {
        return of(oneLine(work.tenant().getName()), TenantDetails.read(work), work.today(), installation);
    }

    /** With a line to write on in place of the tenant. */
    static TemplateValues blank(UnitOfWork work, Installation installation) {
        LocalDate today = LocalDate.ofInstant(work.now(), ZoneOffset.UTC);
        Map<String, Object> values =
                new HashMap<>(of("Muster", TenantDetails.describe(new LegalDetailsRecord()), today, installation)
                        .byName());
        values.putAll(Map.of("address", "Name und Anschrift: " + "_".repeat(48), "complete", true));
        return new TemplateValues(values);
    }

    private static TemplateValues of(String shop, LegalDetails details, LocalDate today, Installation installation) {
        String hostingProvider = oneLine(installation.operator().orElse(details.hostingProvider()));
        String address = Stream.of(
                        shop,
                        oneLine(details.responsible()),
                        oneLine(details.street()),
                        oneLine(details.postcodeAndCity()))
                .filter(line -> !line.isEmpty())
                .distinct()
                .collect(joining("\n"));
        return new TemplateValues(Map.ofEntries(
                entry("shop", shop),
                entry("address", address),
                entry("complete", details.sufficeForImprint()),
                entry("email", oneLine(details.email())),
                entry("phone", oneLine(details.phone())),
                entry("vatId", oneLine(details.vatId())),
                entry("register", oneLine(details.register())),
                entry("legalForm", oneLine(details.legalForm())),
                entry("representative", oneLine(details.representative())),
                entry("capital", oneLine(details.capital())),
                entry("liquidation", oneLine(details.liquidation())),
                entry("supervisoryAuthority", oneLine(details.supervisoryAuthority())),
                entry("profession", oneLine(details.profession())),
                entry("businessId", oneLine(details.businessId())),
                entry("hosted", installation.hostedService() || !hostingProvider.isEmpty()),
                entry("hostingProvider", hostingProvider),
                entry("operatorNamed", installation.operator().isPresent()),
                entry("tunnelProvider", oneLine(details.tunnelProvider())),
                entry("storageProvider", oneLine(details.storageProvider())),
                entry("mailHost", installation.mailHost().orElse("")),
                entry(
                        "otherProviders",
                        details.tunnelProvider() != null
                                || details.storageProvider() != null
                                || installation.mailHost().isPresent()),
                entry("https", installation.https()),
                entry("secondBackupPlace", installation.secondBackupPlace()),
                entry("today", DATE.format(today))));
    }

    TemplateValues with(UnitOfWork work, List<LegalFacts> ofAreas) {
        Map<String, Object> values = new HashMap<>(byName);
        ofAreas.forEach(facts -> values.putAll(facts.of(work)));
        return new TemplateValues(values);
    }

    private static String oneLine(@Nullable String text) {
        return text == null ? "" : text.replaceAll("\\R+", " ");
    }
}
