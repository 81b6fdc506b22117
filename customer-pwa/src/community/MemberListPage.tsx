import { useEffect, useState } from "preact/hooks";
import { useFresh, useGroup } from "../members/group";
import { Page } from "../members/Page";
import { Field } from "../widgets/Form";
import { PagedList, usePages } from "../widgets/PagedList";
import { MemberCard } from "./MemberCard";
import { t } from "./texts";

const TYPING_PAUSE_MS = 250;

export function MemberListPage() {
  const { api } = useGroup();
  const [typed, setTyped] = useState("");
  const [search, setSearch] = useState("");
  useEffect(() => {
    const timer = setTimeout(() => setSearch(typed.trim()), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);
  const members = usePages(
    (at) => api.get("/v1/community/members", { query: { ...at, ...(search && { search }) } }),
    search,
  );
  useFresh(members, "community.changed");

  return (
    <Page title={t("members")}>
      <Field
        name="search"
        label={t("search")}
        type="search"
        maxLength={254}
        autocomplete="off"
        onInput={(event) => setTyped(event.currentTarget.value)}
      />
      <PagedList from={members} empty={t("nobodyFound")}>
        {(member) => <MemberCard member={member} />}
      </PagedList>
    </Page>
  );
}
