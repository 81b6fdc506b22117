import { HeartHandshake } from "lucide";
import { isFinal } from "../../../shell/http/failures";
import { post } from "../../../shell/api/anonymous";
import { Failure } from "../../../shell/page/Failure";
import { ShopName } from "../../../shell/page/ShopName";
import { Loading, Notice, Screen } from "../../../shell/page/Screen";
import { useAsync } from "../../../shell/hooks/useAsync";
import { t } from "./texts";
import { NoCardYet, GetCardLinks } from "../shared/NoCardYet";

/** Greets a friend. The code stays in the address, so that it gets from a messenger's own browser to the real one. */
export function WelcomePage({ shop, referralCode }: { shop: string; referralCode: string }) {
  const { value: look, error, retry } = useAsync(() => post("/v1/referrals/visit", { body: { ref: referralCode } }));
  if (isFinal(error) || (look && look.id !== shop)) return <NoCardYet shop={shop} />;
  if (error) return <Failure error={error} retry={retry} />;
  if (!look) return <Loading />;
  return (
    <Screen title={t("welcome")} shop={look}>
      <ShopName shop={look} />
      <Notice icon={HeartHandshake} heading={t("welcome")}>
        <p>{t("welcomeHelp")}</p>
      </Notice>
      <GetCardLinks />
      <p class="quiet centred">{t("welcomeCookie")}</p>
    </Screen>
  );
}
