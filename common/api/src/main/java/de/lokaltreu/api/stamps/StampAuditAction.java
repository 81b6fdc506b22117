package de.lokaltreu.api.stamps;

import de.lokaltreu.api.audit.AuditAction;

/** What the audit log records for the stamp card. */
public enum StampAuditAction implements AuditAction {
    CAMPAIGN_CHANGED("campaign.changed"),
    STAMP_SETTINGS_CHANGED("stamp.settings.changed"),
    STAMP_CODE_ISSUED("stamp.token.issued"),
    STAMP_CLAIMED("stamp.claimed"),
    STAMP_GIVEN("stamp.given"),
    REFUSED_STAMP_DISCARDED("stamp.refused.discarded"),
    REWARD_CODE_ISSUED("reward.token.issued"),
    REWARD_REDEEMED("reward.redeemed"),
    RECOVERY_CODE_ISSUED("card.recovery_code.issued"),
    CARD_RECOVERED("card.recovered"),
    BLANKS_MADE("card.blanks.made"),
    CARD_PICTURE_SAVED("card.picture.saved"),
    PASS_ADDED("card.pass.added"),
    WALLET_ACCOUNT_CHANGED("campaign.wallet.changed"),
    CARD_RENEWED("card.renewed"),
    HAND_OVER_CODE_ISSUED("card.hand_over.issued"),
    CARD_HANDED_OVER("card.handed_over"),
    HAND_OVER_REVERSED("card.hand_over.reversed"),
    CARDS_MERGED("card.merged"),
    CARD_EXPORTED("card.exported"),
    CARD_ERASED("card.erased"),
    STAMP_TAKEN_BACK("stamp.taken_back"),
    REDEMPTION_TAKEN_BACK("reward.taken_back"),
    STAMPS_CARRIED_OVER("stamp.carried_over"),
    CARD_LAPSED("card.lapsed"),
    EXPIRY_TAKEN_BACK("card.brought_back"),
    CARD_DESIGN_CHANGED("campaign.design.changed"),
    OFFER_CHANGED("offer.changed"),
    REFERRAL_SETTINGS_CHANGED("referral.settings.changed"),
    REFERRAL_LINK_ISSUED("referral.link.issued"),
    REFERRAL_QUALIFIED("referral.first_stamp.qualified"),
    REFERRAL_BONUS_CREDITED("referral.bonus_stamp.credited"),
    REFERRAL_BONUS_TAKEN_BACK("referral.bonus_stamp.taken_back"),
    REPORT_EXPORTED("report.exported");

    private final String key;

    StampAuditAction(String key) {
        this.key = key;
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public boolean withdraws() {
        return switch (this) {
            case CARD_ERASED, CARD_RENEWED, HAND_OVER_REVERSED, STAMP_TAKEN_BACK, REDEMPTION_TAKEN_BACK -> true;
            default -> false;
        };
    }
}
