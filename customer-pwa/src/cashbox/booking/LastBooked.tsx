import { X } from "lucide-preact";
import { ActionButton } from "../../members/ActionButton";
import { euros } from "../../ordering/money";
import type { Wire } from "../../shell/api/wire";
import { Icon } from "../../shell/Screen";
import { dotted, titleOf } from "../pieces";
import { useTeam } from "../team";
import { t } from "./texts";

/** It floats below the page, so that no button moves under the thumb. */
export function LastBooked({ posting }: { posting: Wire["Posting"] }) {
  const { api, change, booking } = useTeam();
  const { id, pending } = posting;

  async function undo() {
    await change<unknown>(
      pending
        ? api.delete("/v1/cashbox/pending-payments/{id}", { id })
        : api.post("/v1/cashbox/postings/{id}/reversal", { id, body: {} }),
    );
    booking.forget();
  }
  return (
    <div class="booked">
      <p role="status">{told(posting)}</p>
      <button class="button" onClick={booking.forget} aria-label={t("close")}>
        <Icon of={X} />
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
  return t("booked", { what: dotted(euros(Math.abs(cents)), titleOf(first), who) });
}
