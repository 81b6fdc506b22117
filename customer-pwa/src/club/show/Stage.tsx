import "./show.css";
import { Sparkles } from "lucide-preact";
import type { ComponentChildren, RefObject } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { useGroup } from "../../members/group";
import { accentStyle } from "../../shell/look/accent";
import { Icon } from "../../shell/Screen";
import { useWakeLock } from "../../shell/useWakeLock";
import { FlashGuard } from "./FlashGuard";
import { colourAt } from "./light";
import { Consent, Words } from "./Scenes";
import { t } from "./texts";
import type { Attention, Scene } from "./useAttention";
import type { LiveShow } from "./useShow";

/** The show, over whatever page is open. Each change of scene or colour passes one guard, but for the guest's leaving. */
export function Stage({ live, attention }: { live: LiveShow; attention: Attention }) {
  const guard = useMemo(() => new FlashGuard<Scene>({ scene: undefined }), []);
  const lamp = useRef<HTMLDivElement>(null);
  const [shown, setShown] = useState<Scene>();
  const latest = useRef(live);
  latest.current = live;
  const wanted = attention.scene;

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
    attention.leave(shown);
  };
  return (
    <FullScreen lamp={shown === "light" ? lamp : undefined} onLeave={leave}>
      {shown === "consent" && <Consent onAgree={attention.agree} />}
      {typeof shown === "object" && <Words show={shown} now={live.now} />}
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

export function BackToShow({ onRejoin }: { onRejoin: () => void }) {
  return (
    <button class="button" onClick={onRejoin}>
      <Icon of={Sparkles} />
      {t("rejoin")}
    </button>
  );
}
