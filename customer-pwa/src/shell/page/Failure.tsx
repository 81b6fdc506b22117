import { CircleAlert, RotateCw, WifiOff } from "lucide";
import type { ComponentChildren } from "preact";
import { Refusal, sentenceFor } from "../http/failures";
import type { Look } from "../http/wire";
import { ShopName } from "./ShopName";
import { Icon, Notice, Screen, type BackLink } from "./Screen";
import { t } from "../texts/shell";
import { useRetryWhenOnline } from "../hooks/useRetryWhenOnline";

interface FailureProps {
  error: Error;
  retry: () => void;
  heading?: string;
  shop?: Look;
  back?: BackLink;
  withoutLegalLink?: boolean;
  /** Other ways on. */
  children?: ComponentChildren;
}

/** For a button whose page stays. */
export function ErrorMessage({ error }: { error?: Error }) {
  if (!error) return null;
  return (
    <p class="mistake" role="alert">
      {sentenceFor(error)}
    </p>
  );
}

/** Says what went wrong and what to do. It offers to retry where that can help, and does so when the network is back. */
export function Failure({ error, retry, heading, children, ...frame }: FailureProps) {
  const refused = error instanceof Refusal;
  const worthRetrying = !refused || error.isTransient;
  const title = heading ?? t(refused ? "refused" : "unreachable");

  useRetryWhenOnline(worthRetrying ? retry : undefined);

  return (
    <Screen title={title} {...frame}>
      {frame.shop && <ShopName shop={frame.shop} />}
      <Notice icon={refused ? CircleAlert : WifiOff} heading={title}>
        <p role="alert">{sentenceFor(error)}</p>
      </Notice>
      {worthRetrying && (
        <button class="button primary" onClick={retry}>
          <Icon of={RotateCw} />
          {t("retry")}
        </button>
      )}
      {children}
    </Screen>
  );
}
