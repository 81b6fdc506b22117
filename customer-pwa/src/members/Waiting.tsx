import { createContext, type ComponentChildren, type VNode } from "preact";
import { useContext } from "preact/hooks";
import { isFinal } from "../shell/api/failures";
import type { Look } from "../shell/api/wire";
import { Failure } from "../shell/Failure";
import { Loading } from "../shell/Screen";

/** The server has not answered: yet, or with an error at all. */
export interface Trouble {
  error?: Error;
  retry: () => unknown;
}

/** What can be shown without the server, if anything. */
export const StandIn = createContext<(trouble: Trouble) => VNode | undefined>(() => undefined);

/** In the place of a page that could not be read so far. The children are other ways on. */
export function Waiting({ error, retry, ...rest }: Trouble & { shop?: Look; children?: ComponentChildren }) {
  const standIn = useContext(StandIn);
  const shown = isFinal(error) ? undefined : standIn({ error, retry });
  return shown ?? (error ? <Failure error={error} retry={() => void retry()} {...rest} /> : <Loading />);
}
