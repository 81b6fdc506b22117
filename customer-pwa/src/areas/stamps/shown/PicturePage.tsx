import { ImageDown } from "lucide";
import { post } from "../../../shell/api/anonymous";
import { download } from "../../../shell/browser/download";
import { useAsync } from "../../../shell/hooks/useAsync";
import { Failure } from "../../../shell/page/Failure";
import { Heading, Icon, Loading, Screen } from "../../../shell/page/Screen";
import type { Card } from "../shared/cardCache";
import { backToCard } from "../shared/links";
import { drawCard, HEIGHT, WIDTH } from "./drawCard";
import { t } from "./texts";

/** The server is told as the picture is shown, since no page learns of a long press or a screenshot. */
export function PicturePage({ card: { shop }, onNoted }: { card: Card; onNoted: () => unknown }) {
  const {
    value: picture,
    error,
    retry,
  } = useAsync(async () => {
    const card = await post("/v1/cards/current/picture", { shop: shop.id, ifLost: "forget" });
    onNoted();
    return drawCard(card);
  });
  if (error) return <Failure error={error} retry={retry} shop={shop} back={backToCard(shop.id)} />;
  if (!picture) return <Loading />;

  return (
    <Screen title={t("pictureTitle")} shop={shop} back={backToCard(shop.id)}>
      <Heading>{t("pictureTitle")}</Heading>
      <img class="card-image" src={picture} alt={t("pictureAlt")} width={WIDTH} height={HEIGHT} />
      <button class="button primary" onClick={() => download(picture, t("pictureFile"))}>
        <Icon of={ImageDown} />
        {t("savePicture")}
      </button>
      <p>{t("longPress")}</p>
      <p class="quiet">{t("likePaper")}</p>
    </Screen>
  );
}
