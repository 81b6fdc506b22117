import { getProperties } from "properties-file";
import type { Plugin } from "vite";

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
  "RECOVERY_CODE_INVALID",
  "REFERRAL_LIMIT_REACHED",
  "REFERRAL_TENANT_MISMATCH",
  "REFERRALS_DISABLED",
  "SELF_REFERRAL_BLOCKED",
  "SERVICE_UNAVAILABLE",
  "SHOP_REQUIRED",
  "STORAGE_FULL",
  "TENANT_SUSPENDED",
  "TOKEN_EXPIRED",
  "TOKEN_INVALID",
  "TOKEN_ISSUE_PAUSED",
  "TOKEN_REUSE",
  "UNAUTHENTICATED",
]);

/** Lets the page import the error sentences that all three apps share: all, or with `?for-cards` those above. */
export function properties(): Plugin {
  return {
    name: "properties",
    transform(text, id) {
      const [file = "", query] = id.split("?");
      if (!file.endsWith(".properties")) return;
      const wanted = Object.entries(getProperties(text)).filter(
        ([code]) => query !== "for-cards" || FOR_CARDS.has(code),
      );
      return `export default ${JSON.stringify(Object.fromEntries(wanted))};`;
    },
  };
}
