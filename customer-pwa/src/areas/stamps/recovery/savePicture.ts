import { download } from "../../../shell/browser/download";
import { drawQr } from "../../../shell/qr/drawQr";
import { recoveryLink } from "../shared/links";
import { t } from "./texts";

const WIDTH = 900;
const HEIGHT = 1240;
const MARGIN = 60;
const QR_TOP = 210;

/** Downloads a picture with all that it takes to get the card back, to be found again among a year's photos. */
export function savePicture(shopName: string, code: string): void {
  const canvas = Object.assign(document.createElement("canvas"), { width: WIDTH, height: HEIGHT });
  const pen = canvas.getContext("2d");
  if (!pen) return;
  pen.fillStyle = "#fff";
  pen.fillRect(0, 0, WIDTH, HEIGHT);
  pen.fillStyle = "#000";
  pen.textAlign = "center";

  const write = (text: string, y: number, size: number, family: string) => {
    pen.font = `${size}px ${family}`;
    const fitting = Math.min(1, (WIDTH - 2 * MARGIN) / pen.measureText(text).width);
    pen.font = `${Math.floor(size * fitting)}px ${family}`;
    pen.fillText(text, WIDTH / 2, y);
  };
  write(shopName, 120, 60, "Georgia, serif");
  write(t("pictureTitle"), 185, 34, "sans-serif");
  write(code, 1080, 56, "monospace");
  write(t("pictureHelp", { address: `${location.host}/r` }), 1160, 30, "sans-serif");

  const { size, path } = drawQr(recoveryLink(code));
  const module = Math.floor((WIDTH - 2 * MARGIN) / size);
  pen.setTransform(module, 0, 0, module, Math.round((WIDTH - size * module) / 2), QR_TOP);
  pen.fill(new Path2D(path));

  // At once rather than by toBlob, since Safari allows a download only during the tap.
  download(canvas.toDataURL(), t("pictureFile"));
}
