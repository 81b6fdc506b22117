import { useState } from "preact/hooks";
import { asError } from "./api/failures";

/** What a button does. A second tap while the first is under way does nothing. */
export function useAction(task: () => Promise<void>): { run: () => void; busy: boolean; error?: Error } {
  const [state, setState] = useState<{ busy: boolean; error?: Error }>({ busy: false });

  function run() {
    if (state.busy) return;
    setState({ busy: true });
    task().then(
      () => setState({ busy: false }),
      (thrown: unknown) => setState({ busy: false, error: asError(thrown) }),
    );
  }
  return { ...state, run };
}
