import type { Wire } from "../../shell/api/wire";
import { post } from "../../shell/api/http";
import { replaceWith } from "../../shell/navigation";
import { Heading, Screen } from "../../shell/Screen";
import { addressOf, HOME } from "../links";
import { t } from "../texts";
import { Field, Form, PasswordField, type Fields } from "../widgets/Form";
import type { Session } from "./Session";

interface EntranceProps {
  session: Session;
  server: Wire["ServerInfo"];
  view: string;
  setupToken?: string;
  onSignedIn: () => void;
}

/** All that is shown to someone who is not signed in. */
export function Entrance(props: EntranceProps) {
  const { server, view, setupToken } = props;
  if (setupToken && !server.setUp) return <NewShop {...props} />;
  if (view === "register" && server.registration === "open") return <NewShop {...props} setupToken={undefined} />;
  return view === "forgotten" ? <ForgottenPassword /> : <SignIn {...props} />;
}

const backToSignIn = () => ({ href: HOME, label: t("toSignIn") });

function EmailField() {
  return <Field name="email" label={t("email")} type="email" maxLength={254} autocomplete="username" required />;
}

function SignIn({ session, server, setupToken, onSignedIn }: EntranceProps) {
  const open = server.registration === "open";
  async function signIn(fields: Fields) {
    await session.signIn({ email: fields.text("email"), password: fields.raw("password") });
    onSignedIn();
  }
  return (
    <Screen title={t("signIn")} withoutLegalLink>
      <Heading>{t("signInTitle")}</Heading>
      {setupToken && <p>{t("alreadySetUp")}</p>}
      {!server.setUp && !open && <p>{t("notSetUp")}</p>}
      <Form action={t("signIn")} onSubmit={signIn}>
        <EmailField />
        <PasswordField autocomplete="current-password" />
      </Form>
      <nav class="menu">
        <a href={addressOf("forgotten")}>{t("forgotten")}</a>
        {open && <a href={addressOf("register")}>{t("register")}</a>}
      </nav>
    </Screen>
  );
}

function NewShop({ session, setupToken, onSignedIn }: EntranceProps) {
  async function register(fields: Fields) {
    const owner = { name: fields.text("name"), email: fields.text("email"), password: fields.raw("password") };
    await session.register(owner, setupToken);
    replaceWith(addressOf("start"));
    onSignedIn();
  }
  return (
    <Screen title={t("newShop")} back={backToSignIn()} withoutLegalLink>
      <Heading>{t("newShop")}</Heading>
      <p>{t("newShopHelp")}</p>
      <Form action={t("createShop")} onSubmit={register}>
        <Field name="name" label={t("shopName")} maxLength={80} autocomplete="organization" required />
        <EmailField />
        <PasswordField autocomplete="new-password" minLength={12} hint={t("passwordRule")} />
      </Form>
    </Screen>
  );
}

function ForgottenPassword() {
  const ask = (fields: Fields) => post("/v1/admins/password-reset", { body: { email: fields.text("email") } });
  return (
    <Screen title={t("forgotten")} back={backToSignIn()} withoutLegalLink>
      <Heading>{t("forgotten")}</Heading>
      <p>{t("forgottenHelp")}</p>
      <Form action={t("sendLink")} done={t("linkSent")} onSubmit={ask}>
        <EmailField />
      </Form>
      <p class="quiet">{t("withoutMail")}</p>
    </Screen>
  );
}
