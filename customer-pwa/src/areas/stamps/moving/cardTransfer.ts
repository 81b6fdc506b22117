import type { Wire } from "../../../shell/http/wire";
import { hasClaimed } from "../claim/claimStamp";
import { cardAddress, readAddress, shopOf } from "../shared/links";

/** What a browser takes from a former address to the present one. It travels in the fragment, which no server sees. */
export interface CardTransfer {
  /** A recovery code for each card. */
  codes: string[];
  /** The page that was meant. */
  next: string;
  /** Whether the address that gets this is to add its own cards, and pass all on to the present one. */
  onward?: boolean;
  /** For a shop that has moved: what opens it at the new address, and how many servers have sent the browser on. */
  move?: Wire["MoveCompletion"] & { hops: number };
}

const CUSTOMERS_PAGE = /^\/(r\/?|[scl]\/[\w-]+\/?)?([?#].*)?$/;

export function arrivalAddress(publicUrl: string, { codes, next, onward, move }: CardTransfer): string {
  const packed = new URLSearchParams([...codes.map((code) => ["card", code]), ["next", next]]);
  if (onward) packed.set("onward", "");
  if (move) packed.set("move", [move.tenantId, move.releaseCode, move.hops].join("."));
  return `${publicUrl}/m#${packed.toString()}`;
}

/** Anyone can write such a link, so it leads only to a customer's page of this server. */
export function readTransfer(fragment: string): CardTransfer {
  const packed = new URLSearchParams(fragment);
  const next = packed.get("next") ?? "";
  const [tenantId, releaseCode, hops] = packed.get("move")?.split(".") ?? [];
  return {
    codes: packed.getAll("card"),
    next: CUSTOMERS_PAGE.test(next) ? next : "/",
    ...(packed.has("onward") && { onward: true }),
    ...(tenantId && releaseCode && { move: { tenantId, releaseCode, hops: Number(hops) } }),
  };
}

/** Whether that page is about this shop, or about all cards. */
export function concerns(page: string, shop: string): boolean {
  const [path = ""] = page.split(/[?#]/);
  const address = readAddress(path, "");
  return address?.page === "claim" ? shopOf(address.qrToken) === shop : path === "/" || path.includes(shop);
}

/** The present page as the new address must open it: with a secret that it has hidden, and without a used code. */
export function intendedPage(
  { pathname, search, hash }: Pick<Location, "pathname" | "search" | "hash">,
  secret?: string,
) {
  const address = readAddress(pathname, hash.slice(1));
  if (address?.page === "claim" && hasClaimed(address.qrToken)) {
    const shop = shopOf(address.qrToken);
    return shop ? cardAddress(shop) : "/";
  }
  if (secret && address?.page === "recovery") return `${pathname}#${secret}`;
  if (secret && address?.page === "card") return `${pathname}#icon=${secret}`;
  return pathname + search + hash;
}
