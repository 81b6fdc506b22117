package de.lokaltreu.server.club.guests;

import static de.lokaltreu.server.schema.Tables.CLUB_PHOTOS;

import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.server.platform.pictures.Pictures;
import de.lokaltreu.server.platform.secrets.Ids;
import de.lokaltreu.server.platform.work.Refusal;
import de.lokaltreu.server.platform.work.Work;
import de.lokaltreu.server.schema.tables.records.ClubGuestsRecord;
import de.lokaltreu.server.schema.tables.records.ClubPhotosRecord;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The photo by which the door knows a guest. */
public final class Photos {

    private static final int MAX_EDGE = 512;

    private Photos() {}

    public static void set(Work work, Binary upload) {
        byte[] jpeg = Pictures.toJpeg(upload.bytes(), MAX_EDGE);
        replace(work, Ids.next());
        work.insert(new ClubPhotosRecord(work.tenantId(), work.actorId(), jpeg));
    }

    public static void remove(Work work) {
        replace(work, null);
    }

    /** To other guests there is none. */
    public static Binary show(Work work, UUID id) {
        if (!id.equals(work.actorId()) && !Staff.includesActor(work)) {
            throw Refusal.notFound();
        }
        return work.sql()
                .fetchOptional(CLUB_PHOTOS, CLUB_PHOTOS.GUEST_ID.eq(id))
                .map(row -> new Binary("image/jpeg", row.getJpeg()))
                .orElseThrow(Refusal::notFound);
    }

    private static void replace(Work work, @Nullable UUID version) {
        work.lockTenantShared();
        var changed = new ClubGuestsRecord();
        changed.setPhotoVersion(version);
        Patrons.change(work, work.actorId(), changed);
        work.sql()
                .deleteFrom(CLUB_PHOTOS)
                .where(CLUB_PHOTOS.GUEST_ID.eq(work.actorId()))
                .execute();
    }
}
