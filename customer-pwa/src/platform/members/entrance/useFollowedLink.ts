import { useLayoutEffect } from "preact/hooks";
import { LocalStore } from "../../../shell/browser/LocalStore";
import { replaceWith } from "../../../shell/navigation/navigation";
import { addressIn } from "../shared/links";

const KEPT_MS = 86_400_000;
const links = new LocalStore<{ view: string; until: number }>("followed-link");

/** Keeps a link such as a friend's while somebody joins or resets a password, and then goes on to it. */
export function useFollowedLink(tenant: string | undefined, view: string, isMember: boolean | undefined): void {
  useLayoutEffect(() => {
    if (!tenant || isMember === undefined) return;
    if (!isMember) {
      if (view.includes("/")) links.write({ [tenant]: { view, until: Date.now() + KEPT_MS } });
      return;
    }
    const kept = links.read()[tenant];
    if (!kept) return;
    links.write({});
    if (!view && kept.until > Date.now()) replaceWith(addressIn(tenant, kept.view));
  }, [tenant, view, isMember]);
}
