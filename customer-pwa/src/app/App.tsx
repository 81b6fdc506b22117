import { Compass } from "lucide";
import type { ComponentChild } from "preact";
import { useMoved } from "../shell/http/moved";
import { Failure } from "../shell/page/Failure";
import { useLocation, type AppLocation } from "../shell/navigation/navigation";
import { Loading, Notice, Screen } from "../shell/page/Screen";
import { t } from "../shell/texts/shell";
import { useAsync } from "../shell/hooks/useAsync";

/** A folder of pages, fetched when one of its addresses is first opened. */
export interface Route {
  paths: RegExp;
  load: Pages;
  /** What takes their place at an address that the server has left. Without it they go on working there. */
  whenMoved?: Pages;
}

type Pages = () => Promise<{ pageAt: (place: AppLocation) => ComponentChild }>;

export function App({ routes }: { routes: Route[] }) {
  const place = useLocation();
  const route = routes.find(({ paths }) => paths.test(place.path));
  const leaving = useMoved() ? route?.whenMoved : undefined;
  if (!route) return <UnknownAddress />;
  return <RoutePages key={leaving ? "leaving" : route.paths.source} load={leaving ?? route.load} place={place} />;
}

function RoutePages({ load, place }: { load: Pages; place: AppLocation }) {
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
