import { Camera } from "lucide";
import { useRef } from "preact/hooks";
import { ActionButton } from "../../../platform/members/shared/ActionButton";
import { useGroup } from "../../../platform/members/shared/group";
import { ErrorMessage } from "../../../shell/page/Failure";
import { Icon } from "../../../shell/page/Screen";
import { useAction } from "../../../shell/hooks/useAction";
import { AuthenticatedImage } from "../../../shell/widgets/AuthenticatedImage";
import type { Guest } from "../shared/guest";
import { NoPicture, shrink } from "./shrink";
import { t } from "./texts";

export function Photo({ guest: { accountId, photoVersion } }: { guest: Guest }) {
  const { api, change } = useGroup();
  const picker = useRef<HTMLInputElement>(null);
  const { run, busy, pending, error, noteInput } = useAction(async () => {
    const file = picker.current?.files?.[0];
    if (!picker.current || !file) return;
    // Else choosing the same file after a failure would do nothing.
    picker.current.value = "";
    await change(api.upload("/v1/club/me/photo", await shrink(file), { what: t("ownPhoto") }));
  });
  return (
    <section class="panel photo">
      <h2>{t("photo")}</h2>
      {photoVersion && (
        <AuthenticatedImage
          version={photoVersion}
          load={() => api.picture("/v1/club/guests/{id}/photo", accountId, photoVersion)}
          alt={t("ownPhoto")}
        />
      )}
      <p class="quiet">{t("photoHelp")}</p>
      <input ref={picker} type="file" accept="image/*" onInput={noteInput} onChange={run} hidden />
      <button class="button" onClick={pending ? run : () => busy || picker.current?.click()} aria-disabled={busy}>
        <Icon of={Camera} />
        {t("choosePhoto")}
      </button>
      {error instanceof NoPicture ? (
        <p class="mistake" role="alert">
          {t("noPicture")}
        </p>
      ) : (
        <ErrorMessage error={error} />
      )}
      {photoVersion && (
        <ActionButton task={() => change(api.delete("/v1/club/me/photo", { what: t("removePhoto") }))}>
          {t("removePhoto")}
        </ActionButton>
      )}
    </section>
  );
}
