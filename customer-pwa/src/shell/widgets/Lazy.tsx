import type { ComponentChildren, ComponentType } from "preact";
import { Failure } from "../page/Failure";
import { Loading } from "../page/Screen";
import { useAsync } from "../hooks/useAsync";

/** A page whose code is fetched when it is first shown. A browser remembers a failed import, so trying again reloads. */
export function Lazy<Code>({
  load,
  children,
}: {
  load: () => Promise<Code>;
  children: (code: Code) => ComponentChildren;
}) {
  const { value, error } = useAsync(load);
  if (error) return <Failure error={error} retry={() => location.reload()} />;
  return value ? <>{children(value)}</> : <Loading />;
}

/** A component that stands in for a page until its code has come. */
export function lazyPage<Props extends object>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  return (props) => <Lazy load={load}>{(Page) => <Page {...props} />}</Lazy>;
}
