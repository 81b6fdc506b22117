import { Bell } from "lucide-preact";
import { useFresh, useGroup } from "../members/group";
import { addressIn } from "../members/links";
import type { Wire } from "../shell/api/wire";
import { Icon } from "../shell/Screen";
import { language as ofBrowser } from "../shell/texts/language";
import { useReading } from "../widgets/useReading";

/** The newest notice that is unread. The server is asked only while there is one. */
export function useLatestNotice(language: string = ofBrowser): Wire["Notice"] | undefined {
  const { api, member } = useGroup();
  const hasUnread = member.unreadNotices > 0;
  const reading = useReading(
    async () => (hasUnread ? (await api.get("/v1/notices", { query: { language } })).items : []),
    `${hasUnread} ${language}`,
  );
  return useFresh(reading, "member.changed").value?.find(({ read }) => !read);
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
