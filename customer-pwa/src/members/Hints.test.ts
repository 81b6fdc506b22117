import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Hints } from "./Hints";

const events = vi.fn(() => Promise.resolve());
const notices = vi.fn(() => Promise.resolve());
let hints: Hints;
let closeNotices: () => void;

beforeEach(() => {
  vi.useFakeTimers();
  vi.clearAllMocks();
  hints = new Hints();
  hints.listen({ topics: ["event.changed"], refresh: events });
  closeNotices = hints.listen({ topics: ["member.changed"], refresh: notices });
});

afterEach(() => void vi.useRealTimers());

test.each([
  [{ type: "event.changed" }, 1, 0],
  [{ type: "stamp.claimed" }, 0, 0],
  [{ type: "ready" }, 1, 1],
  [undefined, 1, 1],
])("the hint %j is read at once by those whom it concerns", (hint, ...readings) => {
  hints.hear(hint);
  expect([events.mock.calls.length, notices.mock.calls.length]).toEqual(readings);
});

test("a burst costs one more reading, which sees its end", () => {
  for (let joined = 0; joined < 50; joined++) hints.hear({ type: "event.changed" });
  expect(events).toHaveBeenCalledOnce();
  vi.runAllTimers();
  expect(events).toHaveBeenCalledTimes(2);
});

test("a page that has been closed reads nothing more", () => {
  hints.hear({ type: "event.changed" });
  hints.hear({ type: "member.changed" });
  closeNotices();
  vi.runAllTimers();
  expect(notices).not.toHaveBeenCalled();
});
