package de.lokaltreu.api.privacy;

import static de.lokaltreu.api.wire.Caller.ACCOUNT;
import static de.lokaltreu.api.wire.Caller.OWNER;

import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Route;

/** Downloading and erasing what is stored about an account or a device. */
public final class PrivacyRoutes {
    public static final Route<None, AccountData> EXPORT_ACCOUNT = Route.post(
                    "/v1/admins/me/export", "All that is stored about the account")
            .by(ACCOUNT)
            .answers(200, AccountData.class);

    public static final Route<AccountErasure, None> ERASE_ACCOUNT = Route.post(
                    "/v1/admins/me/erase", "Erase the account, and with it every tenant that it owns")
            .by(ACCOUNT)
            .takes(AccountErasure.class)
            .answersNothing();

    public static final Route<None, DeviceData> EXPORT_DEVICE = Route.post(
                    "/v1/devices/{id}/export", "All that is stored about a device, also a deleted one")
            .by(OWNER)
            .answers(200, DeviceData.class);

    public static final Route<None, None> ERASE_DEVICE = Route.post(
                    "/v1/devices/{id}/erase", "Delete a device, and erase its name and its link to past stamps")
            .by(OWNER)
            .answersNothing();

    private PrivacyRoutes() {}
}
