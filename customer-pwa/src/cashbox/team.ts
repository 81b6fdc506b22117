import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { useFresh, useGroup, type InGroup } from "../members/group";
import { addressIn } from "../members/links";
import type { Wire } from "../shell/api/wire";
import { useReading, type Reading } from "../widgets/useReading";
import type { Booking } from "./booking/useBooking";

export type Player = Wire["Player"];
export type Price = Wire["Price"];
export type Entry = Wire["BookEntry"];

/** What each page of a team works with. */
export interface InTeam {
  team: Wire["Team"];
  players: Player[];
  active: Player[];
  prices: Price[];
  /** The member's own player. */
  me?: Player;
  /** Neither holds in an archived team. */
  mayBook: boolean;
  mayManage: boolean;
  booking: Booking;
}

export const TeamContext = createContext<InTeam | undefined>(undefined);

export function useTeam(): InTeam & InGroup & { to: (view?: string) => string } {
  const group = useGroup();
  const team = useContext(TeamContext);
  if (!team) throw new Error("A team's page is shown outside a team");
  return { ...group, ...team, to: (view) => addressIn(group.tenant.id, view) };
}

/** A reading that follows the books. */
export function useBooks<T>(read: () => Promise<T>, subject?: string): Reading<T> {
  return useFresh(useReading(read, subject), "cashbox.changed", "member.changed");
}
