package de.lokaltreu.api.accounts;

import java.util.List;

/** A JSON Web Key Set (RFC 7517). */
public record KeySet(List<PublicKey> keys) {

    public record PublicKey(String kty, String use, String alg, String kid, String crv, String x, String y) {}
}
