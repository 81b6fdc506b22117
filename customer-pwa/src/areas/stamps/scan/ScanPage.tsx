import { Camera as CameraIcon } from "lucide";
import { useState } from "preact/hooks";
import type { Look } from "../../../shell/http/wire";
import { replaceWith } from "../../../shell/navigation/navigation";
import { Camera, hasCameraAccess } from "../../../shell/qr/Camera";
import { Heading, Notice, Screen, type BackLink } from "../../../shell/page/Screen";
import { scannedAddress } from "../shared/links";
import { t as cardText } from "../shared/texts";
import { t } from "./texts";

export function ScanPage({ shop, back }: { shop?: Look; back: BackLink }) {
  const [cameraFailed, setCameraFailed] = useState(false);
  const [sawForeignCode, setSawForeignCode] = useState(false);

  function read(text: string) {
    const address = scannedAddress(text, location.origin);
    if (address) replaceWith(address);
    else setSawForeignCode(true);
  }

  if (!hasCameraAccess || cameraFailed) {
    return (
      <Screen title={t("useOwnCamera")} shop={shop} back={back}>
        <Notice icon={CameraIcon} heading={t("useOwnCamera")}>
          <p>{t("useOwnCameraHelp")}</p>
          {cameraFailed && <p class="quiet">{t("cameraRefused")}</p>}
        </Notice>
      </Screen>
    );
  }
  return (
    <Screen title={cardText("scanStamp")} shop={shop} back={back}>
      <Heading>{cardText("scanStamp")}</Heading>
      <Camera onRead={read} onUnavailable={() => setCameraFailed(true)} />
      <p class={sawForeignCode ? "centred mistake" : "centred"} role="status">
        {t(sawForeignCode ? "foreignCode" : "scanHelp")}
      </p>
    </Screen>
  );
}
