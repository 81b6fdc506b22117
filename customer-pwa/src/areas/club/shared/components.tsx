import type { IconNode } from "lucide";
import type { ComponentChildren } from "preact";
import { useGroup } from "../../../platform/members/shared/group";
import { addressIn } from "../../../platform/members/shared/links";
import { Icon } from "../../../shell/page/Screen";

export function Fact({ icon, children }: { icon: IconNode; children: ComponentChildren }) {
  return (
    <p class="with-icon as-typed">
      <Icon of={icon} />
      {children}
    </p>
  );
}

/** Without a view it leads to the home page. */
export function LinkButton({
  view,
  icon,
  label,
  primary,
}: {
  view?: string;
  icon?: IconNode;
  label: string;
  primary?: boolean;
}) {
  return (
    <a class={primary ? "button primary" : "button"} href={addressIn(useGroup().tenant.id, view)}>
      {icon && <Icon of={icon} />}
      {label}
    </a>
  );
}
