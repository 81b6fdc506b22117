import { useFresh, useGroup } from "../../members/group";
import type { Wire } from "../../shell/api/wire";
import { useReading, type Reading } from "../../widgets/useReading";

export type Friends = Wire["Friends"];
export type Person = Wire["Person"];

export function useFriends(): Reading<Friends> {
  const { api } = useGroup();
  const friends = useReading(() => api.get("/v1/club/friends"));
  return useFresh(friends, "club.friends.changed");
}
