import { useRef, useState } from "preact/hooks";
import { useGroup } from "../members/group";
import { asError } from "../shell/api/failures";
import type { Wire } from "../shell/api/wire";
import type { Guest } from "./guest";

type Preferences = Wire["Preferences"];

/** A choice shows at once. Choices are sent in turn, so that two quick taps both count. */
export function usePreferences(guest: Guest) {
  const { api, change } = useGroup();
  const [state, setState] = useState<{ wanted?: Preferences; error?: Error }>({});
  const sent = useRef<Promise<unknown>>(Promise.resolve());
  const preferences = state.wanted ?? guest.preferences;

  function choose(choice: Partial<Preferences>) {
    const wanted = { ...preferences, ...choice };
    const settle = (error?: Error) => setState((now) => (now.wanted === wanted ? { error } : now));
    setState({ wanted });
    sent.current = sent.current
      .then(() => change(api.put("/v1/club/me/preferences", { body: wanted })))
      .then(
        () => settle(),
        (thrown: unknown) => settle(asError(thrown)),
      );
  }
  return { preferences, choose, error: state.error };
}
