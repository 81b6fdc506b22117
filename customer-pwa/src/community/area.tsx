import "../widgets/widgets.css";
import "../members/members.css";
import "./community.css";
import { Members } from "../members/Members";
import { hiddenSecret, type Place } from "../shell/navigation";
import { CommunityPages } from "./CommunityPages";
import { JoinPage } from "./join/JoinPage";

/** An invite's link has its secret in the fragment, which browsers send to no server. */
export function pageAt({ path, fragment, handover }: Place) {
  const [, page, named] = path.toLowerCase().split("/");
  const tenant = named === "" ? undefined : named;
  if (page === "j") {
    const secret = fragment || hiddenSecret();
    return tenant && <JoinPage key={`${tenant}#${secret ?? ""}`} tenant={tenant} secret={secret} />;
  }
  return (
    <Members area="community" tenant={tenant} view={fragment} handover={handover}>
      {(signedIn) => <CommunityPages signedIn={signedIn} view={fragment} />}
    </Members>
  );
}
