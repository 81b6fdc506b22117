package de.lokaltreu.api.audit;

/** What the audit log records. The keys are stored, so none is ever renamed. */
public enum AuditAction {
    ACCOUNT_LOGIN("account.login"),
    ACCOUNT_LOGOUT("account.logout"),
    SESSION_REVOKED("account.session.revoked"),
    TENANT_CREATED("tenant.created"),
    TENANT_CHANGED("tenant.changed"),
    DEVICE_LINK_CREATED("device.link.created"),
    DEVICE_REGISTERED("device.register"),
    DEVICE_RENAMED("device.renamed"),
    DEVICE_BLOCKED("device.blocked"),
    DEVICE_UNBLOCKED("device.unblocked"),
    DEVICE_DELETED("device.deleted"),
    CAMPAIGN_CHANGED("campaign.changed"),
    STAMP_SETTINGS_CHANGED("stamp.settings.changed"),
    STAMP_CODE_ISSUED("stamp.token.issued"),
    STAMP_CLAIMED("stamp.claimed"),
    REWARD_CODE_ISSUED("reward.token.issued"),
    REWARD_REDEEMED("reward.redeemed"),
    RECOVERY_CODE_ISSUED("card.recovery_code.issued"),
    CARD_RECOVERED("card.recovered"),
    CARDS_MERGED("card.merged");

    private final String key;

    AuditAction(String key) {
        this.key = key;
    }

    public String key() {
        return key;
    }
}
