import { get } from "../../../shell/api/anonymous";
import type { Look } from "../../../shell/http/wire";
import { CopyableLink } from "../../../shell/page/CopyableLink";
import { Failure } from "../../../shell/page/Failure";
import { QrCode } from "../../../shell/qr/QrCode";
import { Heading, Loading, Screen } from "../../../shell/page/Screen";
import { ShareButton } from "../../../shell/page/ShareButton";
import { useAsync } from "../../../shell/hooks/useAsync";
import { backToCard } from "../shared/links";
import { t as cardText } from "../shared/texts";
import { t } from "./texts";

/** The card's link for friends. It is fetched beforehand, since a share sheet opens only during the tap. */
export function InvitePage({ shop }: { shop: Look }) {
  const { value, error, retry } = useAsync(() => get("/v1/referrals/link", { shop: shop.id }));
  if (error) return <Failure error={error} retry={retry} shop={shop} back={backToCard(shop.id)} />;
  if (!value) return <Loading />;

  const link = value.refCodeURL;
  return (
    <Screen title={cardText("invite")} shop={shop} back={backToCard(shop.id)}>
      <Heading>{cardText("invite")}</Heading>
      <p>{t("inviteHelp")}</p>
      <ShareButton label={t("shareLink")} text={t("shareText", { shop: shop.name })} link={link} />
      <QrCode text={link} label={t("inviteQr")} />
      <CopyableLink link={link} />
      <p class="quiet">{t("inviteIsSafe")}</p>
    </Screen>
  );
}
