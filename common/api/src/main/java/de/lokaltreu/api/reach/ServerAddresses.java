package de.lokaltreu.api.reach;

import de.lokaltreu.api.wire.Text;
import java.util.List;

/**
 * Every way for an app to find its server again.
 *
 * @param direct in the shop's network, by address and then by host name, over TLS with the server's own certificate
 * @param fingerprint of that certificate
 * @param publicUrl to be used only if it is HTTPS, with a certificate that the system trusts
 */
public record ServerAddresses(
        @Text(max = 300) List<String> direct,
        @Text(max = 100) String fingerprint,
        @Text(max = 300) String publicUrl) {}
