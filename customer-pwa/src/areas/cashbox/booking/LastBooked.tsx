import { CircleX } from "lucide";
import { ActionButton } from "../../../platform/members/shared/ActionButton";
import { euros } from "../../../shell/formats/money";
import type { Wire } from "../../../shell/http/wire";
import { Icon } from "../../../shell/page/Screen";
import { joinWithDots, titleOf } from "../shared/components";
import { useBooks, useTeam } from "../shared/team";
import { t } from "./texts";

/** It floats below the home page, so that no button moves under the thumb. */
export function LastBooked({ posting }: { posting: Wire["Posting"] }) {
  const { api, change, booking } = useTeam();
  const { id, pending } = posting;

  const { value: decided } = useBooks(async () => {
    if (!pending) return false;
    const { items } = await api.get("/v1/cashbox/pending-payments");
    return !items.some((each) => each.id === id);
  });
  if (decided) return null;

  async function undo() {
    const what = joinWithDots(t("undo"), told(posting));
    await change<unknown>(
      pending
        ? api.delete("/v1/cashbox/pending-payments/{id}", { id, what })
        : api.post("/v1/cashbox/postings/{id}/reversal", { id, body: {}, what }),
    );
    booking.forget();
  }
  return (
    <div class="booked">
      <p role="status">{told(posting)}</p>
      <button class="button" onClick={booking.forget} aria-label={t("close")}>
        <Icon of={CircleX} />
      </button>
      <ActionButton task={undo}>{t("undo")}</ActionButton>
    </div>
  );
}

function told({ pending, entries }: Wire["Posting"]): string {
  const [first] = entries;
  if (!first) return t("reported", { amount: euros(pending?.payment.cents ?? 0) });
  // The two halves of a transfer sum to nothing.
  const cents = entries.reduce((sum, { balanceCents }) => sum + balanceCents, 0) || first.balanceCents;
  const who = entries.length > 1 ? t("many", { count: entries.length }) : first.playerName;
  return t("booked", { what: joinWithDots(euros(Math.abs(cents)), who, titleOf(first)) });
}
