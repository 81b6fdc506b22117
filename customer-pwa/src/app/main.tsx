import { render } from "preact";
import "../shell/look/base.css";
import "../shell/look/parts.css";
import { App, type Route } from "./App";
import { keepWorkingOffline, watchForInstallOffer } from "../shell/browser/install";
import { guardTaps } from "../shell/browser/tapGuard";
import { language } from "../shell/texts/language";
// The one visit with a queue behind it is a stamp's, so its pages come in one file with the shell.
import * as stamps from "../areas/stamps/routes";

const whenMoved = () => import("../areas/stamps/moving/departure");

/** No password or token is ever sent over plain HTTP to another machine: there these pages lead on to TLS instead. */
const forAccounts = (load: Route["load"]) => (isSecureContext ? load : () => import("../platform/https/routes"));

const routes: Route[] = [
  {
    paths: /^\/($|r\/?$|[sc]\/)/,
    load: async () => ((await stamps.belongsAtName()) ? whenMoved() : stamps),
    whenMoved,
  },
  { paths: /^\/m\/?$/, load: () => import("../areas/stamps/moving/arrival") },
  { paths: /^\/m\/stamps$/, load: () => import("./device/deliveryPage") },
  { paths: /^\/d($|\/)/, load: () => import("./device/routes") },
  { paths: /^\/o\/?$/, load: forAccounts(() => import("./owner/routes")) },
  { paths: /^\/t\//, load: () => import("../platform/connectivity/routes") },
  { paths: /^\/l\/[^/]+\/?$/, load: () => import("../platform/legal/routes"), whenMoved },
  { paths: /^\/(g($|\/)|[jk]\/)/, load: forAccounts(() => import("./groups/routes")) },
  { paths: /^\/e\/?$/, load: forAccounts(() => import("../platform/members/address/routes")) },
  { paths: /^\/p\/?$/, load: forAccounts(() => import("../platform/account/routes")) },
];

document.documentElement.lang = language;
watchForInstallOffer();
keepWorkingOffline();

async function start(root: HTMLElement) {
  // A card in German is better than none, so the page opens even if its English does not come.
  if (language === "en") (await import("./english").catch(() => undefined))?.switchToEnglish();
  guardTaps(root);
  render(<App routes={routes} />, root);
}

const root = document.getElementById("app");
if (root) void start(root);
