import { render } from "preact";
import "./shell/look/base.css";
import "./shell/look/parts.css";
import { App, type Area } from "./shell/App";
import { keepWorkingOffline, watchForInstallOffer } from "./shell/install";
import { language } from "./shell/texts/language";

const areas: Area[] = [
  { paths: /^\/($|r\/?$|[sc]\/)/, load: () => import("./stamps/area") },
  { paths: /^\/d\//, load: () => import("./counter/area") },
  { paths: /^\/l\/[^/]+\/?$/, load: () => import("./legal/area") },
  { paths: /^\/p\/?$/, load: () => import("./account/area") },
];

document.documentElement.lang = language;
watchForInstallOffer();
keepWorkingOffline();

const root = document.getElementById("app");
if (root) render(<App areas={areas} />, root);
