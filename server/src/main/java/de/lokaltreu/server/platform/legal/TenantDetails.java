package de.lokaltreu.server.platform.legal;

import static de.lokaltreu.server.schema.Tables.LEGAL_DETAILS;

import de.lokaltreu.api.audit.CoreAuditAction;
import de.lokaltreu.api.privacy.LegalDetails;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.LegalDetailsRecord;
import org.jspecify.annotations.Nullable;

/** Who runs the tenant in scope, and with which providers. */
final class TenantDetails {
    private TenantDetails() {}

    static LegalDetails read(UnitOfWork work) {
        return describe(work.sql().fetchOptional(LEGAL_DETAILS).orElseGet(LegalDetailsRecord::new));
    }

    static LegalDetails describe(LegalDetailsRecord row) {
        return new LegalDetails(
                row.getResponsible(),
                row.getStreet(),
                row.getPostcodeAndCity(),
                row.getEmail(),
                row.getPhone(),
                row.getVatId(),
                row.getRegister(),
                row.getHostingProvider(),
                row.getTunnelProvider(),
                row.getStorageProvider(),
                row.getLegalForm(),
                row.getRepresentative(),
                row.getCapital(),
                row.getLiquidation(),
                row.getSupervisoryAuthority(),
                row.getProfession(),
                row.getBusinessId());
    }

    static LegalDetails replace(UnitOfWork work, LegalDetails wanted) {
        var row = new LegalDetailsRecord();
        row.setResponsible(stripped(wanted.responsible()));
        row.setStreet(stripped(wanted.street()));
        row.setPostcodeAndCity(stripped(wanted.postcodeAndCity()));
        row.setEmail(stripped(wanted.email()));
        row.setPhone(stripped(wanted.phone()));
        row.setVatId(stripped(wanted.vatId()));
        row.setRegister(stripped(wanted.register()));
        row.setHostingProvider(stripped(wanted.hostingProvider()));
        row.setTunnelProvider(stripped(wanted.tunnelProvider()));
        row.setStorageProvider(stripped(wanted.storageProvider()));
        row.setLegalForm(stripped(wanted.legalForm()));
        row.setRepresentative(stripped(wanted.representative()));
        row.setCapital(stripped(wanted.capital()));
        row.setLiquidation(stripped(wanted.liquidation()));
        row.setSupervisoryAuthority(stripped(wanted.supervisoryAuthority()));
        row.setProfession(stripped(wanted.profession()));
        row.setBusinessId(stripped(wanted.businessId()));
        work.sql()
                .insertInto(LEGAL_DETAILS)
                .set(row)
                .onConflict(LEGAL_DETAILS.TENANT_ID)
                .doUpdate()
                .set(row)
                .execute();
        work.audit(CoreAuditAction.LEGAL_DETAILS_CHANGED, null);
        return read(work);
    }

    private static @Nullable String stripped(@Nullable String text) {
        return text == null ? null : text.strip();
    }
}
