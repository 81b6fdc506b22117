import type { ComponentChildren } from "preact";
import { Heading, Screen, type WayBack } from "../shell/Screen";
import { useGroup } from "./group";
import { addressIn } from "./links";
import { useParts } from "./parts";
import { t } from "./texts";

export function backHome(tenant?: string): WayBack {
  return { href: addressIn(tenant), label: t("home") };
}

export function Page(props: { title: string; lead?: string; back?: WayBack; children: ComponentChildren }) {
  const { tenant } = useGroup();
  const parts = useParts();
  return (
    <Screen title={props.title} shop={tenant} back={props.back ?? backHome(tenant.id)}>
      {parts.map(({ alarm }) => alarm)}
      <Heading>{props.title}</Heading>
      {props.lead && <p class="quiet">{props.lead}</p>}
      {props.children}
    </Screen>
  );
}
