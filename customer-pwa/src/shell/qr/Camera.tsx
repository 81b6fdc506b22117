import "./camera.css";
import { useEffect, useRef, useState } from "preact/hooks";
import { t } from "../texts/shell";

/** Plain HTTP has none. */
export const hasCameraAccess = "mediaDevices" in navigator;

const LOOK_EVERY_MS = 80;

interface CameraProps {
  /** Called again and again while a QR code is in view. */
  onRead: (text: string) => void;
  onUnavailable: () => void;
}

/** The rear camera's picture. The decoder is fetched only now, since most people scan with the phone's own camera. */
export function Camera({ onRead, onUnavailable }: CameraProps) {
  const video = useRef<HTMLVideoElement>(null);
  const [mirrored, setMirrored] = useState(false);

  useEffect(() => {
    let stream: MediaStream | undefined;
    let timer: number | undefined;
    let closed = false;
    const stop = () => stream?.getTracks().forEach((track) => track.stop());

    async function start() {
      const { readQr } = await import("./readQr");
      stream = await navigator.mediaDevices.getUserMedia({ video: { facingMode: "environment", width: 1280 } });
      const player = video.current;
      const [track] = stream.getVideoTracks();
      if (closed || !player || !track) return stop();
      setMirrored(track.getSettings().facingMode === "user");
      player.srcObject = stream;
      await player.play();
      const look = () => {
        if (closed) return;
        // A phone ends the camera while the page is out of sight.
        if (track.readyState === "ended" && !document.hidden) {
          open();
          return;
        }
        timer = window.setTimeout(look, LOOK_EVERY_MS);
        const text = document.hidden ? undefined : readQr(player, player.videoWidth, player.videoHeight);
        if (text) onRead(text);
      };
      look();
    }
    const open = () => void start().catch(() => closed || onUnavailable());

    open();
    return () => {
      closed = true;
      clearTimeout(timer);
      stop();
    };
  }, []);

  return (
    <div class="viewfinder">
      <video ref={video} class={mirrored ? "mirrored" : undefined} aria-label={t("cameraPicture")} muted playsInline />
    </div>
  );
}
