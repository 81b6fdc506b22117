import { Lock, Plus, TabletSmartphone } from "lucide";
import { useState } from "preact/hooks";
import { useLiveEvents } from "../../../shell/api/useLiveEvents";
import type { Wire } from "../../../shell/http/wire";
import { Icon } from "../../../shell/page/Screen";
import { dateAndTime } from "../../../shell/formats/dates";
import { Loaded } from "../../../shell/widgets/Loaded";
import { useQuery } from "../../../shell/hooks/useQuery";
import { addressOf, isOpenTo } from "../shared/links";
import { Page, type InShop } from "../shared/Page";
import { t } from "../shared/texts";
import { PairingLink, type OpenLink } from "./PairingLink";
import { DeviceQuestion, LinkQuestion, type Change } from "./Questions";

type Device = Wire["Device"];

export function DevicesPage({ api, shop }: InShop) {
  const [asked, setAsked] = useState<{ device: Device; change: Change } | "link">();
  const [link, setLink] = useState<OpenLink>();
  const reading = useQuery(async () => {
    const [{ items: devices }, plan] = await Promise.all([api.get("/v1/devices"), api.get("/v1/admins/plan")]);
    return { devices, full: plan.devicesUsed >= (plan.devicesAllowed ?? Infinity) };
  });
  useLiveEvents(api, reading.refresh);
  const devices = reading.value?.devices ?? [];
  const dialog = { api, onClose: () => setAsked(undefined) };

  const isClub = shop.areas.includes("club");

  if (link) return <PairingLink shop={shop} link={link} devices={devices} onClose={() => setLink(undefined)} />;
  return (
    <Page shop={shop} title={t("devices")} lead={t(isClub ? "clubDevicesLead" : "devicesLead")}>
      <Loaded from={reading}>
        {({ full }) => (
          <>
            {devices.length === 0 && <p>{t(isClub ? "noClubDevices" : "noDevices")}</p>}
            {devices.map((device) => (
              <DevicePanel key={device.id} device={device} shop={shop} ask={(change) => setAsked({ device, change })} />
            ))}
            {full ? (
              <p>
                {t("noRoomForDevice")} {isOpenTo(shop, "plan") && <a href={addressOf("plan")}>{t("seePlans")}</a>}
              </p>
            ) : (
              <button class="button primary" onClick={() => setAsked("link")}>
                <Icon of={Plus} />
                {t("pairDevice")}
              </button>
            )}
          </>
        )}
      </Loaded>
      {asked === "link" && (
        <LinkQuestion
          {...dialog}
          shop={shop}
          devices={devices}
          onMade={(name, station, { linkUrl }) => {
            setAsked(undefined);
            setLink({ name, station, linkUrl, madeAt: Date.now(), devicesBefore: devices.map(({ id }) => id) });
          }}
        />
      )}
      {typeof asked === "object" && <DeviceQuestion {...dialog} {...asked} onChanged={reading.refresh} />}
    </Page>
  );
}

function DevicePanel({ device, shop, ask }: { device: Device; shop: InShop["shop"]; ask: (change: Change) => void }) {
  const locked = device.status === "blocked";
  const changes: Change[] = [locked ? "unlock" : "lock", "rename", "delete"];
  return (
    <section class="panel" aria-label={device.name}>
      <h2 class="with-icon">
        <Icon of={locked ? Lock : TabletSmartphone} />
        {device.name}
      </h2>
      <p class="quiet">
        {(shop.areas.includes("club") || device.station !== "counter") && `${t(`station.${device.station}`)} · `}
        {device.branch && `${device.branch} · `}
        <strong class={locked ? "mistake" : undefined}>{t(locked ? "deviceLocked" : "deviceActive")}</strong>
        {` · ${t("lastSeen", { when: dateAndTime(device.lastSeenAt, shop.timeZone) })}`}
      </p>
      <div class="segments">
        {changes.map((change) => (
          <button key={change} class={change === "delete" ? "button danger" : "button"} onClick={() => ask(change)}>
            {t(change)}
          </button>
        ))}
      </div>
    </section>
  );
}
