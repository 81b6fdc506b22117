package de.lokaltreu.server.areas.community.overview;

import static de.lokaltreu.server.schema.Tables.MEMBER_NOTES;

import de.lokaltreu.api.community.CommunityAuditAction;
import de.lokaltreu.api.community.MemberFile;
import de.lokaltreu.api.community.Statement;
import de.lokaltreu.server.areas.community.rules.Moderators;
import de.lokaltreu.server.areas.community.standing.MemberStanding;
import de.lokaltreu.server.kernel.db.Ids;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.platform.members.MemberNames;
import de.lokaltreu.server.schema.tables.records.MemberNotesRecord;
import java.util.List;
import java.util.UUID;

/** What moderators write down about a member for each other. */
public final class MemberNotes {
    private MemberNotes() {}

    public static void add(UnitOfWork work, UUID memberId, Statement note) {
        MemberStanding author = MemberStanding.acting(work).requireModerator();
        MemberStanding.lock(work, memberId);
        author.requireOtherThan(memberId);
        work.insert(new MemberNotesRecord(
                Ids.next(),
                work.tenantId(),
                memberId,
                work.now(),
                work.actorId(),
                note.text().strip()));
        work.audit(CommunityAuditAction.NOTE_ADDED, memberId);
        Moderators.tell(work);
    }

    /** The newest first. */
    static List<MemberFile.Note> on(UnitOfWork work, UUID memberId) {
        List<MemberNotesRecord> rows = work.sql()
                .selectFrom(MEMBER_NOTES)
                .where(MEMBER_NOTES.MEMBER_ID.eq(memberId))
                .orderBy(MEMBER_NOTES.AT.desc(), MEMBER_NOTES.ID.desc())
                .fetch();
        MemberNames authors = MemberNames.in(work, rows, MEMBER_NOTES.BY_ID);
        return rows.stream()
                .map(row -> new MemberFile.Note(row.getAt(), authors.find(row.getById()), row.getWords()))
                .toList();
    }
}
