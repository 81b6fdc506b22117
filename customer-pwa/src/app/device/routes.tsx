import { KeyRound, ShieldAlert, TabletSmartphone } from "lucide";
import { useManifest } from "../../shell/browser/install";
import { replaceWith, type AppLocation } from "../../shell/navigation/navigation";
import { Loading } from "../../shell/page/Screen";
import { useAsync } from "../../shell/hooks/useAsync";
import { newKeyPair } from "./DeviceKey";
import { LinkForm } from "./LinkForm";
import { COUNTER, PAIR } from "./links";
import { DeviceProblem, PairAnew } from "./DeviceProblem";
import { PairedDevice } from "./PairedDevice";
import { PairingPage } from "./PairingPage";
import { readPairings } from "./pairings";
import { t } from "./texts";

/** The staff's counter at /d, and the link /d/TOKEN that pairs it. A link's `#pin=` is for the kiosk app alone. */
export function pageAt({ path, fragment }: AppLocation) {
  if (isSecureContext) {
    const [, , token] = path.split("/");
    return <Device key={path} token={token} view={fragment} />;
  }
  return (
    <DeviceProblem icon={ShieldAlert} heading={t("insecure")} help={t("insecureHelp")}>
      <p class="centred">{t("kioskWorks")}</p>
      <p class="quiet centred">{t("turnOnHttps")}</p>
    </DeviceProblem>
  );
}

function Device({ token, view }: { token?: string; view: string }) {
  const wantsLink = view === PAIR;
  useManifest("/counter.webmanifest");
  const { value: stored, error: noEd25519 } = useAsync(async () => {
    await newKeyPair();
    const found = await readPairings();
    if (token && token === found.current?.token) replaceWith(COUNTER);
    else if (!token && !wantsLink && !found.current && found.proposed)
      replaceWith(`${COUNTER}/${found.proposed.token}`);
    else return found;
    return undefined;
  });

  if (noEd25519) {
    return (
      <DeviceProblem icon={TabletSmartphone} heading={t("tooOld")} help={t("tooOldHelp")}>
        <p class="quiet centred">{t("kioskWorks")}</p>
      </DeviceProblem>
    );
  }
  if (!stored) return <Loading />;
  if (token) return <PairingPage token={token} stored={stored} />;
  if (wantsLink) return <LinkForm canGoBack={stored.current !== undefined} />;
  if (stored.current) return <PairedDevice pairing={stored.current} view={view} />;
  if (!stored.lost) return <LinkForm canGoBack={false} />;
  return (
    <DeviceProblem icon={KeyRound} heading={t("keyLost")} help={t("keyLostHelp")}>
      <PairAnew />
    </DeviceProblem>
  );
}
