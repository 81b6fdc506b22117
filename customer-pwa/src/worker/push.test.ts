import { beforeEach, expect, test, vi } from "vitest";

const listeners = new Map<string, (event: object) => void>();
const clients = { matchAll: vi.fn(), openWindow: vi.fn() };
const windowAt = (path: string) => ({ url: `https://club.test${path}`, navigate: vi.fn(), focus: vi.fn() });

vi.stubGlobal("self", { clients, addEventListener: listeners.set.bind(listeners) });
vi.stubGlobal("location", { origin: "https://club.test" });
await import("./push");

beforeEach(() => vi.resetAllMocks());

function tapNotification(path: string) {
  return new Promise((waitUntil) =>
    listeners.get("notificationclick")?.({ notification: { data: path, close: vi.fn() }, waitUntil }),
  );
}

test("a tap on a notification leads to its page in the club's open window", async () => {
  const [card, club] = [windowAt("/c/salon"), windowAt("/g/keller#menu")];
  clients.matchAll.mockResolvedValue([card, club]);
  await tapNotification("/g/keller#notices");
  expect(club.navigate).toHaveBeenCalledWith("https://club.test/g/keller#notices");
  expect(club.focus).toHaveBeenCalled();
  expect(clients.openWindow).not.toHaveBeenCalled();
});

test("it opens a window rather than take another page's", async () => {
  clients.matchAll.mockResolvedValue([windowAt("/g/dach")]);
  await tapNotification("/g/keller#notices");
  expect(clients.openWindow).toHaveBeenCalledWith("https://club.test/g/keller#notices");
});
