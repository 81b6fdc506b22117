package de.lokaltreu.api.mail;

import com.fasterxml.jackson.annotation.JsonProperty;

/** How the connection to a mail server is encrypted. */
public enum MailSecurity {
    @JsonProperty("starttls")
    STARTTLS,
    @JsonProperty("tls")
    TLS,
    /** For a relay that asks for no password, or one on the same machine. */
    @JsonProperty("none")
    NONE
}
