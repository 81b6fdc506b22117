package de.lokaltreu.api.club;

import de.lokaltreu.api.audit.AuditAction;

/** What the audit log records for the club. */
public enum ClubAuditAction implements AuditAction {
    CLUB_SETTINGS_CHANGED("club.settings.changed"),
    GROUP_PROPOSED("club.group.proposed"),
    GROUP_AGREED("club.group.agreed"),
    GROUP_DECLINED("club.group.declined"),
    GROUP_LEFT("club.group.left"),
    DATE_OF_BIRTH_STATED("club.age.stated"),
    AGE_VERIFIED("club.age.verified"),
    PHONE_CODE_SENT("club.phone.code_sent"),
    PHONE_VERIFIED("club.phone.verified"),
    TRUST_GRANTED("club.trust.granted"),
    TRUST_WITHDRAWN("club.trust.withdrawn"),
    GUEST_BARRED("club.guest.barred"),
    BAR_LIFTED("club.guest.bar_lifted"),
    CHECKED_IN("club.guest.checked_in"),
    ENTRY_REFUSED("club.guest.refused"),
    CHECKED_OUT("club.guest.checked_out"),
    SCAN_UNDONE("club.guest.scan_undone"),
    CONFLICT_SETTLED("club.conflict.settled"),
    COMPANION_RECORDED("club.companion.recorded"),
    TOLD_TO_LEAVE("club.curfew.told"),
    PRODUCT_ADDED("club.product.added"),
    PRODUCT_CHANGED("club.product.changed"),
    PRODUCT_DELETED("club.product.deleted"),
    ORDER_PLACED("club.order.placed"),
    ORDER_CANCELLED("club.order.cancelled"),
    SERVING_UNDONE("club.order.serving_undone"),
    AGE_CONFIRMED_BY_WAITER("club.order.age_confirmed"),
    ITEM_HANDED_OUT_WITHOUT_TICKET("club.cloakroom.handed_out_without_ticket"),
    ITEM_LOST("club.cloakroom.lost"),
    BIRTHDAY_DRINK_CLAIMED("club.birthday.drink_claimed"),
    FAST_LANE_GRANTED("club.birthday.fast_lane_granted"),
    BOOKING_ANSWERED("club.booking.answered"),
    TEXT_SHOWN("club.show.text_shown"),
    LOTTERY_DRAWN("club.lottery.drawn"),
    PRIZE_WON("club.prize.won"),
    PRIZE_REDEEMED("club.prize.redeemed"),
    MESSAGE_REPORTED("club.message.reported"),
    REPORT_CLOSED("club.report.closed");

    private final String key;

    ClubAuditAction(String key) {
        this.key = key;
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public boolean withdraws() {
        return switch (this) {
            case CLUB_SETTINGS_CHANGED, GROUP_LEFT, TRUST_WITHDRAWN, GUEST_BARRED -> true;
            default -> false;
        };
    }
}
