package de.lokaltreu.server.community.rules;

import de.lokaltreu.api.live.LiveEvent;
import de.lokaltreu.server.platform.live.Topic;
import de.lokaltreu.server.platform.members.Members;
import de.lokaltreu.server.platform.work.Work;
import java.util.UUID;

/** Those who moderate, as an audience of live events. */
public final class Moderators {
    private Moderators() {}

    public static Topic topic(Work work) {
        return new Topic("moderators", work.tenantId());
    }

    public static void tell(Work work) {
        work.announce(topic(work), LiveEvent.COMMUNITY_CHANGED, null);
    }

    /** And the member whom it concerns. */
    public static void tellWith(Work work, UUID memberId) {
        tell(work);
        Members.changed(work, memberId);
    }
}
