import "./push";
import { language } from "../shell/texts/language";
import { networkFirst, staleWhileRevalidate, within } from "./strategies";

declare const self: ServiceWorkerGlobalScope;
declare const PAGE_FILES: string[];
declare const PAGE_VERSION: string;

const STATIC_CACHE = `static-${PAGE_VERSION}`;
const PAGE = "/";
const PAGE_PATIENCE_MS = 2000;
const SHOP_PATIENCE_MS = 3000;
const FILE_LISTS = ["/pass-files.json", "/counter-files.json"];
const SERVER_PATHS = /^\/(v1|health|\.well-known)\//;
const SHOP_PATHS = /^\/v1\/tenants\/[0-9a-f-]{36}\/(look|logo)$/;

// The first visit's files came before this worker did, so it fetches them for the next one.
self.addEventListener("install", (event) => {
  event.waitUntil(install());
  void self.skipWaiting();
});

async function install() {
  const cache = await caches.open(STATIC_CACHE);
  await cache.addAll([PAGE, ...PAGE_FILES]);
  // A guest's pass and a counter have to open offline after an update too.
  for (const list of FILE_LISTS) {
    if (await caches.match(list, { ignoreVary: true })) await addListed(cache, list);
  }
  if (language === "en") await addListed(cache, "/english-files.json");
}

async function addListed(cache: Cache, list: string) {
  await cache.addAll([list, ...((await (await fetch(list)).json()) as string[])]);
}

self.addEventListener("activate", (event) => {
  event.waitUntil(dropOlderVersions());
  // So that the browser itself fetches each page, as it does without a worker.
  if ("navigationPreload" in self.registration) event.waitUntil(self.registration.navigationPreload.enable());
  event.waitUntil(self.clients.claim());
});

async function dropOlderVersions() {
  const older = (await caches.keys()).filter((name) => name.startsWith("static-") && name !== STATIC_CACHE);
  await Promise.all(older.map((name) => caches.delete(name)));
}

self.addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  if (event.request.method !== "GET" || origin !== location.origin) return;
  // Cards are missing here on purpose: the page keeps them itself, since it must know their age.
  if (SHOP_PATHS.test(pathname)) event.respondWith(networkFirst(event, "shops", SHOP_PATIENCE_MS));
  if (SERVER_PATHS.test(pathname)) return;
  // Every address has the same page. Only the installed copy is kept, so no one-time code ends up in the cache.
  const isPage = event.request.mode === "navigate" && !pathname.includes(".");
  event.respondWith(isPage ? pageFromNetworkOrCache(event) : staleWhileRevalidate(event, STATIC_CACHE));
});

/**
 * The network comes first. Safari learns whose name this is from a real navigation, and without one it takes a DynDNS
 * name for a tracker's and cuts the card's cookie to seven days.
 */
async function pageFromNetworkOrCache(event: FetchEvent): Promise<Response> {
  const fresh = Promise.resolve(event.preloadResponse as Promise<Response | undefined>).then(
    (preloaded) => preloaded ?? fetch(event.request),
  );
  const inTime = await within(PAGE_PATIENCE_MS, fresh);
  // A tunnel answers with a page of its own while the shop's PC is off.
  if (inTime && inTime.status < 500) return inTime;
  return (await caches.match(PAGE, { cacheName: STATIC_CACHE, ignoreVary: true })) ?? fresh;
}
