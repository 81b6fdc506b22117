import "../../shell/widgets/widgets.css";
import "../../platform/members/shared/members.css";
import { useEffect, useState } from "preact/hooks";
import { Members } from "../../platform/members/Members";
import type { Areas, GroupLocation, AtEntrance } from "../../platform/members/shared/contributions";
import { OfflineFallback, type LoadState } from "../../platform/members/shared/Waiting";
import { passes } from "../../platform/session/accountStorage";
import { hiddenSecret, type AppLocation } from "../../shell/navigation/navigation";
import { lazyPage } from "../../shell/widgets/lazyPage";

const VenuePage = lazyPage(async () => (await import("../../areas/club/join/VenuePage")).VenuePage);
const JoinPage = lazyPage(async () => (await import("../../areas/community/join/JoinPage")).JoinPage);
const OfflinePassPages = lazyPage(
  async () => (await import("../../areas/club/pass/OfflinePassPages")).OfflinePassPages,
);
const Entrance = lazyPage(async () => (await import("../../areas/cashbox/entrance/Entrance")).Entrance);

/** Their order is that of their contributions on a group's home page. */
const AREAS: Areas = {
  cashbox: () => import("../../areas/cashbox/contribution"),
  club: () => import("../../areas/club/contribution"),
  community: () => import("../../areas/community/contribution"),
};

/** How long a guest in a queue waits for the server before the kept pass shows. */
const OFFLINE_PASS_AFTER_MS = 1500;

/** The ways into a group, and its pages. An area's code is fetched only for a tenant that has it. */
export function pageAt({ path, fragment, handover }: AppLocation) {
  const [, page, part] = path.toLowerCase().split("/");
  const named = part === "" ? undefined : part;
  if (page === "g") return <Groups tenant={named} view={fragment} handover={handover} />;
  if (!named) return undefined;
  if (page === "k") {
    return <VenuePage key={path} shortName={named} />;
  }
  // An invite's link has its secret in the fragment, which browsers send to no server.
  const secret = fragment || hiddenSecret();
  return <JoinPage key={`${path}#${secret ?? ""}`} tenant={named} secret={secret} />;
}

function Groups({ tenant, ...groupLocation }: GroupLocation & { tenant?: string }) {
  const [waited, setWaited] = useState<{ for?: string }>();
  useEffect(() => {
    const timer = setTimeout(() => setWaited({ for: tenant }), OFFLINE_PASS_AFTER_MS);
    return () => clearTimeout(timer);
  }, [tenant]);

  function offlinePass(loadState: LoadState) {
    const kept = Object.values(passes.read()).filter(({ club }) => !tenant || club.id === tenant);
    const overdue = loadState.error !== undefined || (waited !== undefined && waited.for === tenant);
    if (kept.length === 0 || !overdue) return undefined;
    return <OfflinePassPages kept={kept} view={groupLocation.view} {...loadState} />;
  }
  const teamEntrance = (atEntrance: AtEntrance) => <Entrance view={groupLocation.view} {...atEntrance} />;
  const entrance = /^(team($|\/)|new-team$)/.test(groupLocation.view) ? teamEntrance : undefined;
  return (
    <OfflineFallback.Provider value={offlinePass}>
      <Members areas={AREAS} tenant={tenant} entrance={entrance} {...groupLocation} />
    </OfflineFallback.Provider>
  );
}
