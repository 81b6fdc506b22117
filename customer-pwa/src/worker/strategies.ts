// Workbox has these too, but would add a tenth to a first stamp's download.

/** Answers from the cache if it can, and renews the copy meanwhile. */
export async function staleWhileRevalidate(event: FetchEvent, cacheName: string): Promise<Response> {
  const fresh = fetchAndKeep(event, cacheName);
  return (await caches.match(event.request, { cacheName, ignoreVary: true })) ?? fresh;
}

/** Answers from the cache if the network fails or is slow. */
export async function networkFirst(event: FetchEvent, cacheName: string, patienceMs: number): Promise<Response> {
  const fresh = fetchAndKeep(event, cacheName);
  return (await within(patienceMs, fresh)) ?? (await caches.match(event.request, { cacheName })) ?? fresh;
}

/** Undefined if the response fails or is late. */
export function within(ms: number, response: Promise<Response>): Promise<Response | undefined> {
  return Promise.race([response.catch(() => undefined), new Promise<undefined>((late) => setTimeout(late, ms))]);
}

function fetchAndKeep(event: FetchEvent, cacheName: string): Promise<Response> {
  const fresh = fetch(event.request);
  const kept = fresh.then(async (response) => {
    if (response.status !== 200) return;
    const copy = response.clone();
    await (await caches.open(cacheName)).put(event.request, copy);
  });
  // The page hears of a failed request by its response, and a full cache costs only the copy.
  event.waitUntil(kept.catch(() => undefined));
  return fresh;
}
