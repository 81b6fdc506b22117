package de.lokaltreu.server.areas.club.guests;

import de.lokaltreu.api.club.ClubError;
import de.lokaltreu.api.club.guests.Pass;
import de.lokaltreu.server.kernel.errors.Refusal;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads the QR that a guest shows. */
public final class Passes {

    /** A pass that this club's guest has made, now or at another time. */
    public record Shown(GuestStatus guest, boolean current) {}

    private Passes() {}

    public static String now(GuestStatus guest) {
        return Pass.of(guest.id(), guest.row().getPassSecret(), Pass.stepAt(guest.now()))
                .text();
    }

    /** As of the moment at which it was shown. */
    public static Optional<Shown> read(UnitOfWork work, String text, Instant at) {
        return Pass.read(text)
                .flatMap(pass -> GuestStatuses.find(work, pass.accountId())
                        .filter(guest -> pass.isMadeWith(guest.row().getPassSecret()))
                        .map(guest -> new Shown(guest, pass.isCurrentAt(at))));
    }

    public static GuestStatus holder(UnitOfWork work, String text) {
        return read(work, text, work.now())
                .filter(Shown::current)
                .map(Shown::guest)
                .orElseThrow(() -> Refusal.of(ClubError.PASS_INVALID));
    }

    /** For a request that may name a guest in either way. */
    public static Optional<GuestStatus> named(UnitOfWork work, @Nullable String pass, @Nullable UUID id) {
        if (pass != null && id != null) {
            throw Refusal.invalid("pass", "must not come with an id");
        }
        return pass != null
                ? Optional.of(holder(work, pass))
                : Optional.ofNullable(id).map(known -> GuestStatuses.get(work, known));
    }

    public static GuestStatus required(UnitOfWork work, @Nullable String pass, @Nullable UUID id) {
        return named(work, pass, id).orElseThrow(() -> Refusal.invalid("pass", "or guestId is required"));
    }
}
