package de.lokaltreu.api.audit;

/** What the audit log records outside the areas. */
public enum CoreAuditAction implements AuditAction {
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
    MOVE_BEGUN("tenant.move.begun"),
    MOVE_CANCELLED("tenant.move.cancelled"),
    MOVED_AWAY("tenant.moved_away"),
    ARRIVED("tenant.arrived"),
    COPY_EXPORTED("tenant.copy.exported"),
    LEGAL_DETAILS_CHANGED("tenant.legal.changed"),
    DEVICE_LINK_CREATED("device.link.created"),
    DEVICE_REGISTERED("device.register"),
    DEVICE_RENAMED("device.renamed"),
    DEVICE_BLOCKED("device.blocked"),
    DEVICE_UNBLOCKED("device.unblocked"),
    DEVICE_DELETED("device.deleted"),
    DEVICE_EXPORTED("device.exported"),
    DEVICE_ERASED("device.erased"),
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
    CLEAN_UP_RELEASED("cleanup.released"),
    AREAS_CHANGED("tenant.areas.changed"),
    MEMBER_JOINED("member.joined"),
    MEMBER_LEFT("member.left"),
    PROFILE_CHANGED("member.profile.changed"),
    EMAIL_CONFIRMED("member.email.confirmed"),
    EVENT_CREATED("event.created"),
    EVENT_CHANGED("event.changed"),
    EVENT_CANCELLED("event.cancelled"),
    ADMIN_NAMED("member.admin.named"),
    ADMIN_REMOVED("member.admin.removed"),
    MEMBER_REMOVED("member.removed"),
    RESTRAINT_LIFTED("member.restraint.lifted"),
    HANDED_OVER("tenant.handed_over");

    private final String key;

    CoreAuditAction(String key) {
        this.key = key;
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public boolean withdraws() {
        return switch (this) {
            case PASSWORD_CHANGED,
                    PASSWORD_RESET,
                    EMAIL_CHANGED,
                    ACCOUNT_ERASED,
                    TENANT_SUSPENDED,
                    MOVED_AWAY,
                    ARRIVED,
                    DEVICE_BLOCKED,
                    DEVICE_DELETED,
                    DEVICE_ERASED,
                    PLAN_CHANGED,
                    MAIL_SETTINGS_CHANGED,
                    MEMBER_LEFT,
                    MEMBER_REMOVED,
                    ADMIN_REMOVED,
                    HANDED_OVER,
                    EVENT_CANCELLED -> true;
            default -> false;
        };
    }
}
