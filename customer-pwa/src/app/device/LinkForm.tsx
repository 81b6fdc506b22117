import { ScanLine } from "lucide";
import { useState } from "preact/hooks";
import { replaceWith } from "../../shell/navigation/navigation";
import { Camera, hasCameraAccess } from "../../shell/qr/Camera";
import { Heading, Icon, Screen } from "../../shell/page/Screen";
import { COUNTER, pairingAddress } from "./links";
import { t } from "./texts";

/** Takes a pairing link inside the page, which is the only way into an iPad's home screen. */
export function LinkForm({ canGoBack }: { canGoBack: boolean }) {
  const [typed, setTyped] = useState("");
  const [camera, setCamera] = useState<"off" | "on" | "none">(hasCameraAccess ? "off" : "none");
  const [noLink, setNoLink] = useState(false);

  function open(text: string) {
    const address = pairingAddress(text);
    if (address) replaceWith(address);
    else setNoLink(true);
  }
  function submit(event: Event) {
    event.preventDefault();
    open(typed);
  }

  return (
    <Screen
      title={t("pairTitle")}
      back={canGoBack ? { href: COUNTER, label: t("toCounter") } : undefined}
      withoutLegalLink
    >
      <Heading>{t("pairTitle")}</Heading>
      <p>{t("pairHelp")}</p>
      {camera === "on" && <Camera onRead={open} onUnavailable={() => setCamera("none")} />}
      {camera === "none" && <p class="quiet">{t("noCamera")}</p>}
      {camera === "off" && (
        <button class="button primary" onClick={() => setCamera("on")}>
          <Icon of={ScanLine} />
          {t("scanLink")}
        </button>
      )}
      {noLink && (
        <p class="mistake" role="alert">
          {t("notALink")}
        </p>
      )}
      <form class="panel" onSubmit={submit}>
        <label for="link">{t("link")}</label>
        <input
          id="link"
          class="field"
          type="text"
          inputMode="url"
          value={typed}
          onInput={(event) => setTyped(event.currentTarget.value)}
          required
          autocomplete="off"
          autocapitalize="none"
          spellcheck={false}
        />
        <button class="button">{t("next")}</button>
      </form>
    </Screen>
  );
}
