import { createContext } from "preact";
import { useContext, useLayoutEffect } from "preact/hooks";
import type { Client } from "../shell/api/Client";
import type { Wire } from "../shell/api/wire";
import type { Hints, Topic } from "./Hints";

/** What each page of a signed-in member works with. */
export interface InGroup {
  api: Client;
  member: Wire["Member"];
  tenant: Wire["Tenant"];
  hints: Hints;
  /** Waits for a change, and then until the screen shows it. A refusal often means that the screen was out of date. */
  change: <T>(sent: Promise<T>) => Promise<T>;
}

export const GroupContext = createContext<InGroup | undefined>(undefined);

export function useGroup(): InGroup {
  const group = useContext(GroupContext);
  if (!group) throw new Error("A member's page is shown outside a group");
  return group;
}

/** Keeps a reading up to date with the server's hints on these topics. */
export function useFresh<R extends { refresh: () => Promise<void> }>(reading: R, ...topics: Topic[]): R {
  const { hints } = useGroup();
  useLayoutEffect(() => hints.listen({ topics, refresh: reading.refresh }), [hints]);
  return reading;
}
