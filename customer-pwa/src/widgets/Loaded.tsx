import type { ComponentChildren } from "preact";
import { Mistake } from "../shell/Failure";
import { t as shellText } from "../shell/texts/shell";
import { useRetryWhenOnline } from "../shell/useRetryWhenOnline";
import type { Reading } from "./useReading";

/** What has been read, a spinner until then, and the reason if the last reading failed. */
export function Loaded<T>({ from, children }: { from: Reading<T>; children: (value: T) => ComponentChildren }) {
  const retry = () => void from.refresh();
  useRetryWhenOnline(from.error && retry);
  return (
    <>
      {from.error && (
        <div class="panel">
          <Mistake error={from.error} />
          <button class="button" onClick={retry}>
            {shellText("retry")}
          </button>
        </div>
      )}
      {from.value !== undefined && children(from.value)}
      {from.value === undefined && !from.error && <span class="spinner" role="img" aria-label={shellText("loading")} />}
    </>
  );
}
