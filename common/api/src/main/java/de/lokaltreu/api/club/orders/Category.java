package de.lokaltreu.api.club.orders;

import com.fasterxml.jackson.annotation.JsonProperty;

/** Each with the least that JuSchG § 9 allows. A drink mixed with spirits is one. */
public enum Category {
    @JsonProperty("beer")
    BEER(16),
    @JsonProperty("wine")
    WINE(16),
    @JsonProperty("spirits")
    SPIRITS(18),
    @JsonProperty("softdrinks")
    SOFTDRINKS(0),
    @JsonProperty("food")
    FOOD(0),
    @JsonProperty("other")
    OTHER(0);

    private final int leastAge;

    Category(int leastAge) {
        this.leastAge = leastAge;
    }

    /** 0 for none. */
    public int leastAge() {
        return leastAge;
    }

    public boolean needsId() {
        return this == SPIRITS;
    }
}
