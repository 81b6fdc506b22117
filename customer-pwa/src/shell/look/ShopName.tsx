import { Store } from "lucide-preact";
import { useState } from "preact/hooks";
import type { Look } from "../api/wire";
import { Icon } from "../Screen";

/** Always beside the shop's name, so it needs no text of its own. */
export function Logo({ shop }: { shop: Look }) {
  const [broken, setBroken] = useState<string>();
  const address = shop.logoUrl;
  return address && address !== broken ? (
    <img class="logo" src={address} alt="" width={56} height={56} onError={() => setBroken(address)} />
  ) : (
    <span class="logo">
      <Icon of={Store} />
    </span>
  );
}

export function ShopName({ shop }: { shop: Look }) {
  return (
    <p class="shop-name">
      <Logo shop={shop} />
      <span>{shop.name}</span>
    </p>
  );
}
