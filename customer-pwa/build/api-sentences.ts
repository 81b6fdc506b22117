import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { getProperties } from "properties-file";
import type { Plugin } from "vite";

const RESOURCES = "../common/api/src/main/resources";

/** The errors that a browser without an account or a device's key can meet on a stamp customer's pages. */
const FOR_CARDS = new Set([
  "AREA_NOT_ENABLED",
  "CARD_REQUIRED",
  "FORBIDDEN",
  "HTTPS_REQUIRED",
  "IDEMPOTENCY_KEY_REQUIRED",
  "IDEMPOTENCY_KEY_REUSED",
  "INTERNAL_ERROR",
  "INVALID_REQUEST",
  "METHOD_NOT_ALLOWED",
  "NO_REWARD_AVAILABLE",
  "NOT_FOUND",
  "PAYLOAD_TOO_LARGE",
  "PLAN_NOT_ALLOWED",
  "RATE_LIMITED",
  "RECENTLY_HANDED_OVER",
  "RECOVERY_CODE_INVALID",
  "REFERRAL_LIMIT_REACHED",
  "REFERRAL_TENANT_MISMATCH",
  "REFERRALS_DISABLED",
  "SELF_REFERRAL_BLOCKED",
  "SERVICE_UNAVAILABLE",
  "WALLET_NOT_OFFERED",
  "SHOP_REQUIRED",
  "STORAGE_FULL",
  "TENANT_MOVED",
  "TENANT_SUSPENDED",
  "TOKEN_EXPIRED",
  "TOKEN_INVALID",
  "TOKEN_ISSUE_PAUSED",
  "TOKEN_REUSE",
  "UNAUTHENTICATED",
]);

/** Joins the message files that the core and each area keep for one kind of enum, such as `ClubError.properties`. */
function sentences(kind: string, wanted: (key: string) => boolean = () => true) {
  const files = readdirSync(RESOURCES, { recursive: true, encoding: "utf8" });
  const read = (ending: string) =>
    Object.fromEntries(
      files
        .filter((file) => file.endsWith(`${kind}${ending}.properties`))
        .flatMap((file) => Object.entries(getProperties(readFileSync(join(RESOURCES, file)))))
        .filter(([key]) => wanted(key))
        .sort(),
    );
  return { de: read(""), en: read("_en") };
}

const MODULES: Record<string, () => object> = {
  "sentences:errors": () => sentences("Error"),
  "sentences:card-errors": () => sentences("Error", (code) => FOR_CARDS.has(code)),
  "sentences:audit-actions": () => sentences("AuditAction"),
  "sentences:audit-details": () => sentences("AuditDetail"),
  "sentences:card": () => sentences("CardTexts"),
  "sentences:counter": () => sentences("CounterTexts"),
};

/** Lets the page import the sentences that all three apps share. */
export function apiSentences(): Plugin {
  return {
    name: "api-sentences",
    resolveId: (id) => (id in MODULES ? id : undefined),
    load: (id) => MODULES[id] && `export default ${JSON.stringify(MODULES[id]())};`,
  };
}
