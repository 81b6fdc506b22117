package de.lokaltreu.api.community;

import com.fasterxml.jackson.annotation.JsonProperty;

/** The numbers that an admin can change, each with its default and its range. */
public enum Rule {
    @JsonProperty("credits_unverified")
    CREDITS_UNVERIFIED(0, 0, 1000),
    @JsonProperty("credits_verified")
    CREDITS_VERIFIED(5, 0, 1000),
    @JsonProperty("credits_trusted")
    CREDITS_TRUSTED(5, 0, 1000),
    @JsonProperty("credits_organizer")
    CREDITS_ORGANIZER(10, 0, 1000),
    @JsonProperty("credits_moderator")
    CREDITS_MODERATOR(20, 0, 1000),
    @JsonProperty("code_length")
    CODE_LENGTH(6, 6, InviteCodes.LONGEST),
    @JsonProperty("invite_days")
    INVITE_DAYS(30, 1, 365),
    @JsonProperty("invites_per_hour")
    INVITES_PER_HOUR(1, 1, 1000),
    /** Days before an invite expires; 0 for no warning. */
    @JsonProperty("first_warning_days")
    FIRST_WARNING_DAYS(2, 0, 30),
    @JsonProperty("last_warning_days")
    LAST_WARNING_DAYS(1, 0, 30),
    @JsonProperty("wrong_codes_before_lock")
    WRONG_CODES_BEFORE_LOCK(5, 1, 100),
    @JsonProperty("lock_minutes")
    LOCK_MINUTES(5, 1, 1440),
    @JsonProperty("wrong_codes_per_hour")
    WRONG_CODES_PER_HOUR(10, 1, 1000),
    /** From all addresses together. */
    @JsonProperty("all_wrong_codes_per_hour")
    ALL_WRONG_CODES_PER_HOUR(100, 1, 10_000),
    @JsonProperty("attempt_log_days")
    ATTEMPT_LOG_DAYS(30, 1, 180),
    @JsonProperty("suspicious_failures")
    SUSPICIOUS_FAILURES(5, 1, 1000),
    @JsonProperty("suspicious_codes")
    SUSPICIOUS_CODES(3, 1, 1000),
    @JsonProperty("days_before_applying")
    DAYS_BEFORE_APPLYING(3, 0, 365),
    @JsonProperty("days_between_applications")
    DAYS_BETWEEN_APPLICATIONS(30, 0, 365);

    private final int usual;
    private final int min;
    private final int max;

    Rule(int usual, int min, int max) {
        this.usual = usual;
        this.min = min;
        this.max = max;
    }

    public int usual() {
        return usual;
    }

    public int min() {
        return min;
    }

    public int max() {
        return max;
    }
}
