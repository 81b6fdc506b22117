import { Store, type IconNode } from "lucide";
import { useState } from "preact/hooks";
import type { Look } from "../http/wire";
import { Icon } from "./Screen";

interface ShopProps {
  shop: Look;
  /** In the place of a logo. */
  icon?: IconNode;
}

/** Always beside the shop's name, so it needs no text of its own. */
export function Logo({ shop, icon = Store }: ShopProps) {
  const [broken, setBroken] = useState<string>();
  const address = shop.logoUrl;
  return address && address !== broken ? (
    <img class="logo" src={address} alt="" width={56} height={56} onError={() => setBroken(address)} />
  ) : (
    <span class="logo">
      <Icon of={icon} />
    </span>
  );
}

export function ShopName({ shop, icon }: ShopProps) {
  return (
    <p class="shop-name">
      <Logo shop={shop} icon={icon} />
      <span>{shop.name}</span>
    </p>
  );
}
