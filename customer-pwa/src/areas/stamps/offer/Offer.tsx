import { Tag } from "lucide";
import type { Wire } from "../../../shell/http/wire";
import { Icon } from "../../../shell/page/Screen";
import { t } from "../shared/texts";

export function Offer({ offer }: { offer: Wire["Offer"] }) {
  return (
    <section class="panel offer">
      <p class="waiting">
        <Icon of={Tag} />
        {t("offer")}
      </p>
      <h2>{offer.title}</h2>
      {offer.body && <p class="as-typed">{offer.body}</p>}
    </section>
  );
}
