import "./reach.css";
import type { Place } from "../shell/navigation";
import { TestStampPage } from "./TestStampPage";

export function pageAt({ path }: Place) {
  const [, , token] = path.split("/");
  return token ? <TestStampPage key={token} token={token} /> : undefined;
}
