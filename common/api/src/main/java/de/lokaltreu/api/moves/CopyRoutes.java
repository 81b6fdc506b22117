package de.lokaltreu.api.moves;

import static de.lokaltreu.api.wire.Caller.OWNER;

import de.lokaltreu.api.accounts.PasswordCheck;
import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Route;

/** The owner's own copy of her tenant, for the day when its server is gone. */
public final class CopyRoutes {

    public static final Route<None, Binary> FILE = Route.get(
                    "/v1/tenants/current/copy",
                    "The tenant as a file, encrypted with the passphrase of its emergency sheet")
            .by(OWNER)
            .answers(200, Binary.class);

    public static final Route<None, CopyStatus> STATUS = Route.get(
                    "/v1/tenants/current/copy/status", "Whether that sheet has been printed")
            .by(OWNER)
            .answers(200, CopyStatus.class);

    public static final Route<PasswordCheck, Binary> SHEET = Route.post(
                    "/v1/tenants/current/copy/sheet", "That sheet as PDF")
            .by(OWNER)
            .takes(PasswordCheck.class)
            .answers(200, Binary.class)
            .withoutKey();

    private CopyRoutes() {}
}
