import { Cake, Disc3, Sparkles, Trophy } from "lucide";
import { Icon } from "../../../shell/page/Screen";
import { useNow } from "../../../shell/hooks/useNow";
import { PrizeCard } from "../party/PrizeCard";
import type { Show } from "./newest";
import { t } from "./texts";

export function Consent({ onAgree }: { onAgree: () => void }) {
  return (
    <>
      <Icon of={Sparkles} />
      <h2>{t("consent")}</h2>
      <p>{t("consentHelp")}</p>
      <p class="quiet">{t("consentWarning")}</p>
      <button class="button primary" onClick={onAgree}>
        {t("agree")}
      </button>
    </>
  );
}

export function TextScene({ show, now }: { show: Show; now: () => number }) {
  if (show.mode === "lottery_result") return <Draw show={show} />;
  return (
    <>
      {show.endsAt ? <TimeLeft end={Date.parse(show.endsAt)} now={now} /> : <Icon of={show.birthday ? Cake : Disc3} />}
      {show.text && <h2 class="as-typed">{show.text}</h2>}
    </>
  );
}

function TimeLeft({ end, now }: { end: number; now: () => number }) {
  useNow(50);
  const left = Math.max(0, Math.ceil((end - now()) / 1000));
  const [hours, minutes] = [Math.floor(left / 3600), Math.floor(left / 60) % 60];
  const two = (count: number) => String(count).padStart(2, "0");
  return (
    <p class="time-to-go" role="timer" aria-live="off">
      {hours > 0 ? `${hours}:${two(minutes)}` : minutes}:{two(left % 60)}
    </p>
  );
}

function Draw({ show: { text, winners, prize } }: { show: Show }) {
  return (
    <>
      {!prize && <Icon of={Trophy} />}
      <h2>{prize ? t("youWon") : t("winners", { count: winners?.length ?? 0 })}</h2>
      {prize && <PrizeCard prize={prize} />}
      <ul class="winners">
        {winners?.map((name, place) => (
          <li key={place}>{name}</li>
        ))}
      </ul>
      {!prize && text && <p class="quiet">{t("prize", { name: text })}</p>}
    </>
  );
}
