import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { Client } from "../shell/api/Client";
import { asError, Refusal } from "../shell/api/failures";
import { DeviceKey } from "./DeviceKey";
import type { Pairing } from "./pairings";

/** How this device stands with its server. A refusal is one that stops all its work. */
export type Standing = "connecting" | "ready" | "offline" | Refusal;

const STOPS_THE_DEVICE = [
  "DEVICE_BLOCKED",
  "DEVICE_UNKNOWN",
  "DEVICE_PROOF_INVALID",
  "WRONG_STATION",
  "TENANT_SUSPENDED",
  "AREA_NOT_ENABLED",
];

export function useStanding(pairing: Pairing) {
  const [standing, setStanding] = useState<Standing>("connecting");
  const [known, setKnown] = useState({ profile: pairing.profile, maxCount: 1 });
  const order = useRef({ asked: 0, shown: 0 });

  const api = useMemo(() => {
    const heed = (refusal: Refusal) => {
      if (!STOPS_THE_DEVICE.includes(refusal.code)) return;
      // No check that began before this may undo it.
      order.current.shown = ++order.current.asked;
      setStanding(refusal);
    };
    return new Client(new DeviceKey(pairing, heed));
  }, [pairing]);

  async function read() {
    const profile = await api.get("/v1/devices/current");
    if (profile.station !== "counter") return { profile, maxCount: 1 };
    return { profile, maxCount: (await api.get("/v1/stamps/settings")).maxStampsPerCode };
  }

  async function check(): Promise<void> {
    const turn = ++order.current.asked;
    const answer = await read().catch(asError);
    if (turn < order.current.shown) return;
    order.current.shown = turn;
    if (!(answer instanceof Error)) {
      setKnown(answer);
      setStanding("ready");
    } else {
      // A locked device stays locked while nothing else is known.
      setStanding((before) => (before instanceof Refusal ? before : "offline"));
    }
  }

  useLayoutEffect(() => void check(), [api]);
  return { api, standing, check, ...known };
}
