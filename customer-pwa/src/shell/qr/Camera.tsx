import type QrScanner from "qr-scanner";
import { useEffect, useRef } from "preact/hooks";
import { t } from "../texts/shell";

/** Plain HTTP has none. */
export const hasCameraAccess = "mediaDevices" in navigator;

interface CameraProps {
  /** Called again and again while a QR code is in view. */
  onRead: (text: string) => void;
  onUnavailable: () => void;
}

/** The rear camera's picture. The decoder is fetched only now, since most people scan with the phone's own camera. */
export function Camera({ onRead, onUnavailable }: CameraProps) {
  const video = useRef<HTMLVideoElement>(null);

  useEffect(() => {
    let scanner: QrScanner | undefined;
    let closed = false;
    async function start() {
      const { default: Scanner } = await import("qr-scanner");
      if (closed || !video.current) return;
      scanner = new Scanner(video.current, ({ data }) => closed || onRead(data), { maxScansPerSecond: 12 });
      await scanner.start();
    }
    start().catch(() => closed || onUnavailable());
    return () => {
      closed = true;
      scanner?.destroy();
    };
  }, []);

  return (
    <div class="viewfinder">
      <video ref={video} aria-label={t("cameraPicture")} muted playsInline />
    </div>
  );
}
