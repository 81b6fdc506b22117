import { get } from "../../shell/api/http";
import type { Look } from "../../shell/api/wire";
import { useAsync } from "../../shell/useAsync";
import { useNight } from "../../widgets/useNight";
import { joinAddress, venueAddress } from "../links";
import { t } from "../texts";

interface WayIn {
  look?: Look;
  /** Whether anyone may join, as a guest. */
  isClub?: boolean;
  joining?: { href: string; label: string };
}

/** A tenant as those outside it see it, once it has been asked for. Signing in also works without. */
export function useWayIn(tenant?: string): WayIn | undefined {
  const { value } = useAsync(async () => {
    if (!tenant) return {};
    const [look, venue] = await Promise.all([
      get("/v1/tenants/{id}/look", { id: tenant }).catch(() => undefined),
      get("/v1/club/venues/{id}", { id: tenant }).catch(() => undefined),
    ]);
    return { look, venue };
  });
  useNight(value?.venue !== undefined);

  if (!value?.look) return value;
  const { look, venue } = value;
  return venue && !venue.needsInvite
    ? { look, isClub: true, joining: { href: venueAddress(venue.details.shortName), label: t("toClub") } }
    : { look, joining: { href: joinAddress(look.id), label: t("toJoin") } };
}
