import { Client } from "../../../shell/api/Client";
import { useQuery } from "../../../shell/hooks/useQuery";
import { QrCode } from "../../../shell/qr/QrCode";
import type { SignedIn } from "../shared/signedIn";
import { t } from "./texts";

/** Warns of what still hangs in the cloakrooms of all the account's clubs, or of one. A ticket outlasts leaving. */
export function StoredItems({ signedIn: { session, groups }, only }: { signedIn: SignedIn; only?: string }) {
  const clubs = groups.filter(({ tenantId, areas }) => areas.includes("club") && tenantId === (only ?? tenantId));
  const { value: stored, error } = useQuery(async () => {
    const lists = clubs.map(async ({ tenantId, name }) => {
      const { items } = await new Client(session.credentialFor(tenantId)).get("/v1/club/me/cloakroom");
      return items.filter(({ state }) => state !== "handed_out").map((item) => ({ ...item, club: name }));
    });
    return (await Promise.all(lists)).flat();
  });
  if (error) return <p class="mistake">{t("itemsUnknown")}</p>;
  if (!stored?.length) return null;
  return (
    <div class="stack" role="alert">
      <p class="mistake">{t("itemsStored")}</p>
      {stored.map(({ id, club, number, description, ticket }) => (
        <div key={id} class="facts">
          <strong>{t("item", { club, number, description })}</strong>
          <QrCode text={ticket} label={t("item", { club, number, description })} />
        </div>
      ))}
    </div>
  );
}
