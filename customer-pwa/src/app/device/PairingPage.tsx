import { DatabaseZap, Link, Monitor, Share, Unlink } from "lucide";
import { useState } from "preact/hooks";
import { isFinal, sentenceFor } from "../../shell/http/failures";
import { post } from "../../shell/api/anonymous";
import { CopyableLink } from "../../shell/page/CopyableLink";
import { Failure, ErrorMessage } from "../../shell/page/Failure";
import { installsFromShareMenu } from "../../shell/browser/install";
import { ShopName } from "../../shell/page/ShopName";
import { replaceWith } from "../../shell/navigation/navigation";
import { Loading, Notice, Screen } from "../../shell/page/Screen";
import { useAction } from "../../shell/hooks/useAction";
import { useAsync } from "../../shell/hooks/useAsync";
import { runsInBrowser } from "../../platform/devices/stations";
import { COUNTER } from "./links";
import { DeviceProblem, PairAnew } from "./DeviceProblem";
import { CannotStore, pair, type Profile, type Stored } from "./pairings";
import { t } from "./texts";

const UNUSABLE_LINKS: Record<string, "linkUsed" | "linkExpired" | "linkInvalid"> = {
  TOKEN_REUSE: "linkUsed",
  TOKEN_EXPIRED: "linkExpired",
  TOKEN_INVALID: "linkInvalid",
};

/** Names the shop and asks. Looking does not use the link up. */
export function PairingPage({ token, stored }: { token: string; stored: Stored }) {
  // A link that was confirmed here may be used up by this very device, so the server is not asked about it.
  const confirmed = stored.proposed?.token === token ? stored.proposed : undefined;
  const {
    value: profile,
    error,
    retry,
  } = useAsync(
    async () => confirmed?.profile ?? post("/v1/devices/register/preview", { body: { token }, ifLost: "forget" }),
  );
  const [installFirst, setInstallFirst] = useState(installsFromShareMenu && !confirmed);

  if (error) return <NotPaired error={error} retry={retry} />;
  if (!profile) return <Loading />;
  if (!runsInBrowser(profile.station)) {
    return (
      <DeviceProblem icon={Monitor} heading={t("needsKiosk")} help={t("needsKioskHelp", { device: profile.name })}>
        <CopyableLink link={location.href} />
      </DeviceProblem>
    );
  }
  if (installFirst) return <InstallFirst profile={profile} onDeclined={() => setInstallFirst(false)} />;
  return <Confirmation token={token} profile={profile} replaces={stored.current?.profile} />;
}

function Confirmation({ token, profile, replaces }: { token: string; profile: Profile; replaces?: Profile }) {
  const { run, busy, error } = useAction(async () => {
    await pair(token, profile);
    replaceWith(COUNTER);
  });
  if (isFinal(error) || error instanceof CannotStore) return <NotPaired error={error} retry={run} />;
  const question = profile.station === "waiter" ? "waiterQuestion" : "question";
  return (
    <Screen title={t(question)} shop={profile.tenant} withoutLegalLink>
      <ShopName shop={profile.tenant} />
      <Notice icon={Link} heading={t(question)}>
        <p>{t(`${question}Help`, { device: profile.name })}</p>
        {replaces && <strong>{t("replaces", { shop: replaces.tenant.name })}</strong>}
      </Notice>
      <ErrorMessage error={error} />
      <button class="button primary" onClick={run} aria-disabled={busy}>
        {t("confirm")}
      </button>
      {replaces && (
        <a class="button" href={COUNTER}>
          {t(replaces.station === "waiter" ? "toWaiter" : "toCounter")}
        </a>
      )}
    </Screen>
  );
}

/** On iOS the home screen has storage of its own, so a key made in Safari would not be there. */
function InstallFirst({ profile, onDeclined }: { profile: Profile; onDeclined: () => void }) {
  return (
    <Screen title={t("installFirst")} shop={profile.tenant} withoutLegalLink>
      <ShopName shop={profile.tenant} />
      <Notice icon={Share} heading={t("installFirst")} />
      <ol>
        <li>{t("installShare")}</li>
        <li>{t("installOpen")}</li>
        <li>{t("installPair")}</li>
      </ol>
      <CopyableLink link={location.origin + location.pathname} />
      <p class="quiet">{t("safariForgets")}</p>
      <button class="button" onClick={onDeclined}>
        {t("pairInSafari")}
      </button>
    </Screen>
  );
}

function NotPaired({ error, retry }: { error: Error; retry: () => void }) {
  if (error instanceof CannotStore) {
    return <DeviceProblem icon={DatabaseZap} heading={t("cannotStore")} help={t("cannotStoreHelp")} />;
  }
  if (!isFinal(error)) return <Failure error={error} retry={retry} withoutLegalLink />;
  const dead = UNUSABLE_LINKS[error.code];
  return (
    <DeviceProblem icon={Unlink} heading={t(dead ?? "notPaired")} help={dead ? t("needNewLink") : sentenceFor(error)}>
      <PairAnew />
    </DeviceProblem>
  );
}
