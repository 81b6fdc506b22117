package de.lokaltreu.server.platform.legal;

import de.lokaltreu.api.audit.ActorType;
import de.lokaltreu.api.moves.MoveRoutes;
import de.lokaltreu.api.privacy.DocumentQuery.DocumentKind;
import de.lokaltreu.api.privacy.LegalPages;
import de.lokaltreu.api.privacy.LegalPages.LegalSection;
import de.lokaltreu.api.privacy.LegalRoutes;
import de.lokaltreu.api.status.RegistrationMode;
import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.CoreError;
import de.lokaltreu.server.kernel.limits.CoreRateLimit;
import de.lokaltreu.server.kernel.network.PublicAddress;
import de.lokaltreu.server.kernel.routing.Endpoint.Anonymous;
import de.lokaltreu.server.kernel.routing.Endpoints;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.area.Areas;
import de.lokaltreu.server.platform.messaging.mail.MailSetUp;
import de.lokaltreu.server.platform.tenants.CurrentTenant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** A tenant's imprint, privacy notice and data protection documents. */
public final class LegalTexts {
    private final Areas areas;
    private final MailSetUp mail;
    private final PublicAddress address;
    private final BooleanSupplier backsUpElsewhere;
    private final RegistrationMode registration;
    private final Optional<String> operator;

    public LegalTexts(
            Areas areas,
            MailSetUp mail,
            PublicAddress address,
            BooleanSupplier backsUpElsewhere,
            RegistrationMode registration,
            Optional<String> operator) {
        this.operator = operator;
        this.backsUpElsewhere = backsUpElsewhere;
        this.areas = areas;
        this.mail = mail;
        this.address = address;
        this.registration = registration;
    }

    public void addTo(Endpoints endpoints) {
        endpoints.add(LegalRoutes.DETAILS, call -> TenantDetails.read(call.work()));
        endpoints.addWithPatch(
                LegalRoutes.CHANGE_DETAILS,
                call -> TenantDetails.read(call.work()),
                (call, wanted) -> TenantDetails.replace(call.work(), wanted));
        endpoints
                .add(LegalRoutes.PAGES, call -> pages(call.work()))
                .tenantFrom((call, none) -> Optional.of(call.id()), CoreError.NOT_FOUND)
                .anonymous(Anonymous.REFUSALS_ONLY);
        endpoints
                .add(LegalRoutes.DOCUMENT, (call, query) -> document(call.work(), query.kind()))
                .limitEach(ActorType.ACCOUNT, CoreRateLimit.COSTLY_ACTIONS);
        endpoints
                .add(MoveRoutes.AGREEMENT, call -> operatorsAgreement(call.work()))
                .limitAddress(CoreRateLimit.COSTLY_ACTIONS)
                .asReport();
    }

    /** For an owner who is not here yet, so her side of it is blank. */
    private Binary operatorsAgreement(UnitOfWork work) {
        TemplateValues facts = TemplateValues.blank(work, installation(true, mail.operatorsHost()))
                .with(work, areas.all(LegalFacts.class));
        List<LegalTemplate> passages = withPlatforms(areas.of(areas.names().subList(0, 1), LegalTemplate.class));
        return LegalDocument.print(
                template("processing_agreement").fill(facts, passages),
                template("footer").fill(facts, passages).get(0));
    }

    private LegalPages pages(UnitOfWork work) {
        TemplateValues facts = facts(work);
        return new LegalPages(
                CurrentTenant.look(work), fill("imprint", facts, work), fill("privacy_notice", facts, work));
    }

    private Binary document(UnitOfWork work, DocumentKind kind) {
        TemplateValues facts = facts(work);
        return LegalDocument.print(
                fill(kind.name().toLowerCase(Locale.ROOT), facts, work),
                fill("footer", facts, work).get(0));
    }

    private TemplateValues facts(UnitOfWork work) {
        return TemplateValues.of(work, installation(registration == RegistrationMode.OPEN, mail.hostFor(work)))
                .with(work, areas.all(LegalFacts.class));
    }

    private TemplateValues.Installation installation(boolean hostedService, Optional<String> mailHost) {
        return new TemplateValues.Installation(
                address.isHttps(), hostedService, operator, backsUpElsewhere.getAsBoolean(), mailHost);
    }

    private List<LegalSection> fill(String name, TemplateValues facts, UnitOfWork work) {
        return template(name).fill(facts, withPlatforms(areas.switchedOn(work, LegalTemplate.class)));
    }

    /** The areas' passages come first, since they are what a reader came for. */
    private static List<LegalTemplate> withPlatforms(List<LegalTemplate> ofAreas) {
        return Stream.concat(ofAreas.stream(), Stream.of(template("passages"))).toList();
    }

    private static LegalTemplate template(String name) {
        return LegalTemplate.beside(LegalTexts.class, name + ".txt");
    }
}
