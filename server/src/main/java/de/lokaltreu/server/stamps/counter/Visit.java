package de.lokaltreu.server.stamps.counter;

import de.lokaltreu.api.audit.AuditAction;
import de.lokaltreu.api.live.LiveEvent;
import de.lokaltreu.api.stamps.ActivityKind;
import de.lokaltreu.api.stamps.CampaignTerms;
import de.lokaltreu.server.platform.live.Topic;
import de.lokaltreu.server.platform.work.Work;
import de.lokaltreu.server.schema.tables.records.CardEntriesRecord;
import de.lokaltreu.server.stamps.card.Entries;
import de.lokaltreu.server.stamps.card.Progress;
import de.lokaltreu.server.stamps.card.StampCard;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The stamps of one code, on their way onto a card.
 *
 * @param deviceId null when the owner gave them
 */
public record Visit(UUID jti, int stamps, @Nullable UUID deviceId) {
    public Progress stamp(Work work, StampCard card, CampaignTerms campaign) {
        String visitor = visitor(work, card.visitAt(work.now()));
        Progress progress = card.progress().plus(stamps, campaign);
        card.advanceTo(progress);
        CardEntriesRecord entry = Entries.draft(work, jti, ActivityKind.VISIT, card.id());
        entry.setStamps(stamps);
        entry.setDeviceId(deviceId);
        entry.setVisitor(visitor);
        Entries.book(work, entry);
        work.audit(AuditAction.STAMP_CLAIMED, deviceId).setJti(jti);
        work.announce(Topic.ownerOf(work.tenantId()), LiveEvent.STAMP_CLAIMED, jti);
        if (deviceId != null) {
            work.announce(Topic.device(deviceId), LiveEvent.STAMP_CLAIMED, jti);
        }
        return progress;
    }

    /** Reports count a card once a day. */
    private static @Nullable String visitor(Work work, Optional<Instant> previousVisit) {
        if (previousVisit.isEmpty()) {
            return "new";
        }
        return LocalDate.ofInstant(previousVisit.get(), work.zone()).isBefore(work.today()) ? "returning" : null;
    }
}
