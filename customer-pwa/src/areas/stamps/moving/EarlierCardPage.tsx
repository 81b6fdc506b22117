import { Compass, KeyRound } from "lucide";
import { post } from "../../../shell/api/anonymous";
import { useAsync } from "../../../shell/hooks/useAsync";
import type { Look } from "../../../shell/http/wire";
import { CopyableLink } from "../../../shell/page/CopyableLink";
import { Failure } from "../../../shell/page/Failure";
import { Heading, Icon, Loading, Screen } from "../../../shell/page/Screen";
import { backToCard, cardAddress } from "../shared/links";
import { arrivalAddress } from "./cardTransfer";
import { t } from "./texts";

const isOnIos = /iPhone|iPad/.test(navigator.userAgent);

/**
 * Takes a new card to the browser that holds the customer's real one. The iPhone's code scanner and the browsers
 * inside apps have cookies of their own, and a button that opens their present address in the usual browser.
 */
export function EarlierCardPage({ shop }: { shop: Look }) {
  const {
    value: link,
    error,
    retry,
  } = useAsync(async (signal) => {
    const { cards } = await post("/v1/cards/move", { ifLost: "forget" });
    const codes = cards.filter((card) => card.shop === shop.id).map(({ code }) => code);
    const address = arrivalAddress(location.origin, { codes, next: cardAddress(shop.id) });
    if (!signal.aborted) history.replaceState(history.state, "", address);
    return address;
  });
  if (error) return <Failure error={error} retry={retry} shop={shop} back={backToCard(shop.id)} />;
  if (!link) return <Loading />;

  return (
    <Screen title={t("earlierTitle")} shop={shop} back={backToCard(shop.id)}>
      <Heading>{t("earlierTitle")}</Heading>
      <p>{t("earlierWhy")}</p>
      {isOnIos && (
        <a class="button primary" href={`x-safari-${link}`}>
          <Icon of={Compass} />
          {t("openInSafari")}
        </a>
      )}
      <p class="panel">{t("earlierHow")}</p>
      <CopyableLink link={link} />
      <p>{t("earlierElsewhere")}</p>
      <a class="button" href="/r">
        <Icon of={KeyRound} />
        {t("earlierCode")}
      </a>
      <p class="quiet">{t("earlierNextTime")}</p>
    </Screen>
  );
}
