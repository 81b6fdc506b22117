import { useState } from "preact/hooks";
import type { Wire } from "./wire";

let staying = false;
let shopsDestination: Wire["MovedTo"] | undefined;
let notify: ((moved: boolean) => void) | undefined;

/** An answer at an address that the server had before names the one that it has now. */
export function reportMove(to?: string | null): void {
  if (to && to !== location.origin && !staying) notify?.(true);
}

/** The server is still here, but the shop that the page asked about has gone to another. */
export function reportShopMove(to: Wire["MovedTo"]): void {
  shopsDestination = to;
  notify?.(true);
}

export function movedShop(): Wire["MovedTo"] | undefined {
  return shopsDestination;
}

/** Until the next page load, whatever the server says. So two addresses cannot send a browser to and fro. */
export function stayHere(): void {
  staying = true;
  shopsDestination = undefined;
  notify?.(false);
}

/** Whether the server has left this address. For the app's root alone. */
export function useMoved(): boolean {
  const [moved, setMoved] = useState(false);
  notify = setMoved;
  return moved;
}
