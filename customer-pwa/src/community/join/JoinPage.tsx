import "../community.css";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { GroupName } from "../../members/GroupName";
import { get } from "../../shell/api/http";
import type { Wire } from "../../shell/api/wire";
import { Failure } from "../../shell/Failure";
import { groupAddress } from "../../shell/groups";
import { hideSecret } from "../../shell/navigation";
import { Heading, Loading, Screen } from "../../shell/Screen";
import { useAsync } from "../../shell/useAsync";
import { CodeForm, LinkCheck } from "./CodeForm";
import { normalise } from "./codes";
import { Door } from "./Door";
import { NewcomerForm } from "./NewcomerForm";
import { t } from "./texts";

export function JoinPage({ tenant, secret }: { tenant: string; secret?: string }) {
  useLayoutEffect(() => {
    if (secret) hideSecret(secret);
  }, [secret]);
  const { value: entrance, error, retry } = useAsync(() => get("/v1/community/entrances/{id}", { id: tenant }));
  if (error) return <Failure error={error} retry={retry} />;
  return entrance ? <Joining entrance={entrance} secret={secret} /> : <Loading />;
}

function Joining({ entrance, secret }: { entrance: Wire["Entrance"]; secret?: string }) {
  const { look, codeLengths } = entrance;
  const [, setChanges] = useState(0);
  const door = useMemo(() => new Door(look.id, entrance, () => setChanges((count) => count + 1)), []);
  const [typed, setTyped] = useState("");
  useLayoutEffect(() => {
    if (secret) void door.check(secret);
  }, []);

  const linkIsDead = secret !== undefined && door.checkOf(secret)?.verdict?.valid === false;
  const link = linkIsDead ? undefined : secret;
  const code = link ?? normalise(typed);
  return (
    <Screen title={t("title")} shop={look}>
      <GroupName group={look} />
      <Heading>{t("title")}</Heading>
      {linkIsDead && !typed && (
        <p class="mistake" role="alert">
          {t("deadLink")}
        </p>
      )}
      {link ? (
        <LinkCheck door={door} secret={link} />
      ) : (
        <CodeForm door={door} codeLengths={codeLengths} typed={typed} onTyped={setTyped} />
      )}
      <NewcomerForm tenant={look.id} code={door.checkOf(code)?.verdict?.valid ? code : undefined} />
      <a class="button" href={groupAddress(look.id)}>
        {t("toSignIn")}
      </a>
    </Screen>
  );
}
