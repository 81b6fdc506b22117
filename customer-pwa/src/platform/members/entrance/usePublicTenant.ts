import { get } from "../../../shell/api/anonymous";
import { isFinal } from "../../../shell/http/failures";
import type { Look } from "../../../shell/http/wire";
import { useAsync } from "../../../shell/hooks/useAsync";
import { useDarkTheme } from "../../../shell/look/useDarkTheme";
import { joinAddress, TEAM_ENTRANCE, venueAddress } from "../shared/links";
import { t } from "../shared/texts";

interface PublicTenant {
  look?: Look;
  /** Whether anyone may join, as a guest. */
  isClub?: boolean;
  joining?: { href: string; label: string };
}

/** A tenant as those outside it see it, once it has been asked for. Signing in also works without. */
export function usePublicTenant(tenant?: string): PublicTenant | undefined {
  const { value } = useAsync(async () => {
    if (!tenant) return {};
    const [look, venue, entrance] = await Promise.all([
      get("/v1/tenants/{id}/look", { id: tenant }).catch(() => undefined),
      get("/v1/club/venues/{id}", { id: tenant }).catch(() => undefined),
      get("/v1/community/entrances/{id}", { id: tenant }).then(
        () => true,
        // Without an answer, the community's page says that it cannot be reached.
        (error: unknown) => !isFinal(error),
      ),
    ]);
    return { look, venue, entrance };
  });
  useDarkTheme(value?.venue !== undefined);

  if (!value?.look) return value;
  const { look, venue, entrance } = value;
  return venue && !venue.needsInvite
    ? { look, isClub: true, joining: { href: venueAddress(venue.details.shortName), label: t("toClub") } }
    : { look, joining: { href: entrance ? joinAddress(look.id) : TEAM_ENTRANCE, label: t("toJoin") } };
}
