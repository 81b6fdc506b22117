import "./stamps.css";
import type { ComponentChild } from "preact";
import { hiddenSecret, type Place } from "../shell/navigation";
import { CardPages } from "./card/CardPages";
import { ClaimPage } from "./claim/ClaimPage";
import { backToWallet, readAddress, SCAN } from "./links";
import type { News } from "./news";
import { IconStart, RecoveryPage } from "./recovery/RecoveryPage";
import { ScanPage } from "./scan/ScanPage";
import { WalletPage } from "./wallet/WalletPage";

export function pageAt({ path, fragment, handover }: Place): ComponentChild {
  const address = readAddress(path, fragment);
  switch (address?.page) {
    case "wallet":
      return fragment === SCAN ? <ScanPage back={backToWallet()} /> : <WalletPage />;
    case "claim":
      return <ClaimPage key={address.qrToken} qrToken={address.qrToken} />;
    case "recovery":
      return <RecoveryPage key={address.code} linkedCode={address.code ?? hiddenSecret()} />;
    case "card": {
      const iconCode = address.iconCode ?? hiddenSecret();
      if (iconCode) return <IconStart shop={address.shop} code={iconCode} />;
      return <CardPages key={address.shop} shop={address.shop} view={fragment} news={handover as News | undefined} />;
    }
    case undefined:
      return undefined;
  }
}
