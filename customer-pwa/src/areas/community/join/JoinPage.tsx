import "../shared/community.css";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { GroupName } from "../../../platform/members/shared/GroupName";
import { get } from "../../../shell/api/anonymous";
import type { Wire } from "../../../shell/http/wire";
import { Failure } from "../../../shell/page/Failure";
import { groupAddress } from "../../../shell/navigation/groups";
import { hideSecret } from "../../../shell/navigation/navigation";
import { Heading, Loading, Screen } from "../../../shell/page/Screen";
import { useAsync } from "../../../shell/hooks/useAsync";
import { CodeForm, LinkCheck } from "./CodeForm";
import { normalise } from "./codes";
import { InviteCodeChecker } from "./InviteCodeChecker";
import { NewcomerForm } from "./NewcomerForm";
import { t } from "./texts";

export function JoinPage({ tenant, secret }: { tenant: string; secret?: string }) {
  useLayoutEffect(() => {
    if (secret) hideSecret(secret);
  }, [secret]);
  const { value: entrance, error, retry } = useAsync(() => get("/v1/community/entrances/{id}", { id: tenant }));
  if (error) {
    return (
      <Failure error={error} retry={retry}>
        <a class="button" href={groupAddress(tenant)}>
          {t("toSignIn")}
        </a>
      </Failure>
    );
  }
  return entrance ? <Joining entrance={entrance} secret={secret} /> : <Loading />;
}

function Joining({ entrance, secret }: { entrance: Wire["Entrance"]; secret?: string }) {
  const { look, codeLengths } = entrance;
  const [, setChanges] = useState(0);
  const checker = useMemo(() => new InviteCodeChecker(look.id, entrance, () => setChanges((count) => count + 1)), []);
  const [typed, setTyped] = useState("");
  useLayoutEffect(() => {
    if (secret) void checker.check(secret);
  }, []);

  const linkIsUnusable = secret !== undefined && checker.checkOf(secret)?.verdict?.valid === false;
  const link = linkIsUnusable ? undefined : secret;
  const code = link ?? normalise(typed);
  return (
    <Screen title={t("title")} shop={look}>
      <GroupName group={look} />
      <Heading>{t("title")}</Heading>
      {linkIsUnusable && !typed && (
        <p class="mistake" role="alert">
          {t("deadLink")}
        </p>
      )}
      {link ? (
        <LinkCheck checker={checker} secret={link} />
      ) : (
        <CodeForm checker={checker} codeLengths={codeLengths} typed={typed} onTyped={setTyped} />
      )}
      <NewcomerForm tenant={look.id} code={checker.checkOf(code)?.verdict?.valid ? code : undefined} />
      <a class="button" href={groupAddress(look.id)}>
        {t("toSignIn")}
      </a>
    </Screen>
  );
}
