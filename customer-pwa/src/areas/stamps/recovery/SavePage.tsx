import { ImageDown } from "lucide";
import { post } from "../../../shell/api/anonymous";
import type { Look } from "../../../shell/http/wire";
import { CopyableLink } from "../../../shell/page/CopyableLink";
import { Failure } from "../../../shell/page/Failure";
import { QrCode } from "../../../shell/qr/QrCode";
import { Heading, Icon, Loading, Screen } from "../../../shell/page/Screen";
import { useAsync } from "../../../shell/hooks/useAsync";
import { backToCard, recoveryLink } from "../shared/links";
import { t as cardText } from "../shared/texts";
import { t } from "./texts";
import { savePicture } from "./savePicture";

/** Makes a recovery code and offers it as text, QR code, picture and link. */
export function SavePage({ shop, onIssued }: { shop: Look; onIssued: () => unknown }) {
  const {
    value: code,
    error,
    retry,
  } = useAsync(async () => {
    const issued = await post("/v1/cards/recovery-code", { shop: shop.id });
    onIssued();
    return issued.code;
  });
  if (error) return <Failure error={error} retry={retry} shop={shop} back={backToCard(shop.id)} />;
  if (!code) return <Loading />;

  const link = recoveryLink(code);
  return (
    <Screen title={cardText("saveCard")} shop={shop} back={backToCard(shop.id)}>
      <Heading>{cardText("saveCard")}</Heading>
      <p>{t("saveHelp")}</p>
      <p class="panel recovery-code selects-whole" translate={false}>
        {code}
      </p>
      <button class="button primary" onClick={() => savePicture(shop.name, code)}>
        <Icon of={ImageDown} />
        {t("savePicture")}
      </button>
      <QrCode text={link} label={t("recoveryQr")} />
      <CopyableLink link={link} />
      <p class="quiet">{t("keepSecret")}</p>
    </Screen>
  );
}
