import type { Client } from "../../../shell/api/Client";
import { changeOf } from "../../../shell/changes/Change";
import { Refusal } from "../../../shell/http/failures";
import type { Wire } from "../../../shell/http/wire";
import type { CounterFailure } from "./CounterFailure";
import { refusalsThatTheOwnerIsShown } from "./rules";

const SECOND_SCAN_MS = 60_000;
const LONGEST_WAIT_MS = 7 * 24 * 60 * 60_000;
const TIMEOUT_MS = 4000;

export type Stamps = Wire["GivenStamps"] & { id: string; count: number };
export type KeptStamps = Stamps & { givenAt: string };

/** Storage that outlasts the page. */
export interface StampStore {
  all: () => Promise<KeptStamps[]>;
  add: (stamps: KeptStamps) => Promise<void>;
  remove: (stamps: KeptStamps) => Promise<void>;
}

/** The stamps that one counter has given without its server. They stay stored until the server has answered them. */
export class WaitingStamps {
  count = 0;

  private lastAnswered?: KeptStamps;
  private sending = false;

  constructor(
    private readonly api: Client,
    private readonly store: StampStore,
    private readonly onChange: () => void,
  ) {}

  /** By the server's clock, as far as that is known. */
  dated(stamps: Stamps): KeptStamps {
    return { ...stamps, givenAt: new Date(Date.now() + (this.api.credential.clockOffsetMs ?? 0)).toISOString() };
  }

  /** One try, since stamps that get no answer are kept. */
  async give(stamps: Stamps): Promise<Wire["StampedCard"]> {
    const sending = { body: stamps, expand: true, timeoutMs: TIMEOUT_MS, ifLost: "forget" } as const;
    const card = await this.api.transport(changeOf(this.api.caller, "POST", "/v1/stamps/give", sending));
    // So that the guard against a second scan holds if the server goes away just after these.
    if (!stamps.givenAt) this.lastAnswered = this.dated(stamps);
    return card as Wire["StampedCard"];
  }

  /** Gives the reason if the stamps were not stored. */
  async keep(stamps: KeptStamps): Promise<CounterFailure | undefined> {
    const since = (earlier: KeptStamps) => Date.parse(stamps.givenAt) - Date.parse(earlier.givenAt);
    const isSecondScanOf = (earlier?: KeptStamps) =>
      earlier !== undefined &&
      (earlier.cardCode ?? earlier.cardNumber) === (stamps.cardCode ?? stamps.cardNumber) &&
      Math.abs(since(earlier)) < SECOND_SCAN_MS;
    try {
      const waiting = await this.read();
      if (waiting.some((earlier) => since(earlier) > LONGEST_WAIT_MS)) return "AWAY_TOO_LONG";
      if (!stamps.again && [...waiting, this.lastAnswered].some(isSecondScanOf)) return "JUST_STAMPED";
      await this.store.add(stamps);
    } catch {
      return "NOT_STORED";
    }
    void this.send();
    return undefined;
  }

  /** Sends what waits, oldest first, as far as the server answers. */
  send = async (): Promise<void> => {
    if (this.sending) return;
    this.sending = true;
    try {
      for (const stamps of await this.read()) {
        await this.give(stamps).catch((error: unknown) => {
          if (!(error instanceof Refusal && refusalsThatTheOwnerIsShown.includes(error.code))) throw error;
        });
        await this.store.remove(stamps);
      }
    } catch {
      // The rest is kept for the next round.
    }
    this.sending = false;
    await this.read().catch(() => undefined);
  };

  /** Forgets those that another server has answered, and gives the rest, oldest first. */
  async without(answered: string[]): Promise<KeptStamps[]> {
    for (const stamps of await this.read()) if (answered.includes(stamps.id)) await this.store.remove(stamps);
    return this.read();
  }

  private async read(): Promise<KeptStamps[]> {
    const waiting = (await this.store.all()).sort((one, other) => one.givenAt.localeCompare(other.givenAt));
    const count = waiting.reduce((total, stamps) => total + stamps.count, 0);
    if (count !== this.count) {
      this.count = count;
      this.onChange();
    }
    return waiting;
  }
}
