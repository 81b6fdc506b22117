import { Check, Clock } from "lucide";
import type { Look, Wire } from "../../../shell/http/wire";
import { CopyableLink } from "../../../shell/page/CopyableLink";
import { QrCode } from "../../../shell/qr/QrCode";
import { Heading, Notice, Screen } from "../../../shell/page/Screen";
import { useNow } from "../../../shell/hooks/useNow";
import { runsInBrowser } from "../../../platform/devices/stations";
import { t } from "../shared/texts";

const LIFETIME_MINUTES = 15;

export interface OpenLink {
  name: string;
  station: Wire["Device"]["station"];
  linkUrl: string;
  /** By the phone's clock, which may differ from the server's. */
  madeAt: number;
  devicesBefore: string[];
}

/** Shows a link until a device has used it or it has expired. */
export function PairingLink(props: { shop: Look; link: OpenLink; devices: Wire["Device"][]; onClose: () => void }) {
  const { name, station, linkUrl, madeAt, devicesBefore } = props.link;
  const minutesLeft = Math.ceil(LIFETIME_MINUTES - (useNow(5000) - madeAt) / 60_000);
  const paired = props.devices.some((device) => device.name === name && !devicesBefore.includes(device.id));
  const inBrowser = linkUrl.startsWith("https:") ? "pairingHelp" : "pairingHelpPlain";
  const title = t(paired ? "paired" : minutesLeft > 0 ? "pairing" : "linkExpired", { name });

  return (
    <Screen title={title} shop={props.shop} withoutLegalLink>
      {paired || minutesLeft <= 0 ? (
        <Notice icon={paired ? Check : Clock} heading={title}>
          <p>{t(paired ? (station === "counter" ? "pairedHelp" : "stationPairedHelp") : "linkExpiredHelp")}</p>
        </Notice>
      ) : (
        <>
          <Heading>{title}</Heading>
          <p>{t(runsInBrowser(station) ? inBrowser : "pairingHelpKiosk")}</p>
          <QrCode text={linkUrl} label={t("pairingQr")} />
          <p class="centred">{t("minutesLeft", { count: minutesLeft })}</p>
          <CopyableLink link={linkUrl} />
        </>
      )}
      <button class="button primary" onClick={props.onClose}>
        {t("toDevices")}
      </button>
    </Screen>
  );
}
