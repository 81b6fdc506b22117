import { Share2 } from "lucide";
import { Icon } from "./Screen";

/** Opens the phone's share sheet, where there is one. */
export function ShareButton({ label, text, link }: { label: string; text: string; link: string }) {
  if (!("share" in navigator)) return null;
  // Closing the sheet rejects too, and the other ways are on the page anyway.
  const share = () => navigator.share({ text, url: link }).catch(() => undefined);
  return (
    <button class="button primary" onClick={() => void share()}>
      <Icon of={Share2} />
      {label}
    </button>
  );
}
