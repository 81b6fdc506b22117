import { Clock, Heart } from "lucide";
import { isRefusal } from "../../shell/http/failures";
import { post } from "../../shell/api/anonymous";
import { Failure } from "../../shell/page/Failure";
import { ShopName } from "../../shell/page/ShopName";
import { Loading, Notice, Screen } from "../../shell/page/Screen";
import { useAsync } from "../../shell/hooks/useAsync";
import { t } from "./texts";

/** What the owner's own phone shows when it has reached the shop. */
export function TestStampPage({ token }: { token: string }) {
  const { value: shop, error, retry } = useAsync(() => post("/v1/reach/arrivals", { body: { token } }));
  if (isRefusal(error, "TOKEN_EXPIRED")) return <UnusableCode why="expired" />;
  if (isRefusal(error, "TOKEN_INVALID")) return <UnusableCode why="invalid" />;
  if (error) return <Failure error={error} retry={retry} withoutLegalLink />;
  if (!shop) return <Loading />;
  return (
    <Screen title={t("arrived")} shop={shop} layout="test-stamp" withoutLegalLink>
      <ShopName shop={shop} />
      <Notice icon={Heart} heading={t("arrived")}>
        <p>{t("arrivedHelp")}</p>
        <p class="quiet">{t("noRealCard")}</p>
      </Notice>
    </Screen>
  );
}

function UnusableCode({ why }: { why: "expired" | "invalid" }) {
  return (
    <Screen title={t(why)} withoutLegalLink>
      <Notice icon={Clock} heading={t(why)}>
        <p role="alert">{t(`${why}Help`)}</p>
      </Notice>
    </Screen>
  );
}
