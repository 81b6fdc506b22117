import { Compass } from "lucide-preact";
import type { ComponentChild } from "preact";
import { useMoved } from "./api/moved";
import { Failure } from "./Failure";
import { usePlace, type Place } from "./navigation";
import { Loading, Notice, Screen } from "./Screen";
import { t } from "./texts/shell";
import { useAsync } from "./useAsync";

/** A folder of pages, fetched when one of its addresses is first opened. */
export interface Area {
  paths: RegExp;
  load: Pages;
  /** What takes their place at an address that the server has left. Without it they go on working there. */
  whenMoved?: Pages;
}

type Pages = () => Promise<{ pageAt: (place: Place) => ComponentChild }>;

export function App({ areas }: { areas: Area[] }) {
  const place = usePlace();
  const area = areas.find(({ paths }) => paths.test(place.path));
  const leaving = useMoved() ? area?.whenMoved : undefined;
  if (!area) return <UnknownAddress />;
  return <AreaPages key={leaving ? "leaving" : area.paths.source} load={leaving ?? area.load} place={place} />;
}

function AreaPages({ load, place }: { load: Pages; place: Place }) {
  const pages = useAsync(load);
  // A browser remembers a failed import, and a new version has other files: only a reload helps.
  if (pages.error) return <Failure error={pages.error} retry={() => location.reload()} />;
  if (!pages.value) return <Loading />;
  return <>{pages.value.pageAt(place) ?? <UnknownAddress />}</>;
}

function UnknownAddress() {
  return (
    <Screen title={t("unknownAddress")}>
      <Notice icon={Compass} heading={t("unknownAddress")}>
        <p>{t("unknownAddressHelp")}</p>
      </Notice>
      <a class="button primary" href="/">
        {t("toStart")}
      </a>
    </Screen>
  );
}
