import { Compass } from "lucide-preact";
import type { ComponentChild } from "preact";
import { Failure } from "./Failure";
import { usePlace, type Place } from "./navigation";
import { Loading, Notice, Screen } from "./Screen";
import { t } from "./texts/shell";
import { useAsync } from "./useAsync";

/** A folder of pages, fetched when one of its addresses is first opened. */
export interface Area {
  paths: RegExp;
  load: () => Promise<{ pageAt: (place: Place) => ComponentChild }>;
}

export function App({ areas }: { areas: Area[] }) {
  const place = usePlace();
  const area = areas.find(({ paths }) => paths.test(place.path));
  return area ? <AreaPages key={area.paths.source} area={area} place={place} /> : <UnknownAddress />;
}

function AreaPages({ area, place }: { area: Area; place: Place }) {
  const pages = useAsync(area.load);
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
