import { get } from "../../shell/api/http";
import type { Look } from "../../shell/api/wire";
import { CopyableLink } from "../../shell/CopyableLink";
import { Failure } from "../../shell/Failure";
import { QrCode } from "../../shell/qr/QrCode";
import { Heading, Loading, Screen } from "../../shell/Screen";
import { ShareButton } from "../../shell/ShareButton";
import { useAsync } from "../../shell/useAsync";
import { backToCard } from "../links";
import { t } from "../texts";

/** The card's link for friends. It is fetched beforehand, since a share sheet opens only during the tap. */
export function InvitePage({ shop }: { shop: Look }) {
  const { value, error, retry } = useAsync(() => get("/v1/referrals/link", { shop: shop.id }));
  if (error) return <Failure error={error} retry={retry} shop={shop} back={backToCard(shop.id)} />;
  if (!value) return <Loading />;

  const link = value.refCodeURL;
  return (
    <Screen title={t("invite")} shop={shop} back={backToCard(shop.id)}>
      <Heading>{t("invite")}</Heading>
      <p>{t("inviteHelp")}</p>
      <ShareButton label={t("shareLink")} text={t("shareText", { shop: shop.name })} link={link} />
      <QrCode text={link} label={t("inviteQr")} />
      <CopyableLink link={link} />
      <p class="quiet">{t("inviteIsSafe")}</p>
    </Screen>
  );
}
