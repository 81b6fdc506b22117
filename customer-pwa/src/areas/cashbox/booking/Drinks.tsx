import { useMemo } from "preact/hooks";
import { ActionButton } from "../../../platform/members/shared/ActionButton";
import { euros } from "../../../shell/formats/money";
import { joinWithDots } from "../shared/components";
import { useTeam, type Player } from "../shared/team";
import { t } from "./texts";

export function Drinks({ player }: { player: Player }) {
  const { prices, booking } = useTeam();
  const drinks = prices.filter(({ kind }) => kind === "DRINK");
  // The usual comes first, but no drink overtakes another between two taps.
  const usual = useMemo(() => new Map(drinks.map(({ id, timesBooked }) => [id, timesBooked])), []);
  drinks.sort((one, other) => (usual.get(other.id) ?? 0) - (usual.get(one.id) ?? 0));
  if (drinks.length === 0) return null;
  return (
    <section class="drinks" aria-label={t("drinkForMe")}>
      {drinks.map(({ id, name, cents }) => (
        <ActionButton
          key={id}
          task={() =>
            booking.charge({ playerIds: [player.id], priceId: id }, joinWithDots(name, euros(cents), player.label))
          }
        >
          {name} <small>{euros(cents)}</small>
        </ActionButton>
      ))}
    </section>
  );
}
