import { createContext, type ComponentChildren } from "preact";
import { useContext } from "preact/hooks";
import type { Session } from "../session/Session";
import type { Wire } from "../shell/api/wire";
import { language } from "../shell/texts/language";
import type { Trouble } from "./Waiting";

export type AreaName = Wire["Tenant"]["areas"][number];

/** Where within a group the member is. */
export interface Visit {
  view: string;
  handover: unknown;
}

/** Whoever stands at an area's own way in, signed in or not. */
export interface Visitor {
  session: Session;
  account?: Wire["Account"];
  /** Reads the account again. */
  refresh: () => Promise<void>;
}

/** What an area adds to a group's pages just now. */
export interface Part {
  /** Until the area has read the member. */
  waiting?: Trouble;
  /** If the view is one of the area's, and open to the member. */
  page?: ComponentChildren;
  /** What cannot wait, at the top of each page. */
  alarm?: ComponentChildren;
  /** Over whichever page is open. It stays mounted from one page to the next. */
  overlay?: ComponentChildren;
  /** On the home page: beside the greeting, below it, in the menu and below that. */
  badge?: ComponentChildren;
  panels?: ComponentChildren;
  entries?: ComponentChildren;
  footnote?: ComponentChildren;
  /** Below the name. */
  profile?: ComponentChildren;
  besideNotice?: (kind: string) => ComponentChildren;
  createsEvents?: boolean;
  /** Of notices, where the member has chosen one. */
  language?: string;
}

/** An area's code. Its hook stays mounted while the group is open. */
export interface MembersArea {
  usePart: (visit: Visit) => Part;
}

export type Areas = Partial<Record<AreaName, () => Promise<MembersArea>>>;

export const Parts = createContext<Part[]>([]);

export function useParts(): Part[] {
  return useContext(Parts);
}

export function useNoticeLanguage(): string {
  return useParts().find((part) => part.language)?.language ?? language;
}
