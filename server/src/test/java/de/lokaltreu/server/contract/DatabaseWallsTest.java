package de.lokaltreu.server.contract;

import static de.lokaltreu.server.schema.Tables.CARDS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.lokaltreu.api.stamps.StampCode;
import de.lokaltreu.api.stamps.StampRoutes;
import de.lokaltreu.server.kernel.transactions.Transactions;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.testing.Request;
import de.lokaltreu.server.testing.TestServer;
import de.lokaltreu.server.testing.TestShop;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the database holds to by itself, should the code above it ever be wrong. */
class DatabaseWallsTest {
    @AutoClose
    static final TestServer SERVER = TestServer.start();

    private static final Tables TABLES = new Tables(SERVER.sql());
    private static final List<String> GLOBAL = List.of(
            "accounts",
            "memberships",
            "sessions",
            "refresh_tokens",
            "signing_keys",
            "setup_tokens",
            "arrival_tickets",
            "password_resets",
            "email_confirmations",
            "former_emails",
            "clock_readings",
            "own_certificate",
            "chosen_way",
            "public_addresses",
            "acme_accounts",
            "domain_certificates",
            "acme_challenges",
            "backup_requests",
            "backup_results",
            "emergency_sheets",
            "push_keys",
            "text_message_counts",
            "club_groups",
            "club_proposals",
            "club_shared_id_checks",
            "scheduled_tasks",
            "program_heartbeats",
            "flyway_schema_history");

    private final Transactions transactions = SERVER.inside().transactions();
    private final BusyShop shop = BusyShop.on(SERVER);
    private final UUID own = shop.owner().id();

    @Test
    void everyTableButTheNamedGlobalOnesHasRowLevelSecurity() {
        assertThat(TABLES.all().stream()
                        .filter(table -> !SERVER.sql()
                                .fetchSingle("SELECT relrowsecurity FROM pg_class WHERE oid = ?::regclass", table)
                                .get(0, Boolean.class)))
                .containsExactlyInAnyOrderElementsOf(GLOBAL);
    }

    @Test
    void aRequestSeesItsTenantsRowsAloneAndWithoutATenantNone() {
        BusyShop.on(SERVER);
        for (String table : TABLES.ofTenants().stream()
                .filter(name -> !GLOBAL.contains(name))
                .toList()) {
            Function<UnitOfWork, List<UUID>> tenants = work -> work.sql()
                    .fetch("SELECT DISTINCT tenant_id FROM {0}", DSL.name(table))
                    .getValues(0, UUID.class);
            assertThat(transactions.fromTenant(own, tenants)).as(table).isSubsetOf(own);
            assertThat(transactions.asSystem(tenants)).as(table).isEmpty();
        }
        assertThat(transactions.<Integer>fromTenant(own, work -> work.sql().fetchCount(CARDS)))
                .isEqualTo(2);
    }

    @Test
    void aRequestCannotWriteIntoAnotherTenant() {
        UUID other = SERVER.shop().id();

        assertThatThrownBy(() -> transactions.inTenant(
                        own,
                        work -> work.sql()
                                .update(CARDS)
                                .set(CARDS.TENANT_ID, other)
                                .execute()))
                .hasMessageContaining("row-level security");
    }

    @Test
    void theWaysAcrossTenantsAreTheseFew() {
        assertThat(SERVER.sql()
                        .fetch("SELECT proname FROM pg_proc WHERE prosecdef AND pronamespace = 'public'::regnamespace")
                        .getValues(0, String.class))
                .containsExactlyInAnyOrder(
                        "device_with_key",
                        "shop_of_recovery_code",
                        "shop_of_referral_code",
                        "tenants_with_mail",
                        "all_tenants",
                        "tenants_with_area",
                        "tenants_with_pushes",
                        "tenants_with_passes",
                        "tenants_with_passes_behind",
                        "passes_on_device",
                        "club_directory",
                        "leave_other_clubs",
                        "share_ages",
                        "share_all_ages",
                        "admit_to_group",
                        "team_with_code",
                        "tenants_restraining",
                        "open_audit_week",
                        "discard_copy_of_log",
                        "tenants_with_messages_to_go");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"UPDATE audit_entries SET result = 'x'", "DELETE FROM audit_entries", "TRUNCATE audit_entries"})
    void notEvenTheDatabasesOwnerChangesTheAuditLog(String statement) {
        assertThatThrownBy(() -> SERVER.sql().execute(statement)).hasMessageContaining("append-only");
        assertThatThrownBy(() -> transactions.inTenant(own, work -> work.sql().execute(statement)))
                .hasMessageContaining("permission denied");
    }

    @Test
    void aTenantHasOneActiveCampaign() {
        assertThatThrownBy(() -> SERVER.sql()
                        .execute("INSERT INTO campaigns VALUES (gen_random_uuid(), ?, 5, 'Noch eine', true)", own))
                .hasMessageContaining("campaigns_one_active");
    }

    @Test
    void noSecretIsStoredInTheClear() {
        String key = "mein-eigener-schluessel";
        StampCode code =
                shop.owner().send(Request.to(StampRoutes.ISSUE).key(key)).answerOf(StampRoutes.ISSUE);
        List<String> secrets = List.of(
                key,
                code.qrToken(),
                TestShop.PASSWORD,
                shop.owner().session().refreshToken(),
                shop.owner().deviceLink("Neu").token(),
                shop.customer().cookies().get("lt_card_" + own),
                shop.customer().recoveryCode().replace("-", ""),
                shop.customer().rewardCode().redeemToken());

        assertThat(TABLES.content().toString())
                .doesNotContain(secrets)
                .doesNotContain(secrets.stream()
                        .map(secret -> HexFormat.of().formatHex(secret.getBytes(UTF_8)))
                        .toList());
    }
}
