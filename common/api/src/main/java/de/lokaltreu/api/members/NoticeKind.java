package de.lokaltreu.api.members;

import de.lokaltreu.api.wire.Language;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;

/** What members are told. The names are stored, so none is ever renamed. */
public enum NoticeKind {
    WELCOME(false),
    EMAIL_CONFIRMED(false),
    EVENT_MOVED(true),
    EVENT_CANCELLED(true),
    INVITE_USED(false),
    INVITE_DELETED(false),
    INVITES_CLOSED(true),
    INVITE_WITHDRAWN(false),
    CAMPAIGN_CODE_WITHDRAWN(true),
    INVITE_EXPIRING(true),
    CREDITS_CHANGED(false),
    BONUS_GRANTED(false),
    RANK_CHANGED(true),
    RECOMMENDATION_ASKED(true),
    APPLICATION_APPROVED(true),
    APPLICATION_REJECTED(true),
    APPLICATION_NEEDS_INFO(true),
    SUSPENDED(true),
    SUSPENDED_UNTIL(true),
    WARNED(true),
    WARNING_LIFTED(true),
    WARNING_APPEAL_REJECTED(true),
    SUSPENSION_LIFTED(true),
    APPEAL_REJECTED(true),
    ANOMALIES(true),
    ADMIN_NAMED(false),
    YOUTH_PROTECTION_CURFEW(false),
    YOUTH_PROTECTION_REMINDER(false),
    YOUTH_PROTECTION_LEAVE_CLUB(false),
    YOUTH_PROTECTION_ENTRY_DENIED(false),
    COMPANION_LEFT(false),
    BARRED(false),
    BARRED_UNTIL(false),
    BAR_LIFTED(false),
    TRUSTED(false),
    ORDER_READY(false),
    ORDER_CANCELLED(false),
    CLOAKROOM_REMINDER(false),
    CLOAKROOM_LOST(false),
    CLOAKROOM_LEFTOVERS(false),
    OFFLINE_CONFLICTS(true),
    BIRTHDAY(false),
    BIRTHDAY_OFFER(true),
    BOOKING_ASKED(true),
    BOOKING_CONFIRMED(true),
    BOOKING_DECLINED(true),
    PRIZE_WON(false),
    FRIEND_REQUEST(false),
    NEW_MESSAGE(false),
    MESSAGE_REPORTED(true),
    OWNER_NOW(true),
    CHARGED(false),
    CHARGED_FOR(false),
    CHARGE_REVERSED(false),
    DEBT_REMINDER(false),
    DEBT_REMINDER_WITH_IBAN(false),
    PAYMENT_TO_CONFIRM(false),
    PAYMENT_CONFIRMED(false),
    PAYMENT_REJECTED(false);

    private final boolean mailed;

    NoticeKind(boolean mailed) {
        this.mailed = mailed;
    }

    /** Whether it also goes to a confirmed address. */
    public boolean isMailed() {
        return mailed;
    }

    public String title(Locale locale) {
        return texts(locale).getString(name() + ".title");
    }

    /** A value that is the name of a word in the message file, such as {@code @rank.verified}, is translated. */
    public String text(Locale locale, List<String> values) {
        ResourceBundle texts = texts(locale);
        Object[] words = values.stream()
                .map(value -> value.startsWith("@") && texts.containsKey(value) ? texts.getString(value) : value)
                .toArray();
        return String.format(locale, texts.getString(name() + ".text"), words).strip();
    }

    private static ResourceBundle texts(Locale locale) {
        return Language.bundle("de.lokaltreu.api.notices", locale);
    }
}
