import { ScanLine } from "lucide";
import { useState } from "preact/hooks";
import { useGroup } from "../../../platform/members/shared/group";
import { addressIn } from "../../../platform/members/shared/links";
import { Page } from "../../../platform/members/shared/Page";
import { get } from "../../../shell/api/anonymous";
import { CopyableLink } from "../../../shell/page/CopyableLink";
import { replaceWith, returnTo } from "../../../shell/navigation/navigation";
import { hasCameraAccess } from "../../../shell/qr/Camera";
import { QrCode } from "../../../shell/qr/QrCode";
import { Icon } from "../../../shell/page/Screen";
import { Field, Form, type Fields } from "../../../shell/widgets/Form";
import { Loaded } from "../../../shell/widgets/Loaded";
import { Scanner } from "../../../shell/widgets/Scanner";
import { useQuery } from "../../../shell/hooks/useQuery";
import type { Guest } from "../shared/guest";
import { t } from "./texts";

/** A link or a scan only fills in the code. Asking takes a tap, since it tells the other one's name. */
export function AddFriendPage({ guest, code }: { guest: Guest; code?: string }) {
  const { api, tenant, change } = useGroup();
  const [scanning, setScanning] = useState(false);
  const here = addressIn(tenant.id, "friend");
  const list = addressIn(tenant.id, "friends");

  async function ask({ text }: Fields) {
    await change(
      api.post("/v1/club/friends", { body: { friendCode: text("code") }, what: `${t("add")}: ${text("code")}` }),
    );
    returnTo(list);
  }
  function take(scanned: string) {
    setScanning(false);
    replaceWith(`${here}/${scanned}`);
  }
  return (
    <Page title={t("add")} back={{ href: list, label: t("friends") }}>
      <Form action={t("ask")} onSubmit={ask}>
        <Field
          name="code"
          label={t("code")}
          hint={t("askHelp")}
          defaultValue={code}
          maxLength={40}
          autocomplete="off"
          required
        />
      </Form>
      {scanning && (
        <Scanner
          read={(text) => new RegExp(`${here}/([\\w-]+)$`).exec(text)?.[1]}
          onFound={take}
          texts={{ help: t("scanHelp"), foreign: t("foreignCode"), noCamera: t("noCamera") }}
        />
      )}
      {hasCameraAccess && !scanning && (
        <button class="button" onClick={() => setScanning(true)}>
          <Icon of={ScanLine} />
          {t("scan")}
        </button>
      )}
      {!code && (
        <section class="pass centred">
          <h2>{t("ownCode")}</h2>
          <p class="friend-code selects-whole">{guest.friendCode}</p>
          <OwnLink path={`${here}/${guest.friendCode}`} />
        </section>
      )}
    </Page>
  );
}

/** At the server's public address, which in the Wi-Fi prepares the friend's browser for the certificate. */
function OwnLink({ path }: { path: string }) {
  return (
    <Loaded from={useQuery(() => get("/v1/server"))}>
      {({ publicUrl }) => (
        <>
          <QrCode text={publicUrl + path} label={t("ownQr")} />
          <CopyableLink link={publicUrl + path} />
        </>
      )}
    </Loaded>
  );
}
