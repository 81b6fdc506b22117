import { useState } from "preact/hooks";
import { useGroup } from "../../../platform/members/shared/group";
import { LocalStore } from "../../../shell/browser/LocalStore";
import type { Show } from "./newest";

/** What covers the app: nothing, the question before light effects, the light, or a cue with words. */
export type Scene = undefined | "consent" | "light" | Show;

export interface ShowScene {
  scene: Scene;
  /** A show is on, and does not cover the app. */
  missing: boolean;
  /** The words of a cue that is held back, and that the guest has not closed. */
  heldBack?: string;
  agree: () => void;
  /** The scene on the screen, which may lag behind the cue. */
  leave: (shown: NonNullable<Scene>) => void;
  rejoin: () => void;
}

/** By tenant, the version of the cue that the guest closed last. */
const closedCues = new LocalStore<number>("closed-cues");

/**
 * Whoever leaves the light stays out of it until they ask. Leaving any other cue lasts until the next.
 * While the guest `showsCode` to staff, a cue covers the page only if they ask for it.
 */
export function useShowScene(show: Show, excused: boolean, showsCode: boolean): ShowScene {
  const tenant = useGroup().tenant.id;
  const [light, setLight] = useState<"unasked" | "agreed" | "declined">("unasked");
  const [closed, setClosed] = useState(() => closedCues.read()[tenant]);
  const [askedFor, setAskedFor] = useState<number>();
  const isLight = show.mode === "lightshow";
  const isOn = show.mode !== "normal" && !excused;
  const left = closed === show.version || (isLight && light === "declined");
  const missing = isOn && (left || (showsCode && askedFor !== show.version));
  const lightScene = light === "agreed" ? "light" : "consent";

  function close(version?: number) {
    setClosed(version);
    if (version === undefined) closedCues.keepOnly((_, club) => club !== tenant);
    else closedCues.put(tenant, version);
  }

  return {
    scene: isOn && !missing ? (isLight ? lightScene : show) : undefined,
    missing,
    heldBack: missing && !left && show.mode === "message" ? (show.text ?? undefined) : undefined,
    agree: () => setLight("agreed"),
    leave(shown) {
      if (typeof shown === "string") setLight("declined");
      if (typeof shown !== "string" || isLight) close(typeof shown === "string" ? show.version : shown.version);
    },
    rejoin() {
      if (isLight) setLight("unasked");
      setAskedFor(show.version);
      close(undefined);
    },
  };
}
