package de.lokaltreu.server.testing;

import de.lokaltreu.api.accounts.AccountRoutes;
import de.lokaltreu.api.accounts.Credentials;
import de.lokaltreu.api.accounts.Session;
import de.lokaltreu.api.community.Invite;
import de.lokaltreu.api.community.InviteRoutes;
import de.lokaltreu.api.community.NewInvite;
import de.lokaltreu.api.community.Standing;
import de.lokaltreu.api.community.StandingRoutes;
import de.lokaltreu.api.live.LiveHello;
import de.lokaltreu.api.members.MemberRoutes;
import de.lokaltreu.api.members.Notice;
import de.lokaltreu.api.members.NoticeQuery;
import de.lokaltreu.api.wire.Headers;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** An account within one tenant, which signs in afresh whenever the moved clock has outrun the token. */
public class TestMember extends TestCaller {
    public static final String PASSWORD = "ein langes Passwort";

    private final String email;
    private final UUID tenantId;
    private Session session;
    private Instant signedInAt;

    TestMember(Site site, String email, Session session) {
        super(site);
        this.email = email;
        this.tenantId = session.tenantId();
        this.session = session;
        this.signedInAt = site.clock().instant();
    }

    public UUID tenantId() {
        return tenantId;
    }

    public synchronized UUID accountId() {
        return session.adminId();
    }

    public String email() {
        return email;
    }

    public synchronized Session session() {
        if (Duration.between(signedInAt, site.clock().instant()).abs().toMinutes() >= 14) {
            signInAgain();
        }
        return session;
    }

    public synchronized void signInAgain() {
        session = site.customer().call(AccountRoutes.LOGIN, new Credentials(email, PASSWORD));
        signedInAt = site.clock().instant();
    }

    @Override
    public Request sign(Request request) {
        return request.header("Authorization", "Bearer " + session().accessToken())
                .header(Headers.TENANT_ID, request.headers().getOrDefault(Headers.TENANT_ID, tenantId.toString()));
    }

    public LiveListener listen() {
        return LiveListener.connect(site, null, new LiveHello(session().accessToken(), tenantId, null, null));
    }

    public Standing standing() {
        return call(StandingRoutes.ME);
    }

    public Invite invite() {
        return call(InviteRoutes.CREATE, new NewInvite(null, null));
    }

    /** The first page, newest first. */
    public List<Notice> notices() {
        return call(MemberRoutes.NOTICES, new NoticeQuery(null, null)).items();
    }
}
