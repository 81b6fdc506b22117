import type { BackLink } from "../../../shell/page/Screen";
import { t } from "./texts";

/** Views within a page are fragments, so that the phone's back button closes them. */
export const SCAN = "scan";
export const REWARD = "reward";
export const THANKS = "thanks";
export const SHOW = "show";
export const PICTURE = "picture";
export const RENEW = "renew";
export const EARLIER = "earlier";
export const SAVE = "save";
export const INVITE = "invite";
export const VISITS = "visits";
export const DATA = "data";
export const ERASE = "erase";
/** What the list of cards is handed after an erasure. */
export const ERASED = "erased";

export type Address =
  | { page: "wallet" }
  | { page: "claim"; qrToken: string }
  | { page: "card"; shop: string; iconCode?: string }
  | { page: "recovery"; code?: string };

export function readAddress(path: string, fragment: string): Address | undefined {
  const [, page, id, ...rest] = path.replace(/\/$/, "").split("/");
  if (rest.length > 0) return undefined;
  if (page === undefined) return { page: "wallet" };
  if (page === "s" && id) return { page: "claim", qrToken: id };
  if (page === "r" && !id) return { page: "recovery", code: fragment || undefined };
  if (page === "c" && id && /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i.test(id)) {
    return { page: "card", shop: id.toLowerCase(), iconCode: /^icon=(.+)/.exec(fragment)?.[1] };
  }
  return undefined;
}

export function cardAddress(shop: string, view?: string): string {
  return `/c/${shop}${view ? `#${view}` : ""}`;
}

/** The view of one of several different rewards. */
export function chosenRewardView(id: string): string {
  return `${REWARD}=${id}`;
}

export function backToCard(shop: string): BackLink {
  return { href: cardAddress(shop), label: t("toCard") };
}

export function backToWallet(): BackLink {
  return { href: "/", label: t("myCards") };
}

/** The code is in the fragment, which browsers send to no server. */
export function recoveryLink(code: string): string {
  return `${location.origin}/r#${code}`;
}

/**
 * Where a scanned text leads, if it is a stamp or recovery link of this very server. A QR code can be stuck
 * anywhere, so nothing else is followed.
 */
export function scannedAddress(text: string, origin: string): string | undefined {
  if (!text.startsWith(`${origin}/`)) return undefined;
  const { pathname, hash } = new URL(text);
  const address = readAddress(pathname, hash.slice(1));
  return address?.page === "claim" || (address?.page === "recovery" && address.code) ? pathname + hash : undefined;
}

/** A stamp code is 48 bytes in base64url, of which the first 16 name the shop. */
export function shopOf(qrToken: string): string | undefined {
  if (!/^[\w-]{64}$/.test(qrToken)) return undefined;
  const bytes = atob(qrToken.replaceAll("-", "+").replaceAll("_", "/")).slice(0, 16);
  const hex = Array.from(bytes, (byte) => byte.charCodeAt(0).toString(16).padStart(2, "0")).join("");
  return hex.replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}
