import { ForgottenForm, SignInForm } from "../../session/forms";
import type { Session } from "../../session/Session";
import { t as sessionText } from "../../session/texts";
import { Heading, Loading, Screen } from "../../../shell/page/Screen";
import { GroupName } from "../shared/GroupName";
import { addressIn, TEAM_ENTRANCE } from "../shared/links";
import { t } from "../shared/texts";
import { usePublicTenant } from "./usePublicTenant";

interface SignInProps {
  session: Session;
  tenant?: string;
  view: string;
  onSignedIn: () => Promise<void>;
}

export function SignInPages({ session, tenant, view, onSignedIn }: SignInProps) {
  const known = usePublicTenant(tenant);
  if (!known) return <Loading />;
  const { look, isClub, joining } = known;
  const title = t(isClub ? "guestSignInTitle" : "signInTitle");

  if (view === "forgotten") {
    const signIn = addressIn(tenant);
    return (
      <Screen title={sessionText("forgotten")} shop={look} back={{ href: signIn, label: sessionText("toSignIn") }}>
        <Heading>{sessionText("forgotten")}</Heading>
        <ForgottenForm signInAt={signIn} withoutMail={t("withoutMail")} />
      </Screen>
    );
  }
  return (
    <Screen title={title} shop={look}>
      <GroupName group={look} />
      <Heading>{title}</Heading>
      <SignInForm session={session} onSignedIn={() => void onSignedIn()} />
      <nav class="menu">
        <a href={addressIn(tenant, "forgotten")}>{sessionText("forgotten")}</a>
        {joining && <a href={joining.href}>{joining.label}</a>}
        {!isClub && joining?.href !== TEAM_ENTRANCE && <a href={TEAM_ENTRANCE}>{t("toTeam")}</a>}
      </nav>
    </Screen>
  );
}
