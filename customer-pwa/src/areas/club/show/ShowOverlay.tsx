import "./show.css";
import { Sparkles } from "lucide";
import type { ComponentChildren, RefObject } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { useGroup } from "../../../platform/members/shared/group";
import { accentStyle } from "../../../shell/look/accent";
import { Icon } from "../../../shell/page/Screen";
import { useWakeLock } from "../../../shell/hooks/useWakeLock";
import { FlashGuard } from "./FlashGuard";
import { colourAt } from "./light";
import { Consent, TextScene } from "./Scenes";
import { t } from "./texts";
import type { ShowScene, Scene } from "./useShowScene";
import type { LiveShow } from "./useShow";

/** The show, over whatever page is open. Each change of scene or colour passes one guard, but for the guest's leaving. */
export function ShowOverlay({ live, showScene }: { live: LiveShow; showScene: ShowScene }) {
  const guard = useMemo(() => new FlashGuard<Scene>({ scene: undefined }), []);
  const lamp = useRef<HTMLDivElement>(null);
  const [shown, setShown] = useState<Scene>();
  const latest = useRef(live);
  latest.current = live;
  const wanted = showScene.scene;

  useLayoutEffect(() => {
    const calm = matchMedia("(prefers-reduced-motion: reduce)");
    let request = requestAnimationFrame(function draw(time) {
      const { show, levels, now } = latest.current;
      const plan = wanted === "light" ? show.light : undefined;
      const asked = plan
        ? colourAt(calm.matches ? { ...plan, effect: "steady" } : plan, now(), levels.at(now()))
        : undefined;
      // The lamp is dark until it is on the screen, and the guard has to know.
      const { scene, colour } = guard.admit({ scene: wanted, colour: lamp.current ? asked : undefined }, time);
      setShown(scene);
      if (lamp.current && colour) lamp.current.style.backgroundColor = `rgb(${colour.join()})`;
      if (wanted === "light" || scene !== wanted) request = requestAnimationFrame(draw);
    });
    return () => cancelAnimationFrame(request);
  }, [wanted]);

  if (!shown) return null;
  const leave = () => {
    guard.impose({ scene: undefined }, performance.now());
    setShown(undefined);
    showScene.leave(shown);
  };
  return (
    <FullScreen lamp={shown === "light" ? lamp : undefined} onLeave={leave}>
      {shown === "consent" && <Consent onAgree={showScene.agree} />}
      {typeof shown === "object" && <TextScene show={shown} now={live.now} />}
    </FullScreen>
  );
}

function FullScreen(props: {
  lamp?: RefObject<HTMLDivElement | null>;
  onLeave: () => void;
  children: ComponentChildren;
}) {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  useWakeLock();
  return (
    <dialog
      ref={dialog}
      class="stage accented"
      style={accentStyle(useGroup().tenant.accentColor)}
      aria-label={t("show")}
      onClose={props.onLeave}
    >
      {props.lamp && <div ref={props.lamp} class="lamp" />}
      {/* It takes the focus, so that a guest who was typing presses no button. */}
      <div class="scene" tabIndex={0} autofocus aria-live="polite">
        {props.children}
      </div>
      <button class="button leave" onClick={props.onLeave}>
        {t("leave")}
      </button>
    </dialog>
  );
}

export function BackToShow({ showScene: { missing, heldBack, rejoin } }: { showScene: ShowScene }) {
  if (!missing) return null;
  if (heldBack)
    return (
      <p class="panel as-typed" role="status">
        {heldBack}
      </p>
    );
  return (
    <button class="button" onClick={rejoin}>
      <Icon of={Sparkles} />
      {t("rejoin")}
    </button>
  );
}
