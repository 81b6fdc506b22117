package de.lokaltreu.api.stamps.wallet;

import static de.lokaltreu.api.wire.Caller.ANYONE;
import static de.lokaltreu.api.wire.Caller.CARD;
import static de.lokaltreu.api.wire.Caller.OWNER;

import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.None;
import de.lokaltreu.api.wire.Page;
import de.lokaltreu.api.wire.Route;

/** The card as a pass in Apple Wallet and Google Wallet. */
public final class WalletRoutes {
    public static final Route<None, Page<WalletPass>> PASSES = Route.get(
                    "/v1/cards/current/passes", "The Wallets that this card can go into")
            .by(CARD)
            .answersPageOf(WalletPass.class);

    public static final Route<NewPass, WalletPass> ADD = Route.post(
                    "/v1/cards/current/passes",
                    "Make the card's pass unless it has one; its card code then redeems too")
            .by(CARD)
            .takes(NewPass.class)
            .answers(200, WalletPass.class);

    public static final Route<PassLink, Binary> FILE = Route.get(
                    "/v1/passes/card.pkpass", "An Apple pass, by the link that its card has got")
            .by(ANYONE)
            .takes(PassLink.class)
            .answers(200, Binary.class);

    public static final Route<StampsPicture, Binary> STAMPS = Route.get(
                    "/v1/tenants/{id}/pass-stamps", "A picture of stamps, which Google fetches")
            .by(ANYONE)
            .takes(StampsPicture.class)
            .answers(200, Binary.class);

    public static final Route<None, Binary> LOGO = Route.get(
                    "/v1/tenants/{id}/pass-logo", "The shop's logo as a square, which Google fetches")
            .by(ANYONE)
            .answers(200, Binary.class);

    public static final Route<None, WalletStatus> STATUS = Route.get(
                    "/v1/wallet-accounts", "Whose accounts make the passes, and how their updates go")
            .by(OWNER)
            .answers(200, WalletStatus.class);

    public static final Route<AppleAccount, WalletStatus> SET_APPLE = Route.put(
                    "/v1/wallet-accounts/apple", "Sign new passes with the owner's own certificate")
            .by(OWNER)
            .takes(AppleAccount.class)
            .answers(200, WalletStatus.class);

    public static final Route<GoogleAccount, WalletStatus> SET_GOOGLE = Route.put(
                    "/v1/wallet-accounts/google", "Issue new passes with the owner's own account")
            .by(OWNER)
            .takes(GoogleAccount.class)
            .answers(200, WalletStatus.class);

    public static final Route<None, WalletStatus> REMOVE_APPLE = Route.delete(
                    "/v1/wallet-accounts/apple",
                    "Forget the owner's certificate; its passes no longer follow their cards")
            .by(OWNER)
            .answers(200, WalletStatus.class);

    public static final Route<None, WalletStatus> REMOVE_GOOGLE = Route.delete(
                    "/v1/wallet-accounts/google", "Forget the owner's key; its passes no longer follow their cards")
            .by(OWNER)
            .answers(200, WalletStatus.class);

    private WalletRoutes() {}
}
