import { Users } from "lucide-preact";
import type { Look } from "../shell/api/wire";
import { ShopName } from "../shell/look/ShopName";

export function GroupName({ group }: { group?: Look }) {
  return group ? <ShopName shop={group} icon={Users} /> : null;
}
