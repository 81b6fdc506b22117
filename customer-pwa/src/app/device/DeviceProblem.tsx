import { Link, type IconNode } from "lucide";
import type { ComponentChildren } from "preact";
import { Icon, Notice, Screen } from "../../shell/page/Screen";
import { COUNTER, PAIR } from "./links";
import { t } from "./texts";

interface DeviceProblemProps {
  icon: IconNode;
  heading: string;
  help: string;
  children?: ComponentChildren;
}

/** Says why this browser is no counter just now, and what to do about it. */
export function DeviceProblem({ icon, heading, help, children }: DeviceProblemProps) {
  return (
    <Screen title={heading} withoutLegalLink>
      <Notice icon={icon} heading={heading}>
        <p role="alert">{help}</p>
      </Notice>
      {children}
    </Screen>
  );
}

export function PairAnew() {
  return (
    <a class="button primary" href={`${COUNTER}#${PAIR}`}>
      <Icon of={Link} />
      {t("pairAnew")}
    </a>
  );
}
