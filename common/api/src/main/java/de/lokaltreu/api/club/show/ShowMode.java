package de.lokaltreu.api.club.show;

import com.fasterxml.jackson.annotation.JsonProperty;

public enum ShowMode {
    @JsonProperty("normal")
    NORMAL,
    @JsonProperty("lightshow")
    LIGHTSHOW,
    @JsonProperty("message")
    MESSAGE,
    @JsonProperty("countdown")
    COUNTDOWN,
    @JsonProperty("lottery_result")
    LOTTERY_RESULT
}
