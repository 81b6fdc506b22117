import { get } from "../../shell/api/http";
import type { Look } from "../../shell/api/wire";
import { useAsync } from "../../shell/useAsync";

/** A tenant's look for those outside it, once it has been asked for. Signing in also works without. */
export function useLook(tenant?: string): { look?: Look } | undefined {
  return useAsync(async () => ({
    look: tenant ? await get("/v1/tenants/{id}/look", { id: tenant }).catch(() => undefined) : undefined,
  })).value;
}
