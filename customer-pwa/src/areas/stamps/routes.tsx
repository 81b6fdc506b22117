import "./stamps.css";
import type { ComponentChild } from "preact";
import { LEGAL } from "../../shell/navigation/legalAddress";
import { hiddenSecret, type AppLocation } from "../../shell/navigation/navigation";
import { CardPages } from "./CardPages";
import { ClaimPage } from "./claim/ClaimPage";
import { isClaimUnanswered } from "./claim/claimStamp";
import { reachableName } from "./moving/lastingName";
import { backToWallet, ERASE, ERASED, readAddress, SCAN } from "./shared/links";
import type { CardEvent } from "./shared/CardEvent";
import { IconStart } from "./IconStart";
import { ErasedPage, ErasePage, RecoveryPage, ScanPage, ShopsLegalPage } from "./lazyPages";
import { WalletPage } from "./wallet/WalletPage";

/** Whether the page that has just been opened belongs at the server's lasting name, where its cards outlive the number. */
export async function belongsAtName(): Promise<boolean> {
  const address = readAddress(location.pathname, "");
  return !(address?.page === "claim" && isClaimUnanswered(address.qrToken)) && (await reachableName()) !== undefined;
}

export function pageAt({ path, query, fragment, handover }: AppLocation): ComponentChild {
  const address = readAddress(path, fragment);
  switch (address?.page) {
    case "wallet":
      if (handover === ERASED) return <ErasedPage />;
      if (fragment === LEGAL) return <ShopsLegalPage />;
      return fragment === SCAN ? <ScanPage back={backToWallet()} /> : <WalletPage />;
    case "claim":
      return <ClaimPage key={address.qrToken} qrToken={address.qrToken} />;
    case "recovery":
      return <RecoveryPage key={address.code} linkedCode={address.code ?? hiddenSecret()} />;
    case "card": {
      const iconCode = address.iconCode ?? hiddenSecret();
      if (iconCode) return <IconStart shop={address.shop} code={iconCode} />;
      if (fragment === ERASE) return <ErasePage key={address.shop} shop={address.shop} />;
      return (
        <CardPages
          key={address.shop}
          shop={address.shop}
          view={fragment}
          cardEvent={handover as CardEvent | undefined}
          referralCode={query.get("ref") ?? undefined}
        />
      );
    }
    case undefined:
      return undefined;
  }
}
