import { Check, Copy } from "lucide";
import { useRef, useState } from "preact/hooks";
import { Icon } from "../../../shell/page/Screen";
import { t } from "./texts";

export function Copyable({ label, text }: { label: string; text: string }) {
  const shown = useRef<HTMLElement>(null);
  const [copied, setCopied] = useState(false);

  async function copy() {
    try {
      await navigator.clipboard.writeText(text);
      setCopied(true);
    } catch {
      if (shown.current) getSelection()?.selectAllChildren(shown.current);
      // eslint-disable-next-line @typescript-eslint/no-deprecated -- Plain HTTP has no other way to the clipboard.
      setCopied(document.execCommand("copy"));
    }
  }
  return (
    <li class="sum-line">
      <span>
        <small class="quiet">{label}</small>
        <span ref={shown} class="selects-whole" translate={false}>
          {text}
        </span>
      </span>
      <button
        type="button"
        class="button"
        onClick={() => void copy()}
        aria-label={t(copied ? "copied" : "copy", { label })}
      >
        <Icon of={copied ? Check : Copy} />
      </button>
    </li>
  );
}
