import { useFresh, useGroup } from "../../members/group";
import { addressIn, joinAddress } from "../../members/links";
import { Page } from "../../members/Page";
import type { Wire } from "../../shell/api/wire";
import { CopyableLink } from "../../shell/CopyableLink";
import { QrCode } from "../../shell/qr/QrCode";
import type { WayBack } from "../../shell/Screen";
import { ShareButton } from "../../shell/ShareButton";
import { Loaded } from "../../widgets/Loaded";
import { readPages } from "../../widgets/pages";
import { useReading } from "../../widgets/useReading";
import { fateOf } from "./InviteLine";
import { t } from "./texts";

export function backToInvites(tenant: string): WayBack {
  return { href: addressIn(tenant, "invites"), label: t("title") };
}

/** One invite as code, link and QR, until it is used. */
export function SharePage({ id }: { id: string }) {
  const { api, tenant } = useGroup();
  const reading = useReading(async () => {
    const isIt = (invite: Wire["Invite"]) => invite.id === id;
    const own = await readPages(
      (at) => api.get("/v1/community/me/invites", { query: at }),
      ({ items }) => items.some(isIt),
    );
    return { invite: own.items.find(isIt) };
  });
  useFresh(reading, "member.changed");
  return (
    <Page title={t("yourInvite")} back={backToInvites(tenant.id)}>
      <Loaded from={reading}>
        {({ invite }) =>
          invite?.linkUrl && invite.code ? (
            <Ways invite={invite} code={invite.code} link={invite.linkUrl} />
          ) : (
            <p class="panel" role="status">
              {invite ? fateOf(invite, tenant.timeZone) : t("fate.closed")}
            </p>
          )
        }
      </Loaded>
    </Page>
  );
}

function Ways({ invite, code, link }: { invite: Wire["Invite"]; code: string; link: string }) {
  const { tenant } = useGroup();
  return (
    <>
      <section class="panel centred">
        <p class="code invite-code selects-whole" translate={false}>
          {code}
        </p>
        <p>{fateOf(invite, tenant.timeZone)}</p>
        {invite.vip && <p>{t("isVip")}</p>}
      </section>
      <ShareButton label={t("share")} text={t("shareText", { name: tenant.name, code })} link={link} />
      <QrCode text={link} label={t("qr")} />
      <CopyableLink link={link} />
      <p class="quiet">{t("typedAt", { address: new URL(link).origin + joinAddress(tenant.id) })}</p>
    </>
  );
}
