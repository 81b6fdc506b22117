import "../widgets/widgets.css";
import "../members/members.css";
import { useEffect, useState } from "preact/hooks";
import { Members } from "../members/Members";
import type { Areas, Visit, Visitor } from "../members/parts";
import { StandIn, type Trouble } from "../members/Waiting";
import { passes } from "../session/kept";
import { hiddenSecret, type Place } from "../shell/navigation";
import { Lazy } from "../widgets/Lazy";

/** Their order is that of their parts on a group's home page. */
const AREAS: Areas = {
  cashbox: () => import("../cashbox/part"),
  club: () => import("../club/part"),
  community: () => import("../community/part"),
};

/** How long a guest in a queue waits for the server before the kept pass shows. */
const PATIENCE_MS = 1500;

/** The ways into a group, and its pages. An area's code is fetched only for a tenant that has it. */
export function pageAt({ path, fragment, handover }: Place) {
  const [, page, part] = path.toLowerCase().split("/");
  const named = part === "" ? undefined : part;
  if (page === "g") return <Groups tenant={named} view={fragment} handover={handover} />;
  if (!named) return undefined;
  if (page === "k") {
    return (
      <Lazy key={path} load={() => import("../club/join/VenuePage")}>
        {({ VenuePage }) => <VenuePage shortName={named} />}
      </Lazy>
    );
  }
  // An invite's link has its secret in the fragment, which browsers send to no server.
  const secret = fragment || hiddenSecret();
  return (
    <Lazy key={`${path}#${secret ?? ""}`} load={() => import("../community/join/JoinPage")}>
      {({ JoinPage }) => <JoinPage tenant={named} secret={secret} />}
    </Lazy>
  );
}

function Groups({ tenant, ...visit }: Visit & { tenant?: string }) {
  const [waited, setWaited] = useState<{ for?: string }>();
  useEffect(() => {
    const timer = setTimeout(() => setWaited({ for: tenant }), PATIENCE_MS);
    return () => clearTimeout(timer);
  }, [tenant]);

  function keptPass(trouble: Trouble) {
    const kept = Object.values(passes.read()).filter(({ club }) => !tenant || club.id === tenant);
    const overdue = trouble.error !== undefined || (waited !== undefined && waited.for === tenant);
    if (kept.length === 0 || !overdue) return undefined;
    return (
      <Lazy load={() => import("../club/pass/KeptPages")}>
        {({ KeptPages }) => <KeptPages kept={kept} view={visit.view} {...trouble} />}
      </Lazy>
    );
  }
  const teamDoor = (visitor: Visitor) => (
    <Lazy load={() => import("../cashbox/entrance/Entrance")}>
      {({ Entrance }) => <Entrance view={visit.view} {...visitor} />}
    </Lazy>
  );
  const door = /^(team($|\/)|new-team$)/.test(visit.view) ? teamDoor : undefined;
  return (
    <StandIn.Provider value={keptPass}>
      <Members areas={AREAS} tenant={tenant} door={door} {...visit} />
    </StandIn.Provider>
  );
}
