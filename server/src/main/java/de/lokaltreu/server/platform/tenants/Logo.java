package de.lokaltreu.server.platform.tenants;

import static de.lokaltreu.server.schema.Tables.LOGOS;

import de.lokaltreu.api.tenants.Tenant;
import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.server.platform.pictures.Pictures;
import de.lokaltreu.server.platform.routing.Call;
import de.lokaltreu.server.platform.secrets.Secrets;
import de.lokaltreu.server.platform.work.Refusal;
import de.lokaltreu.server.platform.work.Work;
import de.lokaltreu.server.schema.tables.records.TenantsRecord;
import java.util.HexFormat;
import java.util.Optional;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** A tenant's logo. */
public final class Logo {
    private static final int MAX_EDGE = 384;

    private Logo() {}

    static Tenant set(Call call, Binary upload) {
        byte[] png = Pictures.toPng(upload.bytes(), MAX_EDGE);
        call.sql()
                .insertInto(LOGOS)
                .set(LOGOS.PNG, png)
                .onConflict(LOGOS.TENANT_ID)
                .doUpdate()
                .set(LOGOS.PNG, DSL.excluded(LOGOS.PNG))
                .execute();
        return storeVersion(call.work(), HexFormat.of().formatHex(Secrets.hash(png), 0, 8));
    }

    static Tenant remove(Call call) {
        call.sql().deleteFrom(LOGOS).execute();
        return storeVersion(call.work(), null);
    }

    static Binary read(Call call) {
        return new Binary("image/png", png(call.work()).orElseThrow(Refusal::notFound));
    }

    public static Optional<byte[]> png(Work work) {
        return work.sql().selectFrom(LOGOS).fetchOptional(LOGOS.PNG);
    }

    private static Tenant storeVersion(Work work, @Nullable String version) {
        var changed = new TenantsRecord();
        changed.setLogoVersion(version);
        return CurrentTenant.store(work, changed);
    }
}
