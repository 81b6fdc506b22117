import { useState } from "preact/hooks";
import { AskingButton } from "../../../platform/members/shared/ActionButton";
import { useLiveRefresh } from "../../../platform/members/shared/group";
import { Page } from "../../../platform/members/shared/Page";
import { useNow } from "../../../shell/hooks/useNow";
import { Choice, Field, type Fields } from "../../../shell/widgets/Form";
import { PagedList, usePages } from "../../../shell/widgets/PagedList";
import { UNDO_MS } from "../shared/useBooking";
import { shownDay } from "../shared/days";
import { Select } from "../shared/fields";
import { joinWithDots, howSettled, Line, titleOf } from "../shared/components";
import { useTeam, type Entry } from "../shared/team";
import { t as teamText } from "../shared/texts";
import { t } from "./texts";

const KINDS = ["FINE", "DRINK", "DUE", "PAYMENT", "DEPOSIT", "TRANSFER", "INCOME", "EXPENSE"] as const;

export function EntriesPage() {
  const [kind, setKind] = useState("");
  const [search, setSearch] = useState("");
  return (
    <Page title={teamText("entries")}>
      <Select label={t("kind")} value={kind} onChoose={setKind}>
        <option value="">{teamText("everybody")}</option>
        {KINDS.map((each) => (
          <option key={each} value={each}>
            {teamText(each)}
          </option>
        ))}
      </Select>
      <Field
        name="search"
        label={t("search")}
        type="search"
        maxLength={100}
        onInput={(event) => setSearch(event.currentTarget.value.trim())}
      />
      <Entries filter={{ ...(kind && { kind }), ...(search && { search }) }} />
    </Page>
  );
}

export function Entries({ filter }: { filter: Record<string, string> }) {
  const { api } = useTeam();
  const now = useNow(10_000);
  const pages = usePages(
    (at) => api.get("/v1/cashbox/entries", { query: { ...filter, ...at } }),
    JSON.stringify(filter),
  );
  return (
    <PagedList from={useLiveRefresh(pages, "cashbox.changed")} empty={t("noEntries")}>
      {(entry) => <EntryLine entry={entry} named={!filter.playerId} now={now} />}
    </PagedList>
  );
}

function EntryLine({ entry, named, now }: { entry: Entry; named: boolean; now: number }) {
  const { api, change, member, team, mayManage, booking } = useTeam();
  const { id, postingId, bookedBy, reverses, reversed } = entry;
  const counts = !reverses && !reversed && !team.archived;
  const undoable = bookedBy?.id === member.id && !entry.imported && now - Date.parse(entry.bookedAt) < UNDO_MS;
  const [wholeRound, setWholeRound] = useState(false);
  const mayBeRound = !entry.imported && (entry.kind === "FINE" || entry.kind === "DRINK");
  const title = titleOf(entry);
  const what = joinWithDots(t("reverse"), title, entry.playerName);

  async function take(back: Promise<unknown>) {
    await change(back);
    if (booking.last?.posting.id === postingId) booking.forget();
  }
  function reverse({ text }: Fields) {
    const body = { reason: text("reason") };
    return take(
      wholeRound
        ? api.post("/v1/cashbox/postings/{id}/reversal", { id: postingId, body, what })
        : api.post("/v1/cashbox/entries/{id}/reversal", { id, body, what }),
    );
  }
  const undo = () => take(api.post("/v1/cashbox/postings/{id}/reversal", { id: postingId, body: {}, what }));

  return (
    <details class="entry">
      <summary>
        <Line
          cents={entry.playerId ? entry.balanceCents : entry.cashCents}
          note={joinWithDots(
            named && entry.playerName,
            shownDay(entry.day),
            reversed ? t("reversed") : howSettled(entry),
          )}
        >
          {reversed ? <s>{title}</s> : reverses ? t("reversal", { reason: entry.reason }) : title}
        </Line>
      </summary>
      <p class="quiet">
        {joinWithDots(
          teamText(entry.kind),
          entry.place && teamText(entry.place),
          entry.imported && t("imported"),
          entry.payer,
          entry.purpose,
          entry.originDay && t("concerns", { day: shownDay(entry.originDay) }),
          entry.beforeOpening && t("beforeOpening"),
          bookedBy && t("by", { name: bookedBy.displayName }),
        )}
      </p>
      {counts && mayManage && (
        <AskingButton
          label={t("reverse")}
          question={t("reverseQuestion", { title })}
          action={t("reverseYes")}
          onConfirm={reverse}
          dangerous
        >
          <p>{t("reverseHelp")}</p>
          <Field name="reason" label={t("why")} maxLength={200} required />
          {mayBeRound && <Choice label={t("reverseRound")} checked={wholeRound} onChange={setWholeRound} />}
        </AskingButton>
      )}
      {counts && !mayManage && undoable && (
        <AskingButton
          label={t("takeBack")}
          question={t("reverseQuestion", { title })}
          action={t("reverseYes")}
          onConfirm={undo}
        >
          <p>{t("takeBackHelp")}</p>
        </AskingButton>
      )}
    </details>
  );
}
