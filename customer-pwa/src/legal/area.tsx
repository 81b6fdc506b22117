import "./legal.css";
import type { Place } from "../shell/navigation";
import { LegalPage } from "./LegalPage";

export function pageAt({ path }: Place) {
  const [, , shop = ""] = path.split("/");
  return <LegalPage key={shop} shop={shop} />;
}
