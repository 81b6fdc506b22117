import type { ComponentType } from "preact";
import { useAsync } from "../hooks/useAsync";
import { Failure } from "../page/Failure";
import { Loading } from "../page/Screen";

/** A page whose code is fetched when it is first shown. A browser remembers a failed import, so trying again reloads. */
export function lazyPage<Props extends object>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  return (props) => {
    const { value: Page, error } = useAsync(load);
    if (error) return <Failure error={error} retry={() => location.reload()} />;
    return Page ? <Page {...props} /> : <Loading />;
  };
}
