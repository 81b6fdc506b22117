import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { Client } from "../../shell/api/Client";
import { asError, Refusal } from "../../shell/http/failures";
import { DeviceKey } from "./DeviceKey";
import type { Pairing } from "./pairings";

/** How this device stands with its server. A refusal is one that stops all its work. */
export type DeviceStatus = "connecting" | "ready" | "offline" | Refusal;

const STOPS_THE_DEVICE = [
  "DEVICE_BLOCKED",
  "DEVICE_UNKNOWN",
  "DEVICE_PROOF_INVALID",
  "WRONG_STATION",
  "TENANT_SUSPENDED",
  "TENANT_MOVED",
  "AREA_NOT_ENABLED",
];

export function useDeviceStatus(pairing: Pairing) {
  const [status, setStatus] = useState<DeviceStatus>("connecting");
  const [known, setKnown] = useState({ profile: pairing.profile, maxCount: 1 });
  const order = useRef({ asked: 0, shown: 0 });

  const api = useMemo(() => {
    const onRefusal = (refusal: Refusal) => {
      if (!STOPS_THE_DEVICE.includes(refusal.code)) return;
      // No check that began before this may undo it.
      order.current.shown = ++order.current.asked;
      setStatus(refusal);
    };
    return new Client(new DeviceKey(pairing, onRefusal));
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
      setStatus("ready");
    } else {
      // A locked device stays locked while nothing else is known.
      setStatus((before) => (before instanceof Refusal ? before : "offline"));
    }
  }

  useLayoutEffect(() => void check(), [api]);
  return { api, status, check, ...known };
}
