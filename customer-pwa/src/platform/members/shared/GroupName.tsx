import { Users } from "lucide";
import type { Look } from "../../../shell/http/wire";
import { ShopName } from "../../../shell/page/ShopName";

export function GroupName({ group }: { group?: Look }) {
  return group ? <ShopName shop={group} icon={Users} /> : null;
}
