package de.lokaltreu.api.mail;

import de.lokaltreu.api.accounts.Registration;
import de.lokaltreu.api.wire.Between;
import de.lokaltreu.api.wire.Text;
import org.jspecify.annotations.Nullable;

/**
 * The SMTP server through which a tenant's mail goes.
 *
 * @param password never sent back; left out, the stored one stays as long as host and user do
 */
public record MailSettings(
        @Text(max = 253, pattern = "[\\w.:-]+") String host,
        @Between(min = 1, max = 65535) int port,
        MailSecurity security,
        @Text(max = 254, pattern = "\\P{Cntrl}+") @Nullable String user,
        @Text(max = 200) @Nullable String password,
        @Text(max = 254, pattern = Registration.EMAIL) String from) {
    @Override
    public String toString() {
        return host + ":" + port;
    }
}
