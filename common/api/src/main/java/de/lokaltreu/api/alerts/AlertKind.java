package de.lokaltreu.api.alerts;

import static java.util.Objects.requireNonNullElse;

import de.lokaltreu.api.wire.Language;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/** What the owner is alerted to. The names are stored, so none is ever renamed. */
public enum AlertKind {
    DEVICE_LINK_CREATED,
    DEVICE_BOUND,
    DEVICE_BLOCKED,
    DEVICE_UNBLOCKED,
    DEVICE_DELETED,
    PASSWORD_CHANGED,
    PASSWORD_RESET_WITHOUT_SHEET,
    EMAIL_CHANGED,
    MAIL_SETTINGS_CHANGED,
    PLAN_CHANGED,
    PLAN_NEARLY_USED,
    PLAN_USED_UP,
    REPORT_EXPORTED,
    AUDIT_EXPORTED,
    PERSONAL_DATA_EXPORTED,
    BACKUP_RESTORED,
    BACKUP_FOLDER_CHANGED,
    EMERGENCY_SHEET_EXPORTED,
    BACKUP_FAILING,
    BACKUP_SETTINGS_RECOVERED,
    BACKUP_SETTINGS_LOST,
    ADDRESS_CHANGED,
    ADDRESS_LOST,
    MOVED_AWAY,
    ARRIVED,
    CERTIFICATE_EXPIRING,
    PASS_CERTIFICATE_EXPIRING,
    FAILED_SCANS,
    STAMPS_REFUSED,
    CARD_HANDED_OVER,
    REDEMPTION_UNDONE,
    CLOCK_JUMPED,
    SEAL_BROKEN;

    /** Whether it only confirms a download that the owner has asked for, and so does not count as unread. */
    public boolean isReceipt() {
        return this == REPORT_EXPORTED || this == AUDIT_EXPORTED || this == PERSONAL_DATA_EXPORTED;
    }

    public String title(Locale locale) {
        return texts(locale).getString(name() + ".title");
    }

    /** What happened and what to do about it. The subject is a device's name, a plan or a number. */
    public String text(Locale locale, @Nullable String subject) {
        return texts(locale).getString(name() + ".text").replace("{0}", requireNonNullElse(subject, ""));
    }

    private static ResourceBundle texts(Locale locale) {
        return Language.bundle("de.lokaltreu.api.alerts", locale);
    }

    /** Empty for a kind that only a newer server knows. */
    public static Optional<AlertKind> named(String name) {
        return Arrays.stream(values()).filter(kind -> kind.name().equals(name)).findFirst();
    }
}
