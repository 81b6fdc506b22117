import "./https.css";
import { Lock } from "lucide";
import { keepOnlyFor } from "../session/accountStorage";
import { get } from "../../shell/api/anonymous";
import { hiddenSecret } from "../../shell/navigation/navigation";
import { Heading, Icon, Loading, Screen } from "../../shell/page/Screen";
import { useAsync } from "../../shell/hooks/useAsync";
import { samePageAt, tlsOrigin } from "./secureAddress";
import { t } from "./texts";

const TIMEOUT_MS = 3000;

/** Takes the place of every page for accounts on plain HTTP, so that none of their code runs there. */
export function pageAt() {
  return <ToHttps key={location.href} />;
}

function ToHttps() {
  const here = (origin: string) => samePageAt(origin, location, hiddenSecret());
  const { value: needsPreparing } = useAsync(async () => {
    // Signing out over TLS could not reach a pass that is kept under this origin.
    await keepOnlyFor(undefined, []);
    const origin = await originWithoutWarning();
    if (origin) location.replace(here(origin));
    return !origin;
  });
  if (!needsPreparing) return <Loading />;

  const host = location.hostname;
  return (
    <Screen title={t("title")} withoutLegalLink>
      <Heading>{t("title")}</Heading>
      <p>{t("why")}</p>
      <Steps heading={t("iphone")} steps={[t("iphoneFirst"), t("iphoneThen")]} />
      <Steps heading={t("android")} steps={[t("androidFirst"), t("androidThen", { host })]} />
      <a class="button primary" href={here(tlsOrigin(location))}>
        <Icon of={Lock} />
        {t("goOn")}
      </a>
      <p class="quiet">{t("onlyHere", { host })}</p>
    </Screen>
  );
}

/** The server's public address if that has HTTPS, or else this one if the browser has accepted its certificate before. */
async function originWithoutWarning(): Promise<string | undefined> {
  const server = await get("/v1/server", { timeoutMs: TIMEOUT_MS }).catch(() => undefined);
  if (server?.publicUrl.startsWith("https:")) return server.publicUrl;
  const origin = tlsOrigin(location);
  const timeout = new AbortController();
  setTimeout(() => timeout.abort(), TIMEOUT_MS);
  // eslint-disable-next-line no-restricted-syntax -- It only reads.
  return fetch(`${origin}/health/live`, { mode: "no-cors", credentials: "omit", signal: timeout.signal }).then(
    () => origin,
    () => undefined,
  );
}

function Steps({ heading, steps }: { heading: string; steps: string[] }) {
  return (
    <section class="panel">
      <h2>{heading}</h2>
      <ol class="warning-steps">
        {steps.map((step) => (
          <li key={step}>{step}</li>
        ))}
      </ol>
    </section>
  );
}
