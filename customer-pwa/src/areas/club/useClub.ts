import { useLayoutEffect } from "preact/hooks";
import { useLiveRefresh, useGroup } from "../../platform/members/shared/group";
import { passes, type OfflinePass } from "../../platform/session/accountStorage";
import type { Wire } from "../../shell/http/wire";
import { useInterval } from "../../shell/hooks/useInterval";
import { usePages } from "../../shell/widgets/PagedList";
import { useQuery } from "../../shell/hooks/useQuery";
import { keepFilesOffline } from "../../shell/browser/offlineFiles";

const WAIT_MS = 10_000;
const NOTHING = Promise.resolve({ items: [] });

/** Reads the guest with the orders and tickets, and keeps what must show without a signal. */
export function useClub() {
  const { api, member, tenant } = useGroup();
  const me = useQuery(async () => {
    const guest = await api.get("/v1/club/me");
    return { guest, offsetMs: Date.parse(guest.serverTime) - Date.now() };
  });
  const guest = me.value?.guest;
  const features = guest?.venue.features;
  const orders = usePages<Wire["Order"]>(
    (query) => (features?.orders ? api.get("/v1/club/me/orders", { query }) : NOTHING),
    String(features?.orders),
  );
  const tickets = usePages<Wire["CloakroomItem"]>(
    () => (features?.cloakroom ? api.get("/v1/club/me/cloakroom") : NOTHING),
    String(features?.cloakroom),
  );
  useLiveRefresh(me, "member.changed", "tenant.changed");
  useLiveRefresh(orders, "club.order.changed");
  useLiveRefresh(tickets, "club.cloakroom.changed");

  // The curfew comes by the clock, and a query that failed gets no second event.
  const failed = [me, orders, tickets].filter(({ error }) => error);
  const due = guest?.inside && guest.curfewAt && !guest.mustLeave && !me.error ? [me, ...failed] : failed;
  useInterval(due.length > 0 ? WAIT_MS : undefined, () => due.map(({ refresh }) => refresh()));

  const { id, name, accentColor, logoUrl } = tenant;
  const pass: OfflinePass | undefined = me.value && {
    account: member.id,
    name: member.profile.displayName,
    club: { id, name, accentColor, logoUrl },
    secret: me.value.guest.passSecret,
    offsetMs: me.value.offsetMs,
    tickets:
      tickets.value?.items
        .filter(({ state }) => state !== "handed_out")
        .map(({ number, description, ticket, state }) => ({ number, description, ticket, state })) ??
      passes.read()[id]?.tickets ??
      [],
  };
  useLayoutEffect(() => {
    if (pass) passes.put(id, pass);
  }, [JSON.stringify(pass)]);
  useLayoutEffect(() => void keepFilesOffline("pass"), []);

  return { guest, pass, error: me.error, refresh: me.refresh, orders, tickets };
}
