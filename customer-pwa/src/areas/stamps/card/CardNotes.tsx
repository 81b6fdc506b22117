import { CalendarCheck, CalendarOff, Clock, Phone } from "lucide";
import { Icon } from "../../../shell/page/Screen";
import type { Wire } from "../../../shell/http/wire";
import { ruleSentences, writtenDay } from "../shared/rules";
import { t } from "../shared/texts";

export function BreakBanner({ shopBreak: { firstDay, lastDay, text } }: { shopBreak: Wire["ShopBreak"] }) {
  return (
    <p class="offline with-icon">
      <Icon of={CalendarOff} />
      <span>
        <strong>{t("break", { from: writtenDay(firstDay), to: writtenDay(lastDay) })}</strong> {text}
      </span>
    </p>
  );
}

/** The shop's rules and details. A shop that has none shows nothing. */
export function CardNotes({ design: { rules, details } }: { design: Wire["CardDesign"] }) {
  const { openingHours, phone, bookingUrl } = details;
  const sentences = ruleSentences(rules);
  if (sentences.length === 0 && !openingHours && !phone && !bookingUrl) return null;
  return (
    <section class="panel card-notes">
      {sentences.map((sentence) => (
        <p key={sentence}>{sentence}</p>
      ))}
      {openingHours && (
        <p class="with-icon">
          <Icon of={Clock} />
          {openingHours}
        </p>
      )}
      {phone && (
        <a class="button" href={`tel:${phone.replace("(0)", phone.startsWith("+") ? "" : "0").replace(/[^+\d]/g, "")}`}>
          <Icon of={Phone} />
          {phone}
        </a>
      )}
      {bookingUrl && (
        <a class="button" href={bookingUrl} target="_blank" rel="noreferrer">
          <Icon of={CalendarCheck} />
          {t("book")}
        </a>
      )}
    </section>
  );
}
