import { Failure } from "../../../shell/page/Failure";
import { knownGroups } from "../../../shell/navigation/groups";
import { legalAddress } from "../../../shell/navigation/legalAddress";
import { Heading, Loading, Screen, backToPreviousPage } from "../../../shell/page/Screen";
import { useAsync } from "../../../shell/hooks/useAsync";
import { readCards } from "../shared/cardCache";
import { t } from "./texts";

/** Where a page that knows no shop leads for the imprint: to those of this browser's cards and groups. */
export function ShopsLegalPage() {
  const { value: cards, error, retry } = useAsync(readCards);
  if (error) return <Failure error={error} retry={retry} back={backToPreviousPage()} />;
  if (!cards) return <Loading />;

  const groups = knownGroups().filter(({ id }) => !cards.some(({ card }) => card.shop.id === id));
  const shops = [...cards.map(({ card }) => card.shop), ...groups].sort((one, other) =>
    one.name.localeCompare(other.name),
  );
  return (
    <Screen title={t("shopsLegal")} back={backToPreviousPage()} withoutLegalLink>
      <Heading>{t("shopsLegal")}</Heading>
      <p>{t(shops.length > 0 ? "shopsLegalHelp" : "shopsLegalNone")}</p>
      {shops.map(({ id, name }) => (
        <a key={id} class="button" href={legalAddress(id)}>
          {name}
        </a>
      ))}
    </Screen>
  );
}
