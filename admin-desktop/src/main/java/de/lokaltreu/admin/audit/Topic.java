package de.lokaltreu.admin.audit;

import java.util.Arrays;
import java.util.Locale;
import org.kordamp.ikonli.feather.Feather;

/** What the log can be narrowed to. A topic's name is the first word of its actions. */
enum Topic {
    ALL(Feather.INFO),
    STAMP(Feather.CHECK_CIRCLE),
    REWARD(Feather.GIFT),
    CARD(Feather.CREDIT_CARD),
    DEVICE(Feather.TABLET),
    ACCOUNT(Feather.USER),
    CAMPAIGN(Feather.EDIT_3),
    OFFER(Feather.TAG),
    REFERRAL(Feather.USERS),
    REPORT(Feather.BAR_CHART_2),
    PLAN(Feather.LAYERS),
    MAIL(Feather.MAIL),
    AUDIT(Feather.LIST),
    CLEANUP(Feather.TRASH_2),
    REACH(Feather.WIFI),
    BACKUP(Feather.HARD_DRIVE),
    TENANT(Feather.HOME);

    final Feather icon;

    Topic(Feather icon) {
        this.icon = icon;
    }

    static Topic of(String action) {
        return Arrays.stream(values())
                .filter(topic -> action.startsWith(topic.word() + "."))
                .findFirst()
                .orElse(ALL);
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
