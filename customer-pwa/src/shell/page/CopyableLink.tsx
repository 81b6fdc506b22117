import { Check, Copy } from "lucide";
import { useRef, useState } from "preact/hooks";
import { Icon } from "./Screen";
import { t } from "../texts/shell";

/** A link in plain sight, with a button that copies it. */
export function CopyableLink({ link }: { link: string }) {
  const shown = useRef<HTMLParagraphElement>(null);
  const [label, setLabel] = useState<"copyLink" | "linkCopied" | "copyByHand">("copyLink");

  async function copy() {
    try {
      await navigator.clipboard.writeText(link);
      setLabel("linkCopied");
    } catch {
      if (shown.current) getSelection()?.selectAllChildren(shown.current);
      // eslint-disable-next-line @typescript-eslint/no-deprecated -- Plain HTTP has no other way to the clipboard.
      setLabel(document.execCommand("copy") ? "linkCopied" : "copyByHand");
    }
  }
  return (
    <>
      <p ref={shown} class="selects-whole quiet centred" translate={false}>
        {link}
      </p>
      <button class="button" onClick={() => void copy()} aria-live="polite">
        <Icon of={label === "linkCopied" ? Check : Copy} />
        {t(label)}
      </button>
    </>
  );
}
