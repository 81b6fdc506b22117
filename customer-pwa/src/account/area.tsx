import "./account.css";
import { hiddenSecret, type Place } from "../shell/navigation";
import { NewPasswordPage } from "./NewPasswordPage";
import { DeadLink, PASSWORD_SET, PasswordSet } from "./Outcomes";

/** The mailed link for a forgotten password. Its token is in the fragment, which browsers send to no server. */
export function pageAt({ fragment, handover }: Place) {
  if (handover === PASSWORD_SET) return <PasswordSet />;
  const token = fragment || hiddenSecret();
  return token ? <NewPasswordPage key={token} token={token} /> : <DeadLink why="used" />;
}
