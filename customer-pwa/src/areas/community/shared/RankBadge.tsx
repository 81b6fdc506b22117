import { BadgeCheck, CalendarHeart, Crown, HeartHandshake, ShieldCheck, Sprout, type IconNode } from "lucide";
import { Icon } from "../../../shell/page/Screen";
import type { Rank } from "./standing";
import { t } from "./texts";

const ICONS: Record<Rank, IconNode> = {
  unverified: Sprout,
  verified: BadgeCheck,
  trusted: HeartHandshake,
  organizer: CalendarHeart,
  moderator: ShieldCheck,
  admin: Crown,
};

export function isRank(name: string): name is Rank {
  return name in ICONS;
}

export function rankName(rank: Rank): string {
  return t(`rank.${rank}`);
}

export function RankBadge({ rank }: { rank: Rank }) {
  return (
    <span class={rank === "unverified" ? "badge rank" : "badge rank inked"}>
      <Icon of={ICONS[rank]} />
      {rankName(rank)}
    </span>
  );
}
