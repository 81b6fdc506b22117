package de.lokaltreu.server.areas.club.door;

import de.lokaltreu.api.club.door.EntranceCode;
import de.lokaltreu.api.club.door.Verdict;
import de.lokaltreu.api.club.guests.Pass;
import de.lokaltreu.api.wire.Links;
import de.lokaltreu.server.areas.club.settings.CurrentClub;
import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import de.lokaltreu.server.schema.tables.records.ClubsRecord;
import java.net.URI;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The changing code at the entrance. It is made like a pass, from the club's secret. */
final class EntranceCodes {

    private static final Pattern SHAPE = Pattern.compile("(\\p{XDigit}{8})(\\p{XDigit}{16})");
    private static final int STEPS_BACK = 2;

    private EntranceCodes() {}

    static EntranceCode current(UnitOfWork work, URI publicUrl) {
        ClubsRecord club = CurrentClub.read(work);
        CurrentClub.requireOn(club.getSelfCheckIn());
        long step = Pass.stepAt(work.now());
        String code =
                HexFormat.of().withUpperCase().toHexDigits((int) step) + Pass.proof(club.getEntranceSecret(), step);
        return new EntranceCode(
                Links.entrance(publicUrl, work.tenantId(), code), Instant.EPOCH.plus(Pass.STEP.multipliedBy(step + 1)));
    }

    static Optional<Verdict.Reason> fault(UnitOfWork work, ClubsRecord club, String code) {
        Matcher parts = SHAPE.matcher(code.strip().toUpperCase(Locale.ROOT));
        if (!parts.matches()) {
            return Optional.of(Verdict.Reason.PASS_UNKNOWN);
        }
        long step = HexFormat.fromHexDigitsToLong(parts.group(1));
        if (!Pass.proves(parts.group(2), club.getEntranceSecret(), step)) {
            return Optional.of(Verdict.Reason.PASS_UNKNOWN);
        }
        return Math.abs(Pass.stepAt(work.now()) - step) > STEPS_BACK
                ? Optional.of(Verdict.Reason.PASS_EXPIRED)
                : Optional.empty();
    }
}
