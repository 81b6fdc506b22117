package de.lokaltreu.api.mail;

import com.fasterxml.jackson.annotation.JsonProperty;

/** Why a mail did not go out. */
public enum MailFailure {
    @JsonProperty("unreachable")
    UNREACHABLE,
    @JsonProperty("encryption")
    ENCRYPTION,
    @JsonProperty("login")
    LOGIN,
    /** The server would not take the sender, the recipient or the message. */
    @JsonProperty("rejected")
    REJECTED
}
