package de.lokaltreu.server.app;

import de.lokaltreu.server.areas.cashbox.CashboxArea;
import de.lokaltreu.server.areas.club.ClubArea;
import de.lokaltreu.server.areas.club.limits.ClubRateLimit;
import de.lokaltreu.server.areas.community.CommunityArea;
import de.lokaltreu.server.areas.stamps.StampsArea;
import de.lokaltreu.server.areas.stamps.limits.StampRateLimit;
import de.lokaltreu.server.areas.stamps.passes.WalletSettings;
import de.lokaltreu.server.kernel.limits.RateLimit;
import de.lokaltreu.server.platform.area.Area;
import de.lokaltreu.server.platform.services.PlatformServices;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The areas that this program comes with. */
public final class InstalledAreas {
    private InstalledAreas() {}

    /** A tenant that chooses no area gets the first. */
    public static List<Function<PlatformServices, Area>> all(WalletSettings wallet) {
        return List.of(
                platform -> new StampsArea(platform, wallet), CommunityArea::new, ClubArea::new, CashboxArea::new);
    }

    /** For {@code --rate-limits}, which is read before any area is wired. */
    public static List<RateLimit> rateLimits() {
        return Stream.<RateLimit[]>of(StampRateLimit.values(), ClubRateLimit.values())
                .flatMap(Arrays::stream)
                .toList();
    }
}
