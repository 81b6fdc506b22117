import { CircleCheck, CloudOff } from "lucide-preact";
import { Icon } from "../../shell/Screen";
import { ago } from "../../shell/texts/age";
import { useNow } from "../../shell/useNow";
import type { News } from "../news";
import { t } from "../texts";

const CONFETTI = 14;

export function NewsBanner({ news }: { news: News }) {
  if (news.kind === "redeemed") return null;
  if (news.kind === "stamped" && news.rewardsEarned > 0) {
    return (
      <div class="celebration" role="status">
        {Array.from({ length: CONFETTI }, (_, piece) => (
          <i key={piece} style={{ "--piece": piece, "--beat": (piece * 5) % 7 }} />
        ))}
        <strong>{t("cardFull")}</strong>
        <p>
          {t("stamped", { count: news.stampsAdded })} {t("rewardsEarned", { count: news.rewardsEarned })}
        </p>
      </div>
    );
  }
  return (
    <p class="news with-icon" role="status">
      <Icon of={CircleCheck} />
      {news.kind === "stamped" ? t("stamped", { count: news.stampsAdded }) : t(news.kind)}
    </p>
  );
}

export function OfflineBanner({ seenAt }: { seenAt: number }) {
  const now = useNow(30_000);
  return (
    <div class="offline with-icon" role="status">
      <Icon of={CloudOff} />
      <p>
        <strong>{t("offline", { age: ago(now - seenAt) })}</strong>
        <br />
        {t("offlineHelp")}
      </p>
    </div>
  );
}
