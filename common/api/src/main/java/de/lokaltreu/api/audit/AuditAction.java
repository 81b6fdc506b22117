package de.lokaltreu.api.audit;

/** What the audit log records. The keys are stored, so none is ever renamed. */
public enum AuditAction {
    ACCOUNT_LOGIN("account.login"),
    ACCOUNT_LOGOUT("account.logout"),
    SESSION_REVOKED("account.session.revoked"),
    PASSWORD_CHANGED("account.password.changed"),
    PASSWORD_RESET_REQUESTED("account.password.reset_requested"),
    PASSWORD_RESET("account.password.reset"),
    EMAIL_CHANGED("account.email.changed"),
    ACCOUNT_EXPORTED("account.exported"),
    ACCOUNT_ERASED("account.erased"),
    TENANT_CREATED("tenant.created"),
    TENANT_CHANGED("tenant.changed"),
    TENANT_SUSPENDED("tenant.suspended"),
    TENANT_RESUMED("tenant.resumed"),
    LEGAL_DETAILS_CHANGED("tenant.legal.changed"),
    DEVICE_LINK_CREATED("device.link.created"),
    DEVICE_REGISTERED("device.register"),
    DEVICE_RENAMED("device.renamed"),
    DEVICE_BLOCKED("device.blocked"),
    DEVICE_UNBLOCKED("device.unblocked"),
    DEVICE_DELETED("device.deleted"),
    DEVICE_EXPORTED("device.exported"),
    DEVICE_ERASED("device.erased"),
    CAMPAIGN_CHANGED("campaign.changed"),
    STAMP_SETTINGS_CHANGED("stamp.settings.changed"),
    STAMP_CODE_ISSUED("stamp.token.issued"),
    STAMP_CLAIMED("stamp.claimed"),
    REWARD_CODE_ISSUED("reward.token.issued"),
    REWARD_REDEEMED("reward.redeemed"),
    RECOVERY_CODE_ISSUED("card.recovery_code.issued"),
    CARD_RECOVERED("card.recovered"),
    CARDS_MERGED("card.merged"),
    CARD_EXPORTED("card.exported"),
    CARD_ERASED("card.erased"),
    STAMP_TAKEN_BACK("stamp.taken_back"),
    REDEMPTION_TAKEN_BACK("reward.taken_back"),
    OFFER_CHANGED("offer.changed"),
    REFERRAL_SETTINGS_CHANGED("referral.settings.changed"),
    REFERRAL_LINK_ISSUED("referral.link.issued"),
    REFERRAL_QUALIFIED("referral.first_stamp.qualified"),
    REFERRAL_BONUS_CREDITED("referral.bonus_stamp.credited"),
    REFERRAL_BONUS_TAKEN_BACK("referral.bonus_stamp.taken_back"),
    REPORT_EXPORTED("report.exported"),
    PLAN_CHANGED("plan.changed"),
    MAIL_SETTINGS_CHANGED("mail.settings.changed"),
    AUDIT_EXPORTED("audit.exported"),
    AUDIT_SCHEDULE_CHANGED("audit.schedule.changed"),
    REACH_CHANGED("reach.changed"),
    BACKUP_FOLDER_CHANGED("backup.folder.changed"),
    EMERGENCY_SHEET_EXPORTED("backup.sheet.exported"),
    BACKUP_RESTORED("backup.restored"),
    CLEAN_UP_RUN("cleanup.run"),
    CLEAN_UP_HELD("cleanup.held"),
    CLEAN_UP_RELEASED("cleanup.released");

    private final String key;

    AuditAction(String key) {
        this.key = key;
    }

    public String key() {
        return key;
    }
}
