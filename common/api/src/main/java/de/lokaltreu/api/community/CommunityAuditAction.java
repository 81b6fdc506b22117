package de.lokaltreu.api.community;

import de.lokaltreu.api.audit.AuditAction;

/** What the audit log records for the community. */
public enum CommunityAuditAction implements AuditAction {
    MEMBER_SUSPENDED("member.suspended"),
    SUSPENSION_LIFTED("member.suspension.lifted"),
    MEMBER_WARNED("member.warned"),
    WARNING_LIFTED("member.warning.lifted"),
    NOTE_ADDED("member.note.added"),
    APPEAL_MADE("member.appeal.made"),
    APPEAL_REJECTED("member.appeal.rejected"),
    INVITE_CREATED("community.invite.created"),
    INVITE_DELETED("community.invite.deleted"),
    INVITE_VALIDITY_CHANGED("community.invite.validity_changed"),
    CAMPAIGN_CODE_CREATED("community.campaign_code.created"),
    CAMPAIGN_CODE_CHANGED("community.campaign_code.changed"),
    CAMPAIGN_CODE_DEACTIVATED("community.campaign_code.deactivated"),
    APPLICATION_MADE("community.application.made"),
    APPLICATION_ANSWERED("community.application.answered"),
    APPLICATION_REVIEWED("community.application.reviewed"),
    RECOMMENDATION_ANSWERED("community.recommendation.answered"),
    RANK_CHANGED("community.rank.changed"),
    CREDITS_ADJUSTED("community.credits.adjusted"),
    SEASON_STARTED("community.season.started"),
    BRANCH_CLOSED("community.branch.closed"),
    COMMUNITY_SETTINGS_CHANGED("community.settings.changed"),
    ADDRESS_BLOCKED("community.address.blocked"),
    ADDRESS_UNBLOCKED("community.address.unblocked"),
    EMAIL_FLAGGED("community.email.flagged"),
    EMAIL_UNFLAGGED("community.email.unflagged");

    private final String key;

    CommunityAuditAction(String key) {
        this.key = key;
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public boolean withdraws() {
        return switch (this) {
            case MEMBER_SUSPENDED,
                    MEMBER_WARNED,
                    CAMPAIGN_CODE_CHANGED,
                    RANK_CHANGED,
                    CREDITS_ADJUSTED,
                    INVITE_DELETED,
                    CAMPAIGN_CODE_DEACTIVATED,
                    BRANCH_CLOSED,
                    COMMUNITY_SETTINGS_CHANGED,
                    ADDRESS_BLOCKED,
                    EMAIL_FLAGGED -> true;
            default -> false;
        };
    }
}
