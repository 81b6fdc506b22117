import { useRef, useState } from "preact/hooks";
import { useGroup } from "../../members/group";
import { asError } from "../../shell/api/failures";
import type { Wire } from "../../shell/api/wire";
import { Mistake } from "../../shell/Failure";
import { Choice } from "../../widgets/Form";
import { Segments } from "../../widgets/Segments";
import { t } from "./texts";

type Shared = Wire["Sharing"];

/** A choice shows at once. Choices are sent in turn, so that two quick taps both count. */
export function Sharing({ sharing, isAdult }: { sharing: Shared; isAdult: boolean }) {
  const { api, change } = useGroup();
  const [state, setState] = useState<{ wanted?: Shared; error?: Error }>({});
  const sent = useRef<Promise<unknown>>(Promise.resolve());
  const shown = state.wanted ?? sharing;

  function choose(choice: Partial<Shared>) {
    const wanted = { ...shown, ...choice, ...(!isAdult && { status: undefined }) };
    const settle = (error?: Error) => setState((now) => (now.wanted === wanted ? { error } : now));
    setState({ wanted });
    sent.current = sent.current
      .then(() => change(api.put("/v1/club/me/sharing", { body: wanted })))
      .then(
        () => settle(),
        (thrown: unknown) => settle(asError(thrown)),
      );
  }
  return (
    <section class="panel">
      <h2>{t("sharing")}</h2>
      <Choice
        label={t("showsPresence")}
        checked={!shown.hidesPresence}
        onChange={(on) => choose({ hidesPresence: !on })}
      />
      {isAdult && (
        <>
          <p class="quiet">{t("statusHelp")}</p>
          <Segments
            title={t("status")}
            options={["single", "taken", "undisclosed"] as const}
            chosen={shown.status ?? "undisclosed"}
            label={(status) => t(status)}
            onChoose={(status) => choose({ status })}
          />
        </>
      )}
      <Mistake error={state.error} />
    </section>
  );
}
