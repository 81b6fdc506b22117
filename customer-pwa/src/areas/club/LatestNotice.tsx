import { Bell } from "lucide";
import { useLiveRefresh, useGroup } from "../../platform/members/shared/group";
import { addressIn } from "../../platform/members/shared/links";
import type { Wire } from "../../shell/http/wire";
import { Icon } from "../../shell/page/Screen";
import { language as ofBrowser } from "../../shell/texts/language";
import { useQuery } from "../../shell/hooks/useQuery";

/** The newest notice that is unread. The server is asked only while there is one. */
export function useLatestNotice(language: string = ofBrowser): Wire["Notice"] | undefined {
  const { api, member } = useGroup();
  const hasUnread = member.unreadNotices > 0;
  const reading = useQuery(
    async () => (hasUnread ? (await api.get("/v1/notices", { query: { language } })).items : []),
    `${hasUnread} ${language}`,
  );
  return useLiveRefresh(reading, "member.changed").value?.find(({ read }) => !read);
}

/** A reminder of the curfew or of a coat must not wait until the guest opens the inbox. */
export function LatestNotice({ notice }: { notice: Wire["Notice"] }) {
  return (
    <div role="status">
      <a class="latest-notice with-icon" href={addressIn(useGroup().tenant.id, "notices")}>
        <Icon of={Bell} />
        {notice.title}
      </a>
    </div>
  );
}
